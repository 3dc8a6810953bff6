"""What the page shows, kept up with the files and the form."""

from collections.abc import Callable, Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from threading import RLock

from msgspec import Struct, field
from msgspec.structs import replace

from notegen.calc.names import canonical
from notegen.diagnostics import Diagnostic, Problem, Report
from notegen.driver.calculation import Calculation, Job, calculate
from notegen.driver.composition import compose
from notegen.driver.watching import surviving
from notegen.messages import Message
from notegen.project.loader import load_project
from notegen.serve import form as forms
from notegen.serve.checks import Check, checks_of
from notegen.serve.pages import ShownNote, Typesetter


class State(Struct, frozen=True):
    case: str
    tried: Mapping[str, str] = field(default_factory=dict)
    """Values that no file has, by canonical name."""
    busy: bool = True
    form: forms.Form | None = None
    diagnostics: tuple[Diagnostic, ...] = ()
    # These two are of the last build without errors.
    note: ShownNote | None = None
    checks: tuple[Check, ...] = ()


class Session:
    """All work runs on one thread, in turn. `state` is replaced whole, so any thread may read it."""

    def __init__(self, job: Job) -> None:
        tried = {canonical(setting.name.text): setting.value.text for setting in job.overrides}
        self.state = State(job.case or forms.DEFAULT_CASE, tried)
        self.listeners: set[Callable[[], object]] = set()
        """Called, from any thread, when the state has changed."""
        self._job = job
        self._turn = 0
        self._lock = RLock()
        self._worker = ThreadPoolExecutor(1)
        self._typesetter = Typesetter()

    def refresh(self) -> None:
        """Build again; a build that is under way is dropped at its next stage."""
        with self._lock:
            self._turn += 1
            self._publish(replace(self.state, busy=True))
            self._worker.submit(self._build, self._turn)

    def choose(self, case: str | None, values: Mapping[str, str]) -> None:
        """Try a case or values. An empty value, or the one in the file, ends that trial."""
        with self._lock:
            state = self.state
            entries = state.form.entries if state.form else {}
            tried = dict(state.tried)
            for name, text in values.items():
                key = canonical(name)
                tried[key] = text.strip()
                if not tried[key] or (key in entries and entries[key].written == tried[key]):
                    del tried[key]
            self.state = replace(state, case=state.case if case is None else case, tried=tried)
            self.refresh()

    def save(self) -> Future[Report]:
        """Write the tried values into note.yaml. The report has errors if nothing was written."""
        return self._worker.submit(self._save)

    def file(self, kind: str) -> Future[bytes | Report]:
        note = self.state.note

        def printed() -> bytes | Report:
            with surviving(report := Report()):
                if not note:
                    raise Problem(Message("serve.nothing-yet"))
                return note.file(kind)
            return report

        return self._worker.submit(printed)

    def close(self) -> None:
        with self._lock:
            self._turn += 1
        self._worker.shutdown(cancel_futures=True)
        self._typesetter.close()

    def _publish(self, state: State) -> None:
        self.state = state
        for listener in tuple(self.listeners):
            listener()

    def _build(self, turn: int) -> None:
        if turn != self._turn:
            return
        report, note, checks = Report(), None, self.state.checks
        with surviving(report):
            calculation = self._calculate(report)
            if turn != self._turn:
                return
            composition = compose(calculation)
            if turn != self._turn:
                return
            with ThreadPoolExecutor(1) as pool:
                # Typst lets Python run while it lays the pages out.
                pages = pool.submit(self._typesetter.pages, composition.document)
                listed = checks_of(calculation)
            note, checks = ShownNote(calculation, composition, pages.result()), listed
        with self._lock:
            if turn == self._turn:
                found, note = tuple(report.diagnostics), note or self.state.note
                self._publish(replace(self.state, busy=False, diagnostics=found, note=note, checks=checks))

    def _calculate(self, report: Report) -> Calculation:
        state = self.state
        job = replace(self._job, case=state.case, overrides=forms.as_overrides(state.tried))
        try:
            calculation = calculate(job, report=report)
        except Exception:
            # The form is most needed when a value is what is wrong.
            with surviving(Report()):
                self._show_form(forms.form_of(load_project(job.path, Report()), state.case))
            raise
        self._show_form(forms.form_of(calculation.project, state.case))
        return calculation

    def _show_form(self, form: forms.Form) -> None:
        """A value that was edited in the file ends its trial: the later word wins."""
        with self._lock:
            old, tried = self.state.form, dict(self.state.tried)
            for key in tried.keys() & old.entries.keys() if old and old.case == form.case else ():
                if old and (key not in form.entries or form.entries[key].written != old.entries[key].written):
                    del tried[key]
            ended = tried != self.state.tried
            self._publish(replace(self.state, form=form, tried=tried))
            if ended:
                self.refresh()

    def _save(self) -> Report:
        state, report = self.state, Report()
        entries = state.form.entries if state.form else {}
        values = {key: text for key, text in state.tried.items() if key in entries}
        with surviving(report):
            if not (state.form and values):
                raise Problem(Message("serve.nothing-to-save"))
            forms.save(self._job, state.form, values)
            saved = {key: replace(entries[key], written=text) for key, text in values.items()}
            with self._lock:
                tried = {key: text for key, text in self.state.tried.items() if values.get(key) != text}
                form = replace(state.form, entries={**entries, **saved})
                self.state = replace(self.state, tried=tried, form=form)
                self.refresh()
        return report
