"""Blocks that are too large for the page until they are typeset."""

from notegen.diagnostics import Report, Span
from notegen.document import tree as t
from notegen.document.latex_math import parse_latex
from notegen.document.layout.load import shipped_layout
from notegen.document.layout.model import Sheets
from notegen.document.typeset import typeset
from tests.support.layouts import sample_pages

LAYOUT = shipped_layout("eskd")
_PAGES = sample_pages()
SHEETS = Sheets(_PAGES["first"], _PAGES["portrait"], _PAGES["turned"], _PAGES["a3"])
PLACE = Span.of_text("chapter.md", "here")
PRODUCTS = "+".join(rf"1234{k:02}\cdot6543{k:02}" for k in range(14))
ADDRESS = "https://example.org/" + "catalogue/bearings_2024/" * 5 + "index.html?size=200&kind=roller"


def typeset_blocks(*blocks, layout=LAYOUT):
    """Typesets them in place; gives the warnings."""
    report = Report()
    typeset(list(blocks), layout, SHEETS, report)
    return report.diagnostics


def math(latex):
    return parse_latex(latex, LAYOUT.language)


def table(head, *body, **options):
    def cells(row, style):
        contents = ([t.Text(item)] if isinstance(item, str) else [item] for item in row)
        return [t.Cell([t.Paragraph(content, style)]) for content in contents]

    rows = [cells(row, "table-cell") for row in body]
    return t.Table([cells(head, "table-head")], rows, span=PLACE, **options)


def oversized_blocks():
    short = "+".join(rf"{k},25\cdot 9,81" for k in range(10, 17))
    equations = [
        rf"S={PRODUCTS}=1,131\cdot10^{{12}} мм^2.",
        rf"d=\sqrt[3]{{\frac{{16\cdot({short})}}{{\pi\cdot20\cdot10^6}}}}=0,0615 м=61,5 мм.",
        "K=" + r"\cdot ".join(rf"K_{{{k}}}\cdot\eta_{{г}}" for k in range(16)) + ",",
        "x=" + "+".join(rf"\left(\frac{{{k}}}{{2}}\right)^2\cdot\sin 30°" for k in range(9)) + ".",
        "y=" + "+".join(str(k % 10) for k in range(50)) + ".",
    ]
    inline = t.InlineMath(math(f"F={short}=892,7 Н"))
    return [
        *(t.Equation([math(latex)], numbered=False) for latex in equations),
        t.Paragraph(
            [t.Text("Сила, що діє на опору вала, дорівнює "), inline, t.Text(" за нормальних умов.")]
        ),
        t.Paragraph([t.Text(f"Каталог розміщено за адресою {ADDRESS}, код {'Ш' * 70}.")]),
        t.Listing(["    total = " + " + ".join(f"load_{k}" for k in range(30)), "x" * 150]),
        table(
            ["Найменування параметра", "Формула", "Значення", "Допустиме значення", "Примітка"],
            ["Напруження зминання шпонки", t.InlineMath(math(f"F={short}")), "1234,5", "160", ADDRESS],
            ["Коефіцієнт запасу", t.InlineMath(math("n=a/b")), "2,5", "1,5", "Умова виконується із запасом"],
            after=LAYOUT.table_after,
        ),
        t.Paragraph([t.Text("Широку таблицю повернуто.")]),
        table([f"Переріз {k}" for k in range(12)], ["−1234,56"] * 12),
    ]
