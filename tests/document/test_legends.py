from notegen.document import tree as t
from notegen.document.front.plain import plain
from notegen.driver.calculation import Job, calculate
from notegen.driver.composition import compose
from tests.support.notes import chapter, write_project


def legends(folder, calc):
    body = compose(calculate(Job(write_project(folder, chapter(calc))))).body
    found = [block for block in body if isinstance(block, t.Legend)]
    return [[" ".join(plain(item).split()) for item in legend.items] for legend in found]


def test_a_value_that_is_substituted_in_another_unit_is_restated_once(tmp_path):
    calc = """
        Q = 3420 м³/год   # подача
        F = 0,5 м²        # площа
        V = Q/F -> м/с    # швидкість
        W = 2*Q/F -> м/с  # подвоєна швидкість
    """
    assert legends(tmp_path, calc) == [["Q – подача, Q = 0,95 м3/с;", "F – площа, м2."]]


def test_a_bare_unit_is_that_of_the_substitution(tmp_path):
    calc = """
        P = 2 кН          # сила
        F = 100 мм²       # площа
        σ = P/F -> МПа    # напруження
    """
    assert legends(tmp_path, calc) == [["P – сила, Н;", "F – площа, мм2."]]
