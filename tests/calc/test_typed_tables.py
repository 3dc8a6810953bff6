from notegen.calc.events import ColumnTable
from notegen.driver.calculation import Job, calculate
from tests.support.notes import chapter, only_error, run, write_project


def test_a_row_with_a_list_stands_for_a_row_for_each_value():
    results = run("""
        loads = data
          x, мм              | F, кН | plane
          steps(0 м; 1 м; 3) | 2     | "y"
          200                | 5     | "z"
        end
        rows = count(loads where loads.plane == "y")
        M = sum(loads.F*loads.x) -> Н·м
    """)
    assert results.values["rows"].value == 3
    assert results.values["M"].value == 2000 * (0 + 0.5 + 1) + 5000 * 0.2


def test_lists_in_one_row_must_be_equally_long():
    fault = only_error("t = data\n  a | b\n  list(1; 2) | list(1; 2; 3)\nend")
    assert fault.code == "calc.list-lengths"


def test_a_printed_table_leaves_out_a_column_that_is_auto_or_blank(tmp_path):
    project = write_project(
        tmp_path, chapter('a = list(1; 2)\nb = auto\ntable a; b; 2*a; list(""; "") {nonzero}')
    )
    events = calculate(Job(project)).evaluation.events
    [table] = [event for event in events if isinstance(event, ColumnTable)]
    assert [column.values.array.tolist() for column in table.columns] == [[1, 2], [2, 4]]
