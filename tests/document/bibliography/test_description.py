"""All the sources here are invented."""

import pytest

from notegen.diagnostics import Report, Source
from notegen.document import tree as t
from notegen.document.bibliography.bib_entries import read_entries
from notegen.document.bibliography.description import describe


def marked(content):
    """The text, with `*` round italics and plain spaces."""
    parts = [
        node.text
        if isinstance(node, t.Text)
        else f"*{marked(node.content)}*"
        if isinstance(node, t.Styled)
        else marked(node.content)
        for node in content
    ]
    return "".join(parts).replace("\xa0", " ")


def content_of(bib, language="uk"):
    report = Report()
    entry = read_entries(Source("sources.bib", bib), report)["k"]
    assert [item.render() for item in report.diagnostics] == []
    return describe(entry, language)


STANDARD_PATTERNS = {
    "Вигаданко А. Б., Умовний В. Г. Вали насосів : навч. посіб. 2-ге вид. Суми : Ротор, 2020. 212 с.": """
        @book{k, author={Вигаданко, Андрій Борисович and Умовний, ВГ}, title={Вали насосів: навч. посіб.},
        edition=2, address={Суми}, publisher={Ротор}, year=2020, pages={212}}""",
    "Опори роторів : підручник / А. Б. Вигаданко та ін. Київ : Ротор, 2019. 340 с.": """
        @book{k, author={Вигаданко, А. Б. and Другий, А. and Третій, Б. and Четвертий, В.},
        title={Опори роторів}, subtitle={підручник}, location={Київ}, publisher={Ротор}, date={2019-05},
        pagetotal={340 с.}}""",
    "Умовний В. Г. Коливання вала. *Вісник роторних машин*. 2021. Т. 7, № 2. С. 15–22. "
    "DOI: https://doi.org/10.0000/x.": """
        @article{k, author={Умовний В.Г.}, title={Коливання вала}, journaltitle={Вісник роторних машин},
        year={2021}, volume={7}, number={2}, pages={15--22}, doi={10.0000/x}, url={https://example.org}}""",
    "Умовний В. Г. Знос ущільнень. *Машини* : матеріали Міжнар. наук.-техн. конф., м. Суми, "
    "3–4 берез. 2022 р. Суми, 2022. С. 50–53.": """
        @inproceedings{k, author={В. Г. Умовний}, title={Знос ущільнень}, venue={м. Суми},
        booktitle={Машини: матеріали Міжнар. наук.-техн. конф.}, eventdate={2022-03-03/2022-03-04},
        address={Суми}, year={2022}, pages={50-53}}""",
    "ДСТУ 0000:2020. Вали. Загальні вимоги. [Чинний від 2021-01-01]. Вид. офіц. Київ, 2020. 16 с.": """
        @standard{k, number={ДСТУ 0000:2020}, title={Вали. Загальні вимоги}, effective={2021-01-01},
        address={Київ}, year={2020}, pagetotal={16}}""",
    "Ущільнення вала : пат. 000000 Україна : МПК F16J 15/00. № u202000000 ; заявл. 12.02.2020 ; "
    "опубл. 27.08.2020, Бюл. № 16. 4 с.": """
        @patent{k, title={Ущільнення вала}, number={000000}, country={Україна}, ipc={F16J 15/00},
        application={u202000000}, filed={2020-02-12}, year=2020, month=aug, day=27, bulletin=16, pages=4}""",
    "Вигаданко А. Б. Динаміка роторів : дис. … канд. техн. наук : 05.02.09. Суми, 2015. 180 с.": """
        @phdthesis{k, author={Вигаданко Андрій Борисович}, title={Динаміка роторів},
        degree={канд. техн. наук}, speciality={05.02.09}, address={Суми}, year={2015}, pages={180}}""",
    "Про насоси : Закон України від 01.02.2020 р. № 000-IX. *Відомості Верховної Ради України*. 2020. № 9. "
    "Ст. 00.": """
        @legislation{k, title={Про насоси}, type={Закон України}, date={2020-02-01}, number={000-IX},
        journal={Відомості Верховної Ради України}, issue={9}, article={00}}""",
    "Вибір муфт. URL: https://example.org/mufty (дата звернення: 15.11.2024).": r"""
        @misc{k, title={Вибір муфт}, howpublished={\url{https://example.org/mufty}}, urldate={2024-11-15}}""",
}

