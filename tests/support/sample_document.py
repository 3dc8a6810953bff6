"""A finished document, built by hand, that uses every node of the tree."""

from msgspec.structs import replace

from notegen.document import tree as t
from notegen.document.layout.load import shipped_layout
from notegen.document.length import Length
from notegen.document.math import row
from tests.support import sample_math as f
from tests.support.layouts import sample_pages
from tests.support.sample_images import sample_image

HOSTILE = "Ст3_сп 5% & <A> #1 \\input{x} @a {b}"
TITLE = "Вал живильного насоса"
AUTHOR = "Прізвище І. Б."
PROSE = (
    "Вал передає крутний момент від двигуна до робочого колеса і сприймає радіальні сили. Його діаметр "
    "визначаємо з умови міцності на кручення, а потім перевіряємо на витривалість у небезпечних перерізах. "
    "Ґрунтовна перевірка є обов’язковою, і її результати зводимо в таблицю."
)
mm = Length.from_mm


def sample_document(layout_name="eskd", side_columns=False):
    layout = shipped_layout(layout_name, "uk")
    pages = sample_pages(layout_name, side_columns)
    make = _Maker(layout, pages["portrait"].text.width)

    def section(blocks, role="chapter", sheet="portrait"):
        return t.Section(pages[sheet], pages[sheet], blocks, role)

    body = [
        section(make.introduction(), "introduction"),
        section(make.calculation()),
        section(make.results()),
        section(make.wide_table(), sheet="turned"),
        section(make.large_figure(), sheet="a3"),
        section(make.sources(), "sources"),
        section(make.listing_appendix(), "appendix"),
        section(make.last_appendix(), "appendix"),
    ]
    contents = [make.unnumbered("Зміст", "contents", listed=False), t.Contents(make.entries)]
    front = [
        section(make.form(), "title", "title"),
        t.Section(_with_hostile_title(pages["first"]), pages["portrait"], contents, "contents"),
    ]
    return t.Document(TITLE, AUTHOR, "uk", layout.font, layout.styles, [*front, *body])


def _with_hostile_title(page):
    if page.title_block is None:
        return page
    title = max(page.title_block.cells, key=lambda cell: cell.box.height)
    hostile = replace(title, lines=(HOSTILE, "Пояснювальна записка"), size=Length.from_pt(10))
    cells = tuple(hostile if cell is title else cell for cell in page.title_block.cells)
    return replace(page, title_block=replace(page.title_block, cells=cells))


def content(*pieces):
    return [t.Text(piece) if isinstance(piece, str) else piece for piece in pieces]


def paragraph(*pieces, style="body", keep=False):
    return t.Paragraph(content(*pieces), style, keep)


def cell(*pieces, style="table-cell", **options):
    return t.Cell([paragraph(*pieces, style=style)], **options)


def _head(*pieces, **options):
    return cell(*pieces, style="table-head", **options)


def _reference(kind, text, anchor):
    return t.Reference(t.Label(anchor), text, anchor, kind)


def _item(marker, level, text, *nested):
    return t.ListItem(marker, [paragraph(text, style=f"list-{level}"), *nested])


