import pytest

from notegen.document.steps.inline import capitalised
from notegen.document.tree import Text


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("в’язкість", "В’язкість"),
        ("м'яка сталь", "М'яка сталь"),
        ("d' вала", "d' вала"),
        ("σ вала", "σ вала"),
    ],
)
def test_a_word_takes_a_capital_and_a_symbol_does_not(typed, printed):
    assert capitalised([Text(typed)]) == [Text(printed)]
