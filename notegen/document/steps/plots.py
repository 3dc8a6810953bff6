"""Draws the figure of a `plot` statement."""

import io
import pickle
import re
from collections.abc import Callable
from functools import partial
from typing import Literal

from notegen.cache import file_identity, remembered
from notegen.calc.events import Curves, Plotted, Series
from notegen.calc.names import Symbol
from notegen.calc.scope import Phrase
from notegen.calc.syntax.options import Options
from notegen.calc.values import Quantity
from notegen.diagnostics import error, located
from notegen.document import tree as t
from notegen.document.fonts import text_font
from notegen.document.images import load_image
from notegen.document.steps.inline import as_clause, capitalised
from notegen.document.steps.result_tables import caption_of
from notegen.document.steps.voice import Voice
from notegen.document.traversal import inlines_within
from notegen.figures.canvas import Canvas
from notegen.figures.plots import Axis, draw_curves
from notegen.figures.render import Lettering, render
from notegen.messages import Message


def figure(step: Plotted, voice: Voice) -> t.Figure:
    manner, language = step.manner, voice.layout.language
    fonts = tuple(text_font(voice.layout.font).files)
    with located(manner.span):
        image = _image(step, voice, Lettering(language.code, language.decimal, fonts, language.units))
    if width := manner.options.get("width"):
        if not re.fullmatch(r"[1-9]\d{0,2}%", width.text):
            raise error(Message("syntax.option-width"), width.span)
        share = int(width.text[:-1]) / 100
        image = t.Image(image.data, image.format, image.width * share, image.height * share)
    legend = manner.options.get("legend")
    kind: Literal["graph", "figure"] = "graph" if isinstance(step.subject, Curves) else "figure"
    return t.Figure(
        image,
        caption_of(voice.phrase(step.caption), manner),
        voice.phrase(Phrase(legend, manner.view)) if legend else [],
        category="scheme" if "scheme" in manner.options else kind,
        span=manner.span,
    )


def _image(step: Plotted, voice: Voice, lettering: Lettering) -> t.Image:
    """A figure is drawn again only when its data has changed."""
    subject = step.subject

    def drawn(draw: Callable[[Canvas], None]) -> t.Image:
        return load_image(render(draw, lettering), "plot.pdf")

    if isinstance(subject, Curves):
        curves = _curves(subject, step.manner.options, voice)
        draw, data = partial(drawn, curves), repr(curves.keywords).encode("utf-8", "surrogatepass")
    else:
        draw = partial(drawn, lambda canvas: subject.kernel.run(canvas, *subject.arguments))
        module = subject.kernel.function.__module__
        # What a project's own code draws may depend on anything at all.
        if not module.startswith("notegen."):
            return draw()
        data = _pickled((module, subject.kernel.name, subject.arguments))
    setting = (lettering.language, lettering.decimal, dict(lettering.unit_names))
    return remembered("figure", data + _pickled((setting, [*map(file_identity, lettering.font_files)])), draw)


def _pickled(value: object) -> bytes:
    """Equal values give equal bytes, whichever of their parts are the same object."""
    stream = io.BytesIO()
    pickler = pickle.Pickler(stream)
    pickler.fast = True
    pickler.dump(value)
    return stream.getvalue()


def _curves(subject: Curves, options: Options, voice: Voice) -> partial[None]:
    y_label = options.get("y_label")
    return partial(
        draw_curves,
        abscissa=_axis(subject.abscissa, voice),
        curves=[_axis(curve, voice) for curve in subject.ordinates],
        y_label=y_label.text if y_label else "",
        marks="marks" in options,
        points="points" in options,
        bars="bars" in options,
        log_x="log_x" in options,
        log_y="log_y" in options,
    )


def _axis(series: Series, voice: Voice) -> Axis:
    words = inlines_within(capitalised(as_clause(voice.phrase(series.title))))
    title = "".join(node.text for node in words if isinstance(node, t.Text)).strip()
    symbol, values = str(series.symbol) if isinstance(series.symbol, Symbol) else "", series.values
    if isinstance(values, Quantity):
        return Axis(tuple((values.array / values.unit.factor).tolist()), title, symbol, values.unit.ascii)
    return Axis(values.items, title, symbol, "")
