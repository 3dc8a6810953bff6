from tests.support.notes import only_error, run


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
