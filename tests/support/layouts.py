"""Page styles for tests that need no project on disk."""

from msgspec.structs import replace

from notegen.diagnostics import Report, Span
from notegen.document.layout.credits import Credits, People
from notegen.document.layout.load import shipped_layout
from notegen.document.layout.sheets import page_styles
from notegen.project.model import Field


def typed(text):
    return Field(text, Span.of_text("note.yaml", text))


def sample_pages(
    layout_name="eskd", side_columns=False, title="Вал живильного насоса", designation="КП.131.000.00 ПЗ"
):
    layout = shipped_layout(layout_name)
    stamp = layout.settings.stamp.model_copy(update={"side_columns": side_columns})
    layout = replace(layout, settings=layout.settings.model_copy(update={"stamp": stamp}))
    people = People(author=typed("Прізвище І. Б."), checker=typed("Керівник І. Б."))
    credits = Credits(typed(title), typed(designation), people, (typed("Університет, гр. ГМ-11"),))
    pages = page_styles(layout, credits, Report())
    body = pages.body
    return {
        "title": pages.title,
        "first": pages.first,
        "portrait": body.portrait,
        "turned": body.turned,
        "a3": body.a3,
    }
