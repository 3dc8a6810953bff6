import math

import pytest

from tests.support.calculator import miscalculated
from tests.support.notes import chapter, errors, only_error, run

SIZES = {"sizes.csv": "# Teaching values\nd [mm],s [mm],k,grade\n10,1,0.5,Ст3\n20,1.5,0.7,45\n40,,0.8,30Л\n"}


def numbers(results, *names):
    assert miscalculated(results) == []
    return [results.values[name].value for name in names]


@pytest.mark.parametrize(
    ("typed", "number"),
    [
        ("21 200", 21200),
        ("21\u00a0200,5", 21200.5),
        ("2,1·10⁵", 210000),
        ("2,1*10^-3", 0.0021),
        ("2,1e5", 210000),
        ("−5", -5),
        ("1/2*10^2", 50),
        ("2*10^2^2", 20000),
        ("-2^2", -4),
        ("2**-1", 0.5),
        ("3² + 2×3∙4·5", 129),
        ("√(16)", 4),
        ("root(-27; 3)", -3),
        ("lg(1000) + ln(exp(2))", 5),
        ("floor(0,1*3/0,1) + ceil(2,2) + round(2,5)", 9),
    ],
)
def test_numbers_and_signs(typed, number):
    assert numbers(run(f"x = {typed}"), "x") == [pytest.approx(number)]


def test_names_have_one_spelling():
    results = run("eta_г = 2\nψ′_1 = 3\n[sigma_-1] = 5\n𝑑₁ = 7\nx = η_г*psi'_1*[σ_-1]*d_1 -η_г-1")
    assert numbers(results, "η_г", "x") == [2, 207]


@pytest.mark.parametrize(
    ("line", "size"),
    [
        ("accept x up Ra40", 180),
        ("accept x down Ra40", 170),
        ("accept x nearest Ra10", 160),
        ("accept x up to 5 мм", 180),
        ("accept x down 2 мм", 174),
        ("accept x nearest 1 мм", 175),
        ("accept 2,5 nearest", 3),
        ("accept 14,1 up 2", 16),
        ("accept x/10 up t.d", 20),
        ("accept x/20 up t.d where t.k > 0,75", 40),
        ("accept x up list(100 мм; 250 мм)", 250),
        ("accept 0,5*0,8*40 мм up 1 мм", 16),
    ],
)
def test_accept(line, size):
    assert numbers(run(f't = read "sizes.csv"\nx = 175,4 мм\nd = {line}', files=SIZES), "d") == [size]


def test_a_pin_on_the_wrong_side_is_a_failed_check():
    calc = "x = 175,4 мм\nd = accept x up Ra40\ny = 2*d"
    assert run(calc, overrides={"d": "200 мм"}).checks == {}
    results = run(calc, overrides={"d": "170 мм"})
    assert (results.failed_checks, results.values["y"].value) == (["d.pinned"], 340)


def test_checks_chain_join_and_number_themselves():
    results = run("""
        a = 2 мм
        check 1 мм < a <= 0,002 м
        check both: a > 1 мм and a > 3 мм
        check a > 3 мм or not a > 5 мм
        check noise: 0,1*3 <= 0,3
        check strict: 0,1*3 > 0,3
    """)
    verdicts = {name: check.holds for name, check in results.checks.items()}
    assert verdicts == {"1": True, "both": False, "3": True, "noise": True, "strict": False}
    assert results.checks["both"].numbers == "2 mm > 1 mm; 2 mm <= 3 mm"


def test_branches_and_loops_make_names():
    results = run("""
        for k in 1..3
          if k == 1
            n_s{k} = 10
          else if k == 2
            n_s{k} = n_s{k-1}*2
          else
            n_s{k} = 0
          end
          check positive: n_s{k} > 0
        end
        for plane in "y"; "z" count j
          R_A{plane} = j*5 Н
        end
    """)
    assert numbers(results, "n_s1", "n_s2", "n_s3", "R_Ay", "R_Az") == [10, 20, 0, 5, 10]
    assert (results.failed_checks, results.warnings) == (["positive#3"], ())


def test_a_second_value_warns():
    assert [warning.code for warning in run("x = 1\nx = 2").warnings] == ["calc.redefined"]


def test_try_keeps_only_the_pass_that_holds():
    results = run("""
        try d in Ra10 from 10 мм
          if d < 15 мм
            small = 1
          end
          A = d^2
          check area: A >= 300 мм²
          check never: A < 0
        until checks hold except never
    """)
    assert numbers(results, "d", "A") == [20, 400]
    assert "small" not in results.values
    assert results.failed_checks == ["never"]


@pytest.mark.parametrize(("ending", "kept"), [("", 3), ("else first", 1)])
def test_try_with_no_luck_keeps_a_failing_pass(ending, kept):
    results = run(f"try z in 1..9 first 3\n check big: z > 5\nuntil checks hold {ending}")
    assert (results.values["z"].value, results.failed_checks) == (kept, ["big"])