class _Maker:
    def __init__(self, layout, width):
        self.layout = layout
        self.width = width
        self.entries = []
        self._part = ("", "")

    def _listed(self, heading):
        number = f"{heading.prefix}{heading.number}{heading.suffix} " if heading.number else ""
        if heading.listed and heading.level <= 3:
            line = content(number, *heading.content) if number else heading.content
            self.entries.append(t.ContentsEntry(heading.level, line, heading.anchor))
        return heading

    def unnumbered(self, title, anchor, listed=True):
        style = "heading-unnumbered"
        return self._listed(
            t.Heading(1, content(title), "unnumbered", "", listed, style=style, anchor=anchor)
        )

    def heading(self, number, title, anchor, status=""):
        level = number.count(".") + 1
        name = "appendix" if number.isalpha() else "chapter" if level == 1 else "section"
        pattern = self.layout.patterns[name]
        heading = t.Heading(level, content(title), number=number, style=f"heading-{level}", anchor=anchor)
        heading.prefix, heading.suffix, heading.stacked = pattern.prefix, pattern.suffix, pattern.stacked
        if name == "appendix":
            heading.kind, heading.style = "appendix", "heading-appendix"
            heading.status = status if self.layout.appendix_status else ""
        if level == 1:
            self._part = (number, anchor)
        return self._listed(heading)

    def _number(self, ordinal):
        return t.Numbering(ordinal, *self._part)

    def _caption(self, kind, ordinal, title):
        pattern = self.layout.patterns[kind]
        anchor = f"{kind}-{self._part[1]}-{ordinal}"
        dress = (pattern.prefix, pattern.suffix, pattern.stacked)
        return t.Caption(content(title), None, None, self._number(ordinal), *dress, anchor)

    def _equation(self, ordinal, *lines, follows=False):
        anchor = f"equation-{self._part[1]}-{ordinal}"
        return t.Equation(list(lines), True, follows, number=self._number(ordinal), anchor=anchor)

    def _table(self, ordinal, title, head, body, widths):
        return t.Table(
            head,
            body,
            self._caption("table", ordinal, title),
            widths,
            self.layout.table_row_height,
            after=self.layout.table_after,
            continuation="Продовження таблиці ",
            sheet="portrait",
        )

    def _shares(self, *shares):
        return [self.width * (share / sum(shares)) for share in shares]

    def form(self):
        def plain(*pieces, borders=(), **options):
            return cell(*pieces, style="plain", borders=frozenset(borders), **options)

        def centred(*pieces):
            return t.Table([], [[plain(*pieces, align="center")]], widths=[self.width], sheet="portrait")

        blanks = [
            [plain(role, vertical="bottom"), plain(borders=["bottom"]), plain(AUTHOR, vertical="bottom")]
            for role in ("Виконав", "Перевірив")
        ]
        return [
            t.Space(mm(10)),
            centred("Назва університету", t.LineBreak(), "Назва кафедри"),
            t.Space(mm(60)),
            centred(t.Styled("bold", content(TITLE.upper())), t.LineBreak(), "Пояснювальна записка"),
            t.Space(mm(40)),
            t.Table([], blanks, widths=[mm(35), mm(50), mm(45)], row_height=mm(12), sheet="portrait"),
            t.Space(mm(20)),
            paragraph("Аркушів у записці: ", t.PageCount(), ".", style="plain"),
        ]

    def introduction(self):
        cited = content(
            "[", _reference("source", "1", "source-1"), "; ", _reference("source", "2", "source-2")
        )
        citation = t.Citation([(t.Label("a"), ""), (t.Label("b"), "с. 12")], [*cited, t.Text(", с. 12]")])
        third = t.ItemList("dash", [_item("–", 3, "у перерізі під колесом;")])
        second = t.ItemList("numbers", [_item("1)", 2, "на кручення:", third), _item("2)", 2, "на згин;")])
        last = "перевірити шпонкове з’єднання на зминання і на зріз за найбільшого крутного моменту."
        return [
            self.unnumbered("Вступ", "introduction"),
            paragraph(
                PROSE, t.Footnote(content("Перша виноска. ", PROSE)), " Методику взято з ", citation, "."
            ),
            paragraph(
                *(
                    t.Styled(kind, content(word))
                    for kind, word in (("italic", "Курсив, "), ("bold", "жирний, "))
                ),
                t.Styled("underline", content("підкреслений")),
                ", H",
                t.Styled("subscript", content("2")),
                "O, м",
                t.Styled("superscript", content("3")),
                ", ",
                t.Code("notegen build"),
                ", ",
                t.Link("https://example.org/a_b?c=1&d=5%25#e", content("посилання")),
                t.Footnote(content("Друга виноска.")),
                ". Програму наведено в додатку\u00a0",
                _reference("appendix", "А", "appendix-a"),
                ".",
            ),
            paragraph("Потрібно виконати такі розрахунки:", keep=True),
            t.ItemList("letters", [_item("а)", 1, "розрахувати вал:", second), _item("б)", 1, last)]),
            paragraph("Примітка – Розміри подано в міліметрах.", style="note"),
            paragraph("Цитата стоїть окремим абзацом.", style="quote"),
        ]

    def calculation(self):
        chapter = self.heading("1", "Розрахунок вала", "shaft")
        legend = [
            content(t.InlineMath(f.TORQUE), " – крутний момент, Н·м;"),
            content(
                t.InlineMath(f.ALLOWED), " – допустиме напруження кручення, знижене з огляду на згин, Па."
            ),
        ]
        inline = t.InlineMath(row(f.DIAMETER, f.EQUALS, f.quantity("175,4", "мм")))
        first = _reference("equation", "1.1", "equation-shaft-1")
        figures = [
            t.Figure(
                sample_image(kind), self._caption("figure", ordinal, f"Ескіз вала у форматі {kind.upper()}")
            )
            for ordinal, kind in enumerate(("png", "jpeg", "svg", "pdf"), 1)
        ]
        figures[0].legend = content("1 – вал; 2 – колесо")
        return [
            chapter,
            self.heading("1.1", "Діаметр вала", "diameter"),
            paragraph(PROSE, t.Footnote(content("Виноска на іншій сторінці."))),
            paragraph("Потрібний діаметр вала", keep=True),
            self._equation(1, f.FORMULA),
            t.Legend("де", legend),
            t.Equation([f.SUBSTITUTION], numbered=False),
            paragraph("За формулою (", first, ") маємо ", inline, " і ", t.InlineMath(f.HALF), ". ", PROSE),
            self._equation(2, *f.BROKEN),
            self.heading("1.1.1", "Інші формули", "formulas"),
            self.heading("1.1.1.1", "Дроби, суми й матриці", "fractions"),
            paragraph("Далі наведено чотири формули поспіль:", keep=True),
            self._equation(3, f.NESTED),
            self._equation(4, f.FUNCTIONS, follows=True),
            self._equation(5, f.CALCULUS, follows=True),
            self._equation(6, f.MATRICES, follows=True),
            self.heading("1.2", HOSTILE, "hostile"),
            paragraph(
                "Вал показано на рисунку\u00a0", _reference("figure", "1.1", "figure-shaft-1"), ". ", PROSE
            ),
            *figures,
        ]

    def results(self):
        head = [
            [_head("Переріз"), _head("Діаметр ", t.InlineMath(f.indexed("d", "ї")), ", мм"), _head("Запас")]
        ]
        rows = [
            [
                cell(f"Переріз {k}", align="left"),
                cell(f"{100 + k},5", align="right"),
                cell("2,5", align="center"),
            ]
            for k in range(1, 91)
        ]
        merged_head = [
            [_head("Матеріал", rows=2), _head("Напруження, МПа", columns=2)],
            [_head("розрахункове"), _head("допустиме")],
        ]
        merged = [
            [cell(HOSTILE, rows=2), cell("120"), cell("160")],
            [cell(t.InlineMath(f.HALF)), cell("80", vertical="top")],
            [cell("Примітка – Значення наведено для прикладу.", columns=3, align="left")],
        ]
        return [
            self.heading("2", "Результати", "results"),
            paragraph(
                "Результати зведено в таблицю\u00a0", _reference("table", "2.1", "table-results-1"), "."
            ),
            self._table(1, "Запаси міцності", head, rows, self._shares(1, 1, 1)),
            self._table(2, "Напруження", merged_head, merged, self._shares(3, 1.2, 1.2)),
            paragraph(PROSE),
        ]

    def wide_table(self):
        head = [[_head(f"Режим {k}") for k in range(1, 11)]]
        rows = [[cell(f"{line * k},25") for k in range(1, 11)] for line in range(1, 6)]
        return [replace(self._table(3, "Режими роботи", head, rows, [mm(24)] * 10), sheet="turned")]

    def large_figure(self):
        return [
            t.Figure(sample_image("svg", 360), self._caption("figure", 1, "Загальний вигляд"), sheet="a3")
        ]

    def sources(self):
        entries = [
            paragraph(
                "Прізвище І. Б. Назва книги : навч. посіб. Місто : Видавництво, 2020. 212\u00a0с.",
                style="source",
            ),
            paragraph(
                "Прізвище І. Б. Назва статті. ", t.Styled("italic", content("Журнал")), ".", style="source"
            ),
        ]
        items = [t.ListItem(f"{k}.", [entry], anchor=f"source-{k}") for k, entry in enumerate(entries, 1)]
        return [self.unnumbered("Перелік посилань", "sources"), t.ItemList("sources", items)]

    def listing_appendix(self):
        lines = [
            "def diameter(torque, stress):",
            "    # діаметр вала, м",
            "",
            '    return "d", {torque} \\ 1',
        ]
        return [
            self.heading("А", "Текст програми", "appendix-a", "(обов’язковий)"),
            self.heading("А.1", "Діаметр вала", "program"),
            paragraph("Див. лістинг\u00a0", _reference("listing", "А.1", "listing-appendix-a-1"), "."),
            t.Listing(lines, self._caption("listing", 1, "Розрахунок діаметра")),
        ]

    def last_appendix(self):
        return [
            self.heading("И", "Довідкові дані", "appendix-y", "(довідковий)"),
            paragraph(
                "Формулу взято з підрозділу\u00a0", _reference("heading", "1.1", "diameter"), ":", keep=True
            ),
            self._equation(1, row(*f.FORMULA.items[:-1], f.STOP)),
            t.PageBreak(),
            paragraph("Цей абзац починає нову сторінку."),
        ]
