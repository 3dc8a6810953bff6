"""Each of the inspector's rules is tripped by one change to a clean note."""

import re

import pytest

from notegen.document.inspection import RULES
from tests.support.command import invoke
from tests.support.notes import write_project

CLEAN = {
    "yaml": """designation: КП.01 ПЗ
people:
  author: Прізвище І. Б.
  checker: Керівник І. Б.
abstract:
  text: Розраховано вал.
  keywords: вал, сила, момент, міцність, сталь
""",
    "bib": "@book{b, author={Вигаданко, А.}, title={Вали}, year={2020}, pagetotal={212}}\n",
    "md": """# Вступ

Вал діаметром 20,5 мм має «запас» – 5 % [@b] (додатки @sec:a і @sec:b).

# Розрахунок

Вал має такі частини:

- шийку;
- хвостовик.

Розміри наведено в таблиці @tbl:t.

Table: Розміри {#tbl:t}

| Деталь | Довжина, мм |
| --- | --- |
| Вал | 20 |

$$a = b,$$

де $a$ – розмір.

```calc
r = 2 мм      # радіус
d = 2*r       # діаметр
```

# Висновки

Текст висновків.

# Перший {#sec:a .appendix}

Текст першого.

# Другий {#sec:b .appendix}

Текст другого.
""",
}
METHOD = "```calc\nr = 1 м     # радіус\n```\n"
FAULTS = [
    ("elements", "md", "# Висновки", "# Підсумок"),
    ("elements", "md", "# Розрахунок", "# Огляд\n\nТекст.\n\n# Висновки\n\nТекст.\n\n# Розрахунок"),
    ("elements", "yaml", CLEAN["yaml"][CLEAN["yaml"].index("abstract") :], ""),
    ("stamp", "yaml", "  checker: Керівник І. Б.\n", ""),
    ("keywords", "yaml", ", міцність, сталь", ""),
    ("empty-section", "md", "Текст висновків.", ""),
    ("mentions", "md", "в таблиці @tbl:t", "нижче"),
    ("mentions", "md", " і @sec:b", ""),
    ("appendix-order", "md", "(додатки @sec:a і @sec:b).", "(додаток @sec:b).\n\nДив. додаток @sec:a."),
    ("appendix-order", "md", "@sec:a і @sec:b", "@sec:b і @sec:a"),
    ("uncited", "bib", "\n", "\n@book{c, title={Інша}}"),
    ("source-fields", "bib", " year={2020},", ""),
    ("titles", "md", "# Розрахунок", "# Розрахунок."),
    ("titles", "md", "Table: Розміри", "Table: розміри"),
    ("titles", "md", "| Деталь", "| деталь"),
    ("symbols", "md", "      # радіус", ""),
    ("symbols", "md", "де $a$", "де: $a$"),
    ("formula-marks", "md", "a = b,", "a = b"),
    ("one-unit", "md", "d = 2*r ", "m = use own\nd = 2*r "),
    ("lists", "md", "частини:", "частини."),
    ("lists", "md", "- шийку;", "- Шийку;"),
    ("lists", "md", "хвостовик.", "хвостовик"),
    ("table-cells", "md", "| Вал | 20 |", "| Вал | |"),
    ("table-cells", "md", "| Деталь", "| № з/п"),
    ("numbers", "md", "20,5 мм", "20.5 мм"),
    ("numbers", "md", "20,5 мм", "20,5мм"),
    ("signs", "md", "діаметром ", "⌀"),
    ("signs", "md", "Текст висновків", "Напруження < межі"),
    ("typography", "md", "«запас»", '"запас"'),
    ("typography", "md", " – 5", " - 5"),
    ("typography", "md", "Вал діаметром", "Вaл діаметром"),
]


def check(folder, *arguments, **changed):
    texts = CLEAN | changed
    files = {"sources.bib": texts["bib"], "methods/own.md": METHOD}
    return invoke("check", write_project(folder, texts["md"], texts["yaml"], files), *arguments)


def test_the_clean_note_has_no_remarks(tmp_path):
    outcome = check(tmp_path)
    assert (outcome.exit_code, outcome.stderr) == (0, "")


@pytest.mark.parametrize(("rule", "file", "right", "wrong"), FAULTS)
def test_a_fault_trips_its_rule_alone(tmp_path, rule, file, right, wrong):
    outcome = check(tmp_path, **{file: CLEAN[file].replace(right, wrong, 1)})
    assert outcome.exit_code == 3
    assert set(re.findall(r"^\S+:\d+:\d+: .* \[([a-z-]+)\]$", outcome.stderr, re.MULTILINE)) == {rule}
    assert "hint: " in outcome.stderr


def test_every_rule_is_tripped():
    assert {fault[0] for fault in FAULTS} == set(RULES)


def test_a_finding_points_at_the_words(tmp_path):
    assert "a.md:3:15: " in check(tmp_path, md=CLEAN["md"].replace("20,5", "20.5")).stderr


def test_a_rule_can_be_turned_off(tmp_path):
    faulty = CLEAN["md"].replace("20,5", "20.5")
    assert check(tmp_path, "--off", "numbers", md=faulty).exit_code == 0
    assert check(tmp_path, md=faulty, yaml=CLEAN["yaml"] + "check:\n  off: [numbers]\n").exit_code == 0
    outcome = check(tmp_path, "--off", "number")
    assert (outcome.exit_code, "“numbers”" in outcome.stderr) == (1, True)
