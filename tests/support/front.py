"""Notes with front matter, built from the text of a note.yaml."""

from notegen.diagnostics import Report
from notegen.document import tree as t
from notegen.document.front import FrontMaterial, arrange, styles_in_use
from notegen.document.front.plain import plain_blocks
from notegen.document.layout.load import load_layout
from notegen.document.layout.sheets import body_sheets
from notegen.document.numbering import number
from notegen.document.prose import ProseReader
from notegen.document.sections import split_sections
from notegen.project.loader import load_project
from tests.support.project_folders import write_files
from tests.support.prose import faults, surroundings

BODY = """\
# Вступ

Текст вступу.

# Розрахунок вала

## Вихідні дані

Текст розділу.
"""

COMPLETE = """\
title: Проєкт редуктора гідростанції з приводом від двигуна внутрішнього згоряння
designation: АБВГ.630000.221 ПЗ
organization: [Технічний університет, гр. ГМ-11]
stamp: {letters: ДП}
people:
  author: Прізвище І. Б.
  checker: Керівник І. Б.
  extra: {role: Реценз., name: Рецензент І. Б.}
  inspector: Контролер І. Б.
  approver: Завідувач І. Б.
title_page:
  institution: Національний технічний університет
  faculty: Факультет машинобудування
  department: Кафедра будівельних машин
  work: до кваліфікаційної роботи бакалавра
  programme: Підйомно-транспортні, будівельні, дорожні, меліоративні машини і обладнання
  speciality: 133 Галузеве машинобудування
  field: 13 Механічна інженерія
  udc: "621.83"
  group: ГМ-11
  student: Ім’я ПРІЗВИЩЕ
  supervisor_position: доцент, канд. техн. наук
  inspector_position: старший викладач
  city: Місто
  year: 2026
  english:
    title: Design of a gearbox for an engine-driven hydraulic power unit
    institution: National Technical University
    faculty: Faculty of Mechanical Engineering
    department: Department of Construction Machines
    work: to the bachelor’s thesis
    programme: Lifting, construction and road machines
    speciality: 133 Industrial Engineering
    field: 13 Mechanical Engineering
    student: Name SURNAME
    supervisor: Name SUPERVISOR
    supervisor_position: associate professor
    inspector: Name INSPECTOR
    inspector_position: senior lecturer
    city: City
assignment:
  level: перший (бакалаврський)
  head: Ім’я ЗАВІДУВАЧ
  work: на кваліфікаційну роботу на здобуття ступеня вищої освіти «бакалавр»
  student_dative: Прізвищу Імені По батькові
  order_date: 2026-02-03
  order_number: 45-с
  deadline: 20.06
  inputs: Двигун потужністю {{ P }}; два шестеренні насоси для приводів обертання і подачі інструмента.
  questions:
    - Аналітична частина: огляд приводів гідростанцій.
    - Основна частина: проєктування редуктора для двох насосів.
  drawings: [загальний вигляд гідростанції;, складальне креслення редуктора.]
  plan:
    - {stage: Огляд мобільних гідростанцій, date: 6.3}
    - {stage: Проєктний розрахунок, date: 24.04.2026}
abstract:
  keywords: редуктор, гідронасос, шестерня, їдкий натр, зубчасте колесо, інерція
  text: |
    Об’єкт розроблення – редуктор потужністю {{ P }}.

    Мета роботи – привести два насоси від одного двигуна.
annotation:
  text: Досліджено жорсткість корпусу.
  keywords: [корпус, жорсткість]
  english: {text: The stiffness of the housing is studied., keywords: [housing, stiffness]}
  publications:
    - Прізвище І. Б. Назва статті. *Назва журналу*. 2025. № 1. С. 1–9.
abbreviations:
  ККД: коефіцієнт корисної дії
  CAD: система автоматизованого проєктування
  ДВЗ: двигун внутрішнього згоряння
symbols: true
"""


class Arranged:
    """`{{ x }}` prints as `x`."""

    def __init__(self, folder, note, body=BODY, files=None, symbols=()):
        self.report = report = Report()
        write_files(folder, {"note.yaml": note, "body.md": body, **(files or {})})
        self.project = project = load_project(folder, report)
        self.layout = layout = load_layout(project, report)
        reader, around = ProseReader(layout, project.files, report), surroundings()
        blocks = [block for part in project.chapters[0].parts for block in reader.blocks(part, around)]
        number(blocks, layout, report)
        self.body = split_sections(blocks, body_sheets(project, layout, report))
        self.material = FrontMaterial(
            lambda field: reader.inlines(field, around),
            lambda field: reader.text_blocks(field, around),
            symbols,
        )
        self.sections = arrange(project, layout, self.body, self.material, report)

    @property
    def document(self):
        layout = self.layout
        styles = styles_in_use(layout, self.sections)
        return t.Document("Note", "", layout.language.code, layout.font, styles, self.sections)

    @property
    def faults(self):
        return faults(self.report)

    def of(self, role):
        return [section for section in self.sections if section.role == role]

    def lines(self, role, index=0):
        return plain_blocks(self.of(role)[index].blocks).replace("\u00a0", " ").split("\n")
