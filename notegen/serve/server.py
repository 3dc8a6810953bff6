"""Runs the preview until it is interrupted."""

import socket
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from threading import Event
from types import FrameType

import uvicorn

from notegen.diagnostics import Problem
from notegen.driver.calculation import Job
from notegen.driver.watching import Watcher
from notegen.messages import Message
from notegen.serve.app import application
from notegen.serve.guard import LOOPBACK, Guard
from notegen.serve.session import Session

_USUAL_PORT = 8765
_SPARE_PORTS = 20


class _Server(uvicorn.Server):
    """Tells the open event streams to end, or it would wait for them for ever."""

    def __init__(self, config: uvicorn.Config, stop: Event) -> None:
        super().__init__(config)
        self._stop = stop

    def handle_exit(self, sig: int, frame: FrameType | None) -> None:
        self._stop.set()
        super().handle_exit(sig, frame)


def serve(job: Job, port: int | None, language: str, ready: Callable[[str], None]) -> None:
    """`ready` is given the page's address. Ctrl+C ends it with `KeyboardInterrupt`, after clearing up."""
    watcher, stop = Watcher(job.path), Event()
    with _listener(port) as listener, closing(Session(job)) as session, ThreadPoolExecutor(1) as pool:
        port = int(listener.getsockname()[1])
        app = Guard(application(session, language, stop), port)
        config = uvicorn.Config(
            app, lifespan="off", ws="none", log_level="error", server_header=False, proxy_headers=False
        )
        server = _Server(config, stop)

        def follow() -> None:
            try:
                for _ in watcher.saves(stop):
                    session.refresh()
            finally:
                stop.set()
                server.should_exit = True

        following = pool.submit(follow)
        try:
            ready(f"http://{LOOPBACK}:{port}/")
            server.run([listener])
        finally:
            stop.set()
        following.result()


def _listener(port: int | None) -> socket.socket:
    """On the port asked for, or with none, on the first free one from the usual port up."""
    ports = range(_USUAL_PORT, _USUAL_PORT + _SPARE_PORTS) if port is None else [port]
    for candidate in ports:
        try:
            return socket.create_server((LOOPBACK, candidate))
        except OSError:
            continue
    raise Problem(Message("serve.port-busy", port=ports[0]))
