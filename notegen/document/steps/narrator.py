"""Walks the events of an evaluation and turns each into blocks."""

from collections.abc import Sequence

from msgspec import Struct, field
from msgspec.structs import replace

from notegen.calc import events as e
from notegen.document import tree as t
from notegen.document.steps import result_tables, sentences
from notegen.document.steps.formulas import FormulaIndex, FormulaWriter, run_on
from notegen.document.steps.inline import Content, capitalised, ends_in_colon, separated
from notegen.document.steps.legends import Glossary, SymbolRegister
from notegen.document.steps.plots import figure
from notegen.document.steps.voice import Voice
from notegen.document.steps.weighing import weigh

_DEEPEST_HEADING = 4
_MOST_PASSES_ACROSS = 5


class Narration(Struct):
    blocks: list[t.Block] = field(default_factory=list)
    symbols: SymbolRegister = field(default_factory=SymbolRegister)


def narrate(voice: Voice) -> Narration:
    """Errors go to the voice's report; a note that is too large raises `NoteError`."""
    weigh(voice.evaluation.events, voice.reader.volume)
    narration = Narration()
    writer = FormulaWriter(
        voice, Glossary(voice, narration.symbols), FormulaIndex(), voice.evaluation.scope, False
    )
    _Narrator(narration, writer).tell(voice.evaluation.events)
    voice.reader.volume.raise_refusal()
    return narration


class _Narrator:
    def __init__(self, narration: Narration, writer: FormulaWriter) -> None:
        self._narration = narration
        self._blocks = narration.blocks
        self._writer = writer
        self._voice = writer.voice

    def tell(self, events: Sequence[e.Event]) -> None:
        found: list[e.LookedUp] = []
        for previous, event, following in zip((None, *events), events, (*events[1:], None), strict=False):
            self._voice.reader.volume.raise_refusal()
            with self._voice.report.collecting():
                if not isinstance(event, e.LookedUp):
                    self._event(event, previous)
                    continue
                found.append(event)
                self._writer.glossary.printed(event.binding, event.binding.span)
                if not (
                    isinstance(following, e.LookedUp)
                    and sentences.same_source(event.provenance, following.provenance)
                ):
                    steps, found = found, []
                    self._blocks.append(t.Paragraph(sentences.looked_up(steps, self._voice)))

    def _event(self, event: e.Event, previous: e.Event | None) -> None:
        voice, blocks, glossary = self._voice, self._blocks, self._writer.glossary
        has_lead_in = isinstance(previous, e.Text) and ends_in_colon(blocks[-1] if blocks else None)
        match event:
            case e.Text():
                self._text(event)
            case e.Stated():
                # A given value is explained again under the first formula that needs it.
                glossary.printed(event.binding, event.binding.span, explained=event.binding.kind != "given")
                runs_on = (
                    event.binding.kind != "given"
                    and isinstance(previous, e.Stated)
                    and previous.binding.kind != "given"
                )
                self._sentence(sentences.stated(event, voice), runs_on)
            case e.Accepted() | e.Searched():
                glossary.printed(event.binding, event.binding.span)
                self._sentence(self._choice(event, previous))
            case e.Computed() | e.Checked():
                self._formula(event, has_lead_in)
            case e.Approximated():
                self._approximations(event)
            case e.Used():
                self._use(event)
            case e.ColumnTable():
                blocks.append(result_tables.column_table(event, voice))
            case e.ValueTable():
                blocks.append(result_tables.value_table(event, voice))
            case e.Summary():
                blocks.append(result_tables.summary_table(event, voice))
            case e.Plotted():
                self._figure(event)

    def _figure(self, event: e.Plotted) -> None:
        # Should the drawing fail, its label still stands, and the references to it add no errors.
        self._blocks.append(t.Listing([], result_tables.caption_of([], event.manner)))
        self._blocks[-1] = figure(event, self._voice)

    def _choice(self, event: e.Accepted | e.Searched, previous: e.Event | None) -> Content:
        if isinstance(event, e.Searched):
            return sentences.searched(event, self._voice)
        just_explained = isinstance(previous, e.Computed) and previous.binding is event.binding
        binding = replace(event.binding, meaning=None) if just_explained else event.binding
        return sentences.accepted(replace(event, binding=binding), self._voice)

    def _formula(self, event: e.Computed | e.Checked, has_lead_in: bool) -> None:
        writer, last = self._writer, self._blocks[-1] if self._blocks else None
        new = (
            writer.computed(event, has_lead_in)
            if isinstance(event, e.Computed)
            else writer.checked(event, has_lead_in)
        )
        if has_lead_in and isinstance(last, t.Paragraph):
            last.keep_with_next = True
        if isinstance(last, t.Equation) and isinstance(new[0], t.Equation):
            run_on(last, new[0])
        self._blocks += new

    def _sentence(self, content: Content, runs_on: bool = False) -> None:
        last = self._blocks[-1] if self._blocks else None
        if runs_on and isinstance(last, t.Paragraph):
            last.content = separated([last.content, content], " ")
        else:
            self._blocks.append(t.Paragraph(content))

    def _text(self, event: e.Text) -> None:
        new = self._voice.reader.blocks(
            event.prose, self._voice.surroundings(event.view, event.heading_shift)
        )
        if any(isinstance(block, t.Heading) and block.level == 1 for block in new):
            self._writer.glossary = Glossary(self._voice, self._narration.symbols)
        while self._voice.quoted:
            self._writer.glossary.printed(self._voice.quoted.pop(), None, explained=False)
        self._blocks += new

    def _use(self, event: e.Used) -> None:
        if event.heading:
            level, title, label = event.heading
            name = t.Label(label.text, event.scope.path[:-1], label.span) if label else None
            content = capitalised(self._voice.phrase(title))
            self._blocks.append(
                t.Heading(min(level, _DEEPEST_HEADING), content, label=name, span=title.words.span)
            )
        glossary = Glossary(self._voice, self._narration.symbols)
        writer = replace(
            self._writer, glossary=glossary, owner=event.scope, brief=event.brief or self._writer.brief
        )
        with self._voice.report.revising(lambda found: event.method.at_call(found, event.call)):
            _Narrator(self._narration, writer).tell(event.events)

    def _approximations(self, event: e.Approximated) -> None:
        voice = self._voice
        if event.count > 1:
            self._blocks.append(t.Paragraph(voice.say("first_pass"), keep_with_next=True))
            self.tell(event.first)
            self._blocks.append(
                t.Paragraph(voice.say("last_pass", count=str(event.count)), keep_with_next=True)
            )
        self.tell(event.last)
        reason = (
            voice.say("converged", condition=voice.numbers(event.condition, formulas=True))
            if event.condition
            else []
        )
        if event.count == 1 or not event.passes:
            self._blocks += [t.Paragraph(reason)] if reason else []
            return
        label = self._writer.index.new_label("tbl", event.manner)
        self._sentence(separated([reason, voice.say("passes_mention", number=[t.Reference(label)])], " "))
        columns = (
            result_tables.counting(voice.layout.language.words["pass"], event.count, voice.evaluation.digits),
            *event.passes,
        )
        across = event.count <= _MOST_PASSES_ACROSS and len(event.passes) > event.count
        caption = result_tables.caption_of(
            voice.phrase(event.caption) or voice.say("passes_caption"), event.manner, label
        )
        self._blocks.append(
            result_tables.finished(
                *result_tables.column_rows(columns, across, voice), caption, event.manner, voice
            )
        )
