"""Shrinks a figure so that it shares one page with its legend and caption."""

from collections.abc import Sequence

from msgspec.structs import replace

from notegen.diagnostics import Report
from notegen.document import tree as t
from notegen.document.layout.model import Layout
from notegen.document.length import ZERO, Length
from notegen.document.measure import paragraph_height
from notegen.document.page import Box
from notegen.document.typeset.text import line_room
from notegen.messages import Message

_LEAST_SHARE = 0.25
"""Of the page's height; no caption makes an image smaller."""


def fit_figure(
    figure: t.Figure, above: Sequence[t.Heading | t.Paragraph], area: Box, layout: Layout, report: Report
) -> None:
    """`above` is what must stay on the figure's page, such as the head of an appendix."""
    style, image = layout.styles["figure"], figure.image
    texts = [(_printed(block), block.style or "body") for block in above] + _texts_below(figure)
    taken = sum((_height(content, name, area.width, layout) for content, name in texts), ZERO)
    # The line that holds the image adds its own depth.
    height = area.height - taken - style.before - style.after - style.pitch
    if height < (least := area.height * _LEAST_SHARE):
        if image.height > height:
            report.warn(Message("typeset.tall-caption"), figure.span)
        height = least
    excess = max(image.width.mm / line_room(style, area.width).mm, image.height.mm / height.mm)
    if excess > 1:
        figure.image = replace(image, width=image.width / excess, height=image.height / excess)


def _printed(block: t.Heading | t.Paragraph) -> list[t.Inline]:
    if isinstance(block, t.Paragraph):
        return block.content
    status: list[t.Inline] = [t.LineBreak(), t.Text(block.status)] if block.status else []
    gap = t.LineBreak() if block.stacked or block.status else t.Text(" ")
    return [t.Text(block.prefix + block.number + block.suffix), *status, gap, *block.content]


def _texts_below(figure: t.Figure) -> list[tuple[list[t.Inline], str]]:
    texts = [(figure.legend, "figure-legend")] if figure.legend else []
    if caption := figure.caption:
        label = t.Text(caption.prefix + (caption.number.text if caption.number else "") + caption.separator)
        if caption.stacked:
            return [*texts, ([label], "figure-label"), (caption.content, "figure-caption")]
        texts.append(([label, *caption.content], "figure-caption"))
    return texts


def _height(content: list[t.Inline], style_name: str, width: Length, layout: Layout) -> Length:
    style = layout.styles[style_name]
    return style.before + paragraph_height(content, style, width, layout.font) + style.after
