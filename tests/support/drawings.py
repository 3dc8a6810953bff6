"""The drawings that a note asks kernels for."""

from pathlib import Path

from notegen.calc.events import Plotted, Used
from notegen.calc.values import Drawing
from notegen.driver.calculation import Job, calculate, typed_overrides


def drawings_of(project, case=None, overrides=None, allow_python=False):
    """Each as a function of a canvas, by the name of its kernel."""
    calculation = calculate(Job(Path(project), case, typed_overrides(overrides), allow_python))
    return dict(_drawings(calculation.evaluation.events))


def _drawings(events):
    for event in events:
        if isinstance(event, Used):
            yield from _drawings(event.events)
        elif isinstance(event, Plotted) and isinstance(subject := event.subject, Drawing):
            yield subject.kernel.name, lambda canvas, s=subject: s.kernel.run(canvas, *s.arguments)