def test_repeat_leaves_the_last_pass():
    results = run("x = 1\nrepeat\n y = (x + 2/x)/2\nuntil abs(y - x) < 0,001 next x = y count j")
    assert numbers(results, "x", "y", "j") == pytest.approx([577 / 408, math.sqrt(2), 4])
    assert only_error("x = 1\nrepeat\n y = -x\nuntil y == x next x = y").code == "calc.no-convergence"


def test_data_formulas_apply_elementwise():
    results = run("""
        P = 2 кН
        loads = data
          x, мм | F, Н | plane
          100   | 500  | "y"
          0,3 м | P    | "y"
          400   | -100 | "z"
        end
        y = loads where loads.plane == "y"
        M = sum(y.F*(y.x - 50 мм)) -> Н·м
        m = loads.F*loads.x -> Н·м
        top = max(abs(m))
        none = loads where loads.x > 1 м
        R = P + sum(none.F)
        n = count(y)
        check all: loads.F < 1 кН
    """)
    assert numbers(results, "M", "m", "top", "R", "n") == [525, [50, 600, -40], 600, 2, 2]
    assert results.values["M"].substitution == "500*(100 - 50) + 2000*(300 - 50)"
    assert results.checks["all"].numbers == "2000 N >= 1000 N"


def test_lookups():
    calc = """
        t = read "sizes.csv"
        s = lookup t.s where t.d == 2 см
        row = lookup first t where t.d >= 30 мм
        k = row.k
        gap = row.s else 9 мм
        steel = lookup t.d where t.grade == "45"
        q = interpolate t.k at 25 мм in t.d
        end_value = interpolate t.k at 50 мм in t.d clamped
    """
    found = numbers(run(calc, files=SIZES), "s", "k", "gap", "steel", "q", "end_value")
    assert found == pytest.approx([1.5, 0.8, 9, 20, 0.725, 0.8])


@pytest.mark.parametrize(
    ("line", "code", "words"),
    [
        ("x = lookup t.s where t.d == 15 мм", "calc.no-row", "10 mm; 20 mm; 40 mm"),
        ("x = lookup t.s where t.d > 5 мм", "calc.many-rows", "3"),
        ("x = interpolate t.k at 50 мм in t.d", "calc.interpolation-beyond", "40 mm"),
        ("x = accept 50 мм up t.d", "calc.accept-beyond", "40 mm"),
        ("x = accept 50 мм up 5", "calc.accept-step-unit", "up 5 mm"),
        ("x = t.grde", "calc.no-column", "grade"),
        ("x = sum(t.s)", "calc.empty-cells", "sum"),
        ('x = read "size.csv"', "project.missing-file", "sizes.csv"),
    ],
)
def test_data_errors(line, code, words):
    diagnostic = only_error(f't = read "sizes.csv"\n{line}', files=SIZES)
    assert words in diagnostic.render()
    assert diagnostic.code == code or code.startswith("project.")


@pytest.mark.parametrize("header", ["Q, м³/год", "Q [м³/год]", "Q (м3/год)"])
def test_a_header_gives_the_unit(header):
    files = {"q.csv": f"{header};H\n3600,0;1\n7 200;2\n"}
    assert numbers(run('t = read "q.csv"\nx = sum(t.Q) -> м³/с', files=files), "x") == [3]


def test_a_stray_cell_is_named_where_it_stands():
    diagnostic = only_error('t = read "q.csv"\nx = 2*t.k', files={"q.csv": "k;n\n1;1\n2;1\n3о;1\n"})
    assert (diagnostic.code, diagnostic.span.line) == ("data.not-a-number", 4)


@pytest.mark.parametrize(
    ("line", "code", "column"),
    [
        ("x = (1 + 2", "syntax.unclosed-bracket", 5),
        ("x = 1 + 2)", "syntax.unopened-bracket", 10),
        ("x = 1 +", "syntax.cut-short", 8),
        ("x = a b", "syntax.missing-sign", 7),
        ("x = 2(a + 1)", "syntax.missing-sign", 6),
        ("x = a(b + 1)", "syntax.missing-sign", 5),
        ("x = ab", "calc.unknown-name", 5),
        ("x = 1,2,3", "syntax.two-decimal-signs", 5),
        ("x = a*b = 6", "calc.second-equals", 11),
        ("x = [a + b]", "syntax.square-bracket", 5),
        ("x = a ->", "syntax.unit-expected", 9),
        ("x = a {hiden}", "syntax.unknown-option", 8),
        ("chek a < b", "syntax.not-a-statement", 1),
        ("if a < b", "syntax.unclosed-block", 1),
        ("end", "syntax.stray-closer", 1),
        ("x = log(a)", "calc.log", 5),
        ("pi = 3", "calc.assign-pi", 1),
        ("check a + b", "calc.needs-condition", 7),
        ("require a > b", "calc.unmet", 9),
    ],
)
def test_a_mistake_is_named_at_its_place(line, code, column):
    diagnostic = only_error(f"a = 2\nb = 3\n{line}")
    assert (diagnostic.code, diagnostic.span.line, diagnostic.span.column) == (code, 6, column)
    assert diagnostic.hint_texts()


