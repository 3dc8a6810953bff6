from notegen.document import tree as t
from notegen.document.front.plain import plain, plain_blocks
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


def test_a_rows_field_is_traced_to_its_table_once(tmp_path):
    calc = """
        cables = data   # Кабелі
          I_доп, А | r_0, Ом/км
          30       | 4,6
          50       | 1,8
        end
        I = 45 А
        row = lookup first cables where cables.I_доп >= I
        R_1 = row.r_0*2 км
        R_2 = row.r_0*3 км
    """
    body = compose(calculate(Job(write_project(tmp_path, chapter(calc))))).body
    text = " ".join(plain_blocks(body).split())
    assert text.count("За таблицею «Кабелі» для I = 45 А знаходимо: r_0 = 1,8 Ом/км.") == 1
