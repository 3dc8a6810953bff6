import pytest

from tests.support.drawings import drawings_of
from tests.support.figures import faults, texts
from tests.support.notes import PROJECTS

FEED, SECTIONAL = PROJECTS / "feed-pump", PROJECTS / "multistage-pump"


@pytest.mark.parametrize(
    ("project", "case", "overrides"),
    [(FEED, None, {}), (FEED, "published", {}), (SECTIONAL, None, {"mer.k_з": 6, "θ_з": "115°"})],
)
def test_no_label_touches_a_line(project, case, overrides):
    drawings = drawings_of(project, case, overrides)
    del drawings["diagrams"], drawings["key_section"]  # the shaft's, which have their own tests
    assert len(drawings) == 11
    assert {name: found for name, draw in drawings.items() if (found := faults(draw))} == {}


def test_drawings_follow_the_inputs():
    drawings = drawings_of(FEED, overrides={"D_2з": "470 мм"})
    for name in ("section", "plan", "volute_plan", "diffuser"):
        assert any(text.endswith("= 470 мм") for text in texts(drawings[name])), name
