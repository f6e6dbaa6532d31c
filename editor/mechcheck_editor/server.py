"""Serves one editor on the loopback address, to whoever has its token."""

import gc
import secrets
import socket
from collections.abc import Callable
from contextlib import suppress

import uvicorn
from pydantic import ValidationError
from starlette.applications import Starlette
from starlette.background import BackgroundTask
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, PlainTextResponse, Response
from starlette.routing import Route

from mechcheck import MechcheckError, Problem
from mechcheck._api.crash import describe_crash
from mechcheck_editor.editor import Ask, Editor

_LOOPBACK = "127.0.0.1"
_MOST_BYTES = 1_000_000
_HEADERS = {
    "Cache-Control": "no-store",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
}
_POLICY = (
    "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'nonce-{}'; "
    "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)


class _Site:
    """Its handlers never wait while they work, so requests are served one after another."""

    def __init__(self, editor: Editor, port: int, token: str) -> None:
        self._editor, self._token = editor, token
        self._hosts = {f"{_LOOPBACK}:{port}", f"localhost:{port}"}

    def _admits(self, request: Request) -> bool:
        """Host turns away a foreign name that resolves here, and Origin a foreign page."""
        host, origin = request.headers.get("host"), request.headers.get("origin")
        is_read = request.method != "POST"
        token = (request.query_params if is_read else request.headers).get("token", "")
        return (
            host in self._hosts
            and (origin == f"http://{host}" or (is_read and origin is None))
            and secrets.compare_digest(token.encode(), self._token.encode())
        )

    async def handle(self, request: Request) -> Response:
        if not self._admits(request):
            return PlainTextResponse("Open the address that mechcheck printed.", 403, _HEADERS)
        try:
            if request.method == "POST":
                return await self._answer(request)
            if request.url.path == "/report":
                return HTMLResponse(self._editor.report(), headers=_HEADERS)
            self._editor.start_afresh()
            editor, nonce = self._editor, secrets.token_urlsafe(16)
            headers = _HEADERS | {"Content-Security-Policy": _POLICY.format(nonce)}
            return HTMLResponse(
                editor.screen.page(editor.draft, editor.checked, nonce), 200, headers
            )
        except MechcheckError as error:
            return PlainTextResponse(str(error), 422, _HEADERS)
        except Exception as error:  # the draft is still there, and can be saved
            return PlainTextResponse(f"mechcheck crashed: {describe_crash(error)}", 500, _HEADERS)

    async def _answer(self, request: Request) -> Response:
        body = b""
        async for chunk in request.stream():
            if len(body := body + chunk) > _MOST_BYTES:
                return PlainTextResponse("The request is too long.", 413, _HEADERS)
        try:
            ask = Ask.model_validate_json(body)
        except ValidationError:
            return PlainTextResponse("The request is not understood.", 400, _HEADERS)
        gc.disable()
        try:
            answer = self._editor.answer(ask)
        except BaseException:
            gc.enable()
            raise
        return JSONResponse(answer, headers=_HEADERS, background=BackgroundTask(self._tidy_up))

    async def _tidy_up(self) -> None:
        """Collecting a check's garbage would delay the answer, so it comes afterwards."""
        gc.enable()
        self._editor.get_ready()


def serve(editor: Editor, port: int, announce: Callable[[str], None]) -> None:
    """Until Ctrl+C."""
    try:
        listener = socket.create_server((_LOOPBACK, port))
    except OSError:
        cause = f"the port {port} cannot be used"
        raise MechcheckError(Problem(cause, "choose another, or leave --port out")) from None
    with listener, suppress(KeyboardInterrupt):
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        port, token = listener.getsockname()[1], secrets.token_urlsafe(24)
        handle = _Site(editor, port, token).handle
        routes = [Route("/", handle), Route("/report", handle)]
        app = Starlette(routes=[*routes, Route("/ask", handle, methods=["POST"])])
        config = uvicorn.Config(
            app, log_level="error", lifespan="off", ws="none", proxy_headers=False
        )
        announce(f"http://{_LOOPBACK}:{port}/?token={token}")
        uvicorn.Server(config).run([listener])
