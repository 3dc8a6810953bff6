"""Finds the errors in a note's text when its calculation has failed, so that one run shows both."""

from notegen.calc.evaluation import Evaluation
from notegen.calc.events import Text
from notegen.diagnostics import Report
from notegen.document.layout.load import load_layout
from notegen.document.prose import ProseReader
from notegen.document.steps.voice import Voice
from notegen.project.loader import Project


def proofread(project: Project, evaluation: Evaluation, report: Report) -> None:
    """References are left for the next run: a step that failed has left no label."""
    with report.collecting():
        layout = load_layout(project, report)
        voice = Voice(evaluation, layout, ProseReader(layout, project.files, report), report)
        for event in evaluation.events:
            if isinstance(event, Text):
                voice.reader.blocks(event.prose, voice.surroundings(event.view, event.heading_shift))