def test_a_look_alike_letter_is_named():
    assert "Cyrillic Р where you typed Latin P" in only_error("Р_1 = 2\nx = P_1*2").render()


def test_independent_errors_are_all_reported_and_their_consequences_are_not():
    found = errors("a = 1/0\nb = a*2\nc = 2 м + 1\nif 1 > 2\n d = (\nend\ne = b + c")
    assert [diagnostic.span.line for diagnostic in found] == [4, 6, 8]


METHOD = {
    "methods/bar.md": chapter("""
        input F in кН positive range 1..100      # сила
        input k = 1,5 range ..2
        input [σ] = 100 МПа
        input [τ] = 0,6*[σ]
        input kind = "round" of "round"; "square"
        input z = 1 whole
        input d_з = auto in мм
        input l in мм optional
        input α = 0°
        d' = sqrt(k*F/(z*[σ])) -> мм
        d = d_з else accept d' up 1 мм
        if kind == "square"
          V = d^2*l
        end
        require d < 1 м    # завеликий розмір {{ d }}
        check size: d >= d'
    """),
    "methods/pair.md": chapter("input F in кН\ninput d_з = auto in мм\none = use bar(F = F/2; d_з)"),
}


def test_methods_nest_and_take_settings():
    results = run("F = 30 кН\np = use pair(F)\nb = use bar(F; k = 2)\nx = b.d + p.one.d", files=METHOD)
    assert numbers(results, "p.one.d", "b.d", "x", "b.[τ]") == [15, 25, 40, 60]
    assert list(results.checks) == ["p.one.size", "b.size"]
    changed = run("p = use pair(F = 30 кН; one.z = 4)", files=METHOD, overrides={"p.one.k": 2})
    assert numbers(changed, "p.one.d'") == [pytest.approx(math.sqrt(75))]


@pytest.mark.parametrize(("given", "size"), [("0", 22), ("0 мм", 22), ("auto", 22), ("2 см", 20)])
def test_auto_passes_through_use(given, size):
    results = run("p = use pair(F = 60 кН; d_з)", f"inputs:\n  d_з: {given}", METHOD)
    assert numbers(results, "p.one.d") == [size]


def test_a_caller_pins_an_accepted_size():
    assert run("b = use bar(F = 60 кН; d = 20 мм)", files=METHOD).failed_checks == ["b.d.pinned", "b.size"]


def test_an_unusual_input_warns_at_the_argument():
    (warning,) = run("b = use bar(F = 200 кН)", files=METHOD).warnings
    assert (warning.code, warning.span.line, warning.span.column) == ("calc.out-of-range", 4, 13)


@pytest.mark.parametrize(
    ("call", "code"),
    [
        ("bar()", "calc.input-missing"),
        ("bar(F = 5)", "calc.wrong-input"),
        ("bar(F = 5 мм)", "calc.wrong-input"),
        ("bar(F = -5 кН)", "calc.input-positive"),
        ("bar(F = 5 кН; α = 20)", "calc.wrong-input"),
        ("bar(F = 5 кН; [τ] = 20)", "calc.wrong-input"),
        ("bar(F = 5 кН; z = 1,5)", "calc.needs-whole"),
        ('bar(F = 5 кН; kind = "rond")', "calc.input-choice"),
        ('bar(F = 5 кН; kind = "square")', "calc.not-given"),
        ("bar(F = 5 кН; K = 1)", "calc.argument-unknown"),
        ("bar(F = 5 кН; d' = 1 мм)", "calc.set-computed"),
        ("bar(F = 5 кН; d_з = 2 м)", "common.verbatim"),
        ("baar(F = 5 кН)", "methods.unknown"),
    ],
)
def test_a_wrong_use(call, code):
    assert only_error(f"F = 1 кН\nb = use {call}\nx = 2*b.d", files=METHOD).code == code


def test_cases_and_settings():
    yaml = "inputs:\n  n: 10 мм\n  kind: spur\ncases:\n  big:\n    n: 2 см"
    calc = "k = 3\nx = k*n -> мм"
    assert numbers(run(calc, yaml, case="big"), "x") == [60]
    assert numbers(run(calc, yaml, case="big", overrides={"n": "1 м", "k": "10/4"}), "x") == [2500]
    for options, code in [
        ({"case": "bigg"}, "driver.unknown-case"),
        ({"overrides": {"n": 5}}, "calc.wrong-input"),
        ({"overrides": {"n": "5 кг"}}, "calc.wrong-input"),
        ({"overrides": {"n": "5 мп"}}, "units.unknown"),
        ({"overrides": {"m": "5 мм"}}, "calc.unknown-setting"),
        ({"overrides": {"x": "5 мм"}}, "calc.set-computed"),
    ]:
        assert only_error(calc, yaml, **options).code == code


def test_a_project_replaces_a_library_table_and_method():
    files = {
        "tables/linear-sizes.csv": "size [mm],Ra40\n7,1\n9,0\n11,1\n",
        "methods/lame-eye.md": chapter("b = 5"),
    }
    assert numbers(run("d = accept 8 мм up Ra40\ne = use lame-eye", files=files), "d", "e.b") == [11, 5]