EXPORTS = {
    "Müller J. A., van der Berg J.-P. CO₂ seals & 5% wear. *J. Rotors*. 2021. Vol. 7, No. 2. P. 15–22.": r"""
        @String{jr = "J. " # {Rotors}}
        % @article{k, title={Old}}
        @ARTICLE{k,
          AUTHOR = "M{\"u}ller, JA and Jean-Paul van der Berg",  % from a colleague
          % title = {Older},
          Title = {{CO}$_2$ \emph{seals} \& 5% wear},
          journal = JR, volume = 7, issue = 2, pages = {15 - 22}, year = 2021, month = June,
          keywords = {a}, keywords = {b}, file = {C\:\\x\\y.pdf:application/pdf}, owner = me,
          note = {Publisher: Nobody},
        }""",
    "Why do shafts fail? / A. Doe et al. 3rd ed. Leeds ; York : Rotor, 2001. 99 p.": """
        @book{k, author={Doe, Ann and others}, title={Why do shafts fail?}, edition={3},
        location={Leeds and York}, publisher={Rotor}, year=2001, pagetotal=99}""",
    "Їжак І. І. Насоси України. Київ, 2020.": r"""
        @book{k, author={{\"I}жак, {\`I}{\`I}}, title={Насоси Укра{\"\i}ни},
        address={Ки{\"\i}в}, year=2020}""",
    "Вал / Завод насосів and Co ; за ред. А. Б. Вигаданка. 2020.": """
        @book{k, author={{Завод насосів and Co}}, editor={Вигаданка, А. Б.}, title={Вал}, year=2020}""",
    "Вигаданко А. Б., Умовний В. Г. Вал.": "@book{k, author={Вигаданко А.Б., Умовний В.~Г.}, title={Вал}}",
    "Doe A. Seals. *Pumps* / ed. by B. Roe. York, 2000. P. 1–9.": """
        @incollection{k, author={Ann Doe}, title={Seals}, pages={1--9}, crossref={HOST}}
        @book{host, editor={Bob Roe}, title={Pumps}, address={York}, year={\\noopsort{b}2000}}""",
    "Doe A. Seals : PhD thesis / Rotor University. 2000.": """
        @phdthesis{k, author={Doe, A.}, title={Seals}, school={Rotor University}, year=2000}""",
    "ДСТУ 0000:2020. Вали. 2020.": "@techreport{k, type={ДСТУ}, number={0000:2020}, title={Вали}, year=2020}",
    "Seals. *Rotor*. URL: https://example.org/~a_b--c%20d?e&f.": r"""
        @online{k, title={Seals}, organization={Rotor}, url={https://example.org/~a\_b--c%20d?e\&f}}""",
    "Вал «Є» № 1 – тест.": r"@misc{k, title={{\CYRV}{\cyra}{\cyrl} <<{\CYRIE}>> \No~1 -- тест}}",
}


@pytest.mark.parametrize(("expected", "bib"), (STANDARD_PATTERNS | EXPORTS).items(), ids=range(19))
def test_description(expected, bib):
    assert marked(content_of(bib)) == expected


@pytest.mark.parametrize(
    ("edition", "text"), [("3", "3-тє"), ("7", "7-ме"), ("12", "12-те"), ("21", "21-ше")]
)
def test_ukrainian_ordinals(edition, text):
    assert marked(content_of(f"@book{{k, title={{Вал}}, edition={edition}}}")) == f"Вал. {text} вид."


def test_the_access_date_is_in_the_language_of_the_note():
    bib = "@online{k, title={Seals}, url={https://example.org}, urldate={2024-11-15}}"
    assert marked(content_of(bib, "uk")).endswith("(дата звернення: 15.11.2024).")
    assert marked(content_of(bib, "en")).endswith("(accessed: 15.11.2024).")


@pytest.mark.parametrize(("url", "links"), [("https://example.org/a", 1), ("file:///c:/a.exe", 0)])
def test_only_a_web_address_is_a_link(url, links):
    content = content_of(f"@online{{k, title={{A}}, url={{{url}}}}}")
    assert [node.url for node in content if isinstance(node, t.Link)] == [url] * links


def test_a_line_never_starts_with_a_colon_or_ends_inside_a_name():
    (text,) = content_of("@book{k, author={Doe, A. B.}, title={A: b}, pages=9}")
    assert text.text == "Doe\xa0A.\xa0B. A\xa0: b. 9\xa0p."


@pytest.mark.parametrize(
    ("bib", "code", "line"),
    [
        ("@book{a, title={A}}\n@book{k,\n title={A},\n@book{b, title={B}}", "syntax", 2),
        ("@book{k,\n owner={A}\n year={2020}}", "bad-value", 2),
        ("@book{k,\n title={A}},\n year={2020}\n}", "stray-field", 3),
        ("@book{k,\n title={A},\n publisher=Rotor}", "unknown-string", 3),
        ("@book{k,\n title={A},\n title={B}}", "repeated-field", 3),
        ("@book{k, title={A}}\n@book{k, title={A}}\n@book{k, title={B}}", "repeated-key", 3),
        ("@book{two words, title={A}}", "bad-key", 1),
        ("@book{k,\n crossref={host}}", "unknown-source", 2),
        ("@book{k,\n title={\\input{secret.tex}}}", "unknown-macro", 2),
        ("@book{k,\n title={\\'a" + "{" * 3000 + "}" * 3000 + "}}", "bad-latex", 2),
        ("@book{k,\n title={\\frac}}", "bad-latex", 2),
        ("@string{a={" + "x" * 6000 + "}}\n@string{b = a # a}", "long-field", 2),
    ],
    ids=lambda value: value if isinstance(value, str) and "@" not in value else "",
)
def test_a_fault_has_its_line(bib, code, line, capsys):
    report = Report()
    read_entries(Source("sources.bib", bib), report)
    assert [(item.code, item.span.line) for item in report.diagnostics] == [(f"bibliography.{code}", line)]
    assert report.diagnostics[0].render("uk").startswith(f"sources.bib:{line}:")
    assert capsys.readouterr().err == ""
