"""Counts what the steps of a calculation will print, before any time is spent on printing them."""

from collections.abc import Iterable

from notegen.calc import events as e
from notegen.calc.values import Quantity, Texts, Value
from notegen.diagnostics import Span
from notegen.document.volume import Volume

_POINTS_TO_A_BAR = 100


def weigh(events: Iterable[e.Event], volume: Volume) -> None:
    for event in events:
        match event:
            case e.Used():
                weigh(event.events, volume)
            case e.Approximated():
                weigh((*event.first, *event.last), volume)
                volume.add("cells", event.count * len(event.passes), event.manner.span)
            case e.ColumnTable():
                for column in event.columns:
                    volume.add("cells", len(column.values) + 1, event.manner.span)
                    volume.add("characters", _characters(column.values), event.manner.span)
            case e.ValueTable():
                volume.add("cells", sum(len(row.values) + 2 for row in event.rows), event.manner.span)
            case e.Plotted():
                volume.add("plots", 1, event.manner.span)
                curves = event.subject.ordinates if isinstance(event.subject, e.Curves) else ()
                each = _POINTS_TO_A_BAR if "bars" in event.manner.options else 1
                volume.add("points", each * sum(len(curve.values) for curve in curves), event.manner.span)
            case e.Checked() | e.Summary():
                volume.add("steps", 1, event.manner.span)
            case e.Stated() | e.Computed() | e.Accepted() | e.LookedUp() | e.Searched():
                volume.add("steps", 1, event.binding.span)
                if isinstance(event, e.Stated):
                    weigh_value(event.binding.value, volume, event.binding.span)


def weigh_value(value: Value, volume: Volume, span: Span | None) -> None:
    volume.add("pieces", len(value) if isinstance(value, Quantity | Texts) else 1, span)
    volume.add("characters", _characters(value), span)


def _characters(value: Value) -> int:
    return (
        sum(map(len, value.items))
        if isinstance(value, Texts)
        else len(value)
        if isinstance(value, str)
        else 0
    )
