"""Keeps other sites, open in the same browser, away from the preview."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

LOOPBACK = "127.0.0.1"
_HTTP_PORT = 80
_HEADERS = {
    "content-security-policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'"
    ),
    "cross-origin-resource-policy": "same-origin",
    "cross-origin-opener-policy": "same-origin",
    "x-content-type-options": "nosniff",
    "referrer-policy": "same-origin",
    "cache-control": "no-store",
}


class Guard:
    def __init__(self, app: ASGIApp, port: int) -> None:
        self._app = app
        suffix = "" if port == _HTTP_PORT else f":{port}"
        self._hosts = {f"{LOOPBACK}{suffix}", f"localhost{suffix}"}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        answer = self._app if self._admits(scope) else PlainTextResponse("Forbidden", 403)
        await answer(scope, receive, send_with_headers)

    def _admits(self, scope: Scope) -> bool:
        headers = Headers(scope=scope)
        host, reads = headers.get("host", "").lower(), scope["method"] in ("GET", "HEAD")
        # A foreign name that resolves to this computer would make its site same-origin with us.
        if host not in self._hosts:
            return False
        if "origin" in headers or not reads:
            return headers.get("origin") == f"http://{host}"
        # A link elsewhere may lead to the page itself, and to nothing else.
        return scope["path"] == "/" or headers.get("sec-fetch-site", "none") in ("none", "same-origin")
