"""The preview's addresses. None of them takes a file name: all is served from memory."""

import asyncio
import json
from collections.abc import AsyncIterator, Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from threading import Event
from typing import Annotated

import pydantic
from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, Response, StreamingResponse
from starlette.routing import Route

from notegen.diagnostics import Report
from notegen.serve.session import Session
from notegen.serve.view import diagnostics_view, state_view, words

_ASSETS = Path(__file__).parent / "page"
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_DOWNLOADS = {
    "pdf": ("note.pdf", "application/pdf"),
    "docx": ("note.docx", "application/vnd.openxmlformats-officedocument.wordprocessingml.document"),
    "tex": ("note-latex.zip", "application/zip"),
}
_PAGE_HEADERS = {
    # Inert even when it is opened in a tab of its own.
    "content-security-policy": "default-src 'none'; img-src data:; style-src 'unsafe-inline'; sandbox",
    "cache-control": "private, max-age=3600, immutable",
}
_STOP_CHECK_SECONDS = 0.2

_Line = Annotated[str, pydantic.StringConstraints(max_length=2000, pattern=r"^[^\x00-\x08\x0a-\x1f\x7f]*$")]


class _Choice(pydantic.BaseModel, extra="forbid"):
    case: _Line | None = None
    values: dict[_Line, _Line] = pydantic.Field(default_factory=dict)


def application(session: Session, language: str, stop: Event) -> Starlette:
    answers = _Answers(session, stop)
    routes = [
        Route("/wording", _fixed(partial(JSONResponse, {"language": language, "words": words()}))),
        Route("/events", answers.events),
        Route("/pages/{digest}.svg", answers.page),
        Route("/download/{kind}", answers.download),
        Route("/try", answers.choose, methods=["POST"]),
        Route("/save", answers.save, methods=["POST"]),
    ]
    for path in sorted(_ASSETS.iterdir()):
        if path.suffix in _TYPES:
            asset = partial(Response, path.read_bytes(), media_type=_TYPES[path.suffix])
            routes.append(Route("/" if path.name == "index.html" else f"/{path.name}", _fixed(asset)))
    return Starlette(routes=routes)


def _fixed(response: Callable[[], Response]) -> Callable[[Request], object]:
    async def answer(_request: Request) -> Response:
        return response()

    return answer


def _refusal(report: Report) -> Response:
    errors = [found for found in report.diagnostics if found.severity == "error"]
    return JSONResponse({"diagnostics": diagnostics_view(errors)}, 409)


class _Answers:
    def __init__(self, session: Session, stop: Event) -> None:
        self._session, self._stop = session, stop

    async def events(self, _request: Request) -> Response:
        return StreamingResponse(self._states(), media_type="text/event-stream")

    async def _states(self) -> AsyncIterator[str]:
        changed, loop, sent = asyncio.Event(), asyncio.get_running_loop(), None

        def wake() -> None:
            with suppress(RuntimeError):  # The loop has closed.
                loop.call_soon_threadsafe(changed.set)

        self._session.listeners.add(wake)
        try:
            while not self._stop.is_set():
                changed.clear()
                if self._session.state is not sent:
                    sent = self._session.state
                    yield f"retry: 1000\ndata: {json.dumps(state_view(sent))}\n\n"
                with suppress(TimeoutError):
                    await asyncio.wait_for(changed.wait(), _STOP_CHECK_SECONDS)
        finally:
            self._session.listeners.discard(wake)

    async def page(self, request: Request) -> Response:
        note = self._session.state.note
        for page in note.pages if note else ():
            if page.digest == request.path_params["digest"]:
                return Response(page.svg, media_type=_TYPES[".svg"], headers=_PAGE_HEADERS)
        raise HTTPException(404)

    async def download(self, request: Request) -> Response:
        if (kind := request.path_params["kind"]) not in _DOWNLOADS:
            raise HTTPException(404)
        data = await asyncio.wrap_future(self._session.file(kind))
        if isinstance(data, Report):
            return _refusal(data)
        name, media_type = _DOWNLOADS[kind]
        return Response(data, 200, {"content-disposition": f'attachment; filename="{name}"'}, media_type)

    async def choose(self, request: Request) -> Response:
        try:
            choice = _Choice.model_validate_json(await request.body())
        except pydantic.ValidationError:
            raise HTTPException(400) from None
        self._session.choose(choice.case, choice.values)
        return Response(status_code=204)

    async def save(self, _request: Request) -> Response:
        report = await asyncio.wrap_future(self._session.save())
        return _refusal(report) if report.failed else Response(status_code=204)
