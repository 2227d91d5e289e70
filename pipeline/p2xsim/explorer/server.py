"""Serving the page to this computer's own browser, and to nobody else."""

import asyncio
import threading
from collections.abc import Callable
from typing import Any

from bokeh.document import Document
from bokeh.resources import Resources
from bokeh.server.server import BaseServer
from bokeh.server.tornado import BokehTornado
from tornado import httpserver, ioloop, netutil, web

from p2xsim.errors import InputError
from p2xsim.explorer.page import Page
from p2xsim.explorer.runner import Runner

HOST = "127.0.0.1"


class _Local(BokehTornado):
    """Bokeh checks the origin of a websocket alone, and lets the environment widen that."""

    hosts: tuple[str, ...] = ()

    def find_handler(self, request: Any, **options: Any) -> Any:
        origin = request.headers.get("Origin", f"http://{request.host}")
        if request.host in self.hosts and origin == f"http://{request.host}":
            return super().find_handler(request, **options)
        return self.get_handler_delegate(request, web.ErrorHandler, {"status_code": 403})

    def resources(self, absolute_url: Any = None) -> Resources:
        return Resources(mode="server", root_url="/", components=["bokeh", "bokeh-widgets"])

    def log_request(self, handler: Any) -> None:
        """The terminal shows the address, and nothing else."""


class Server:
    """It runs in a thread of its own, since a notebook's is busy with the notebook."""

    def __init__(self, make_page: Callable[[Document], Page], port: int | None) -> None:
        if port is not None and not 0 <= port <= 65535:
            raise InputError(f"a port lies between 1 and 65535, and this is {port}")
        try:
            sockets = netutil.bind_sockets(port or 0, HOST)
        except OSError as error:
            raise InputError(
                f"cannot listen on port {port}: {error.strerror}. Drop --port for a free one"
            ) from None
        self.port: int = sockets[0].getsockname()[1]
        self._make_page, self._runners = make_page, set[Runner]()
        self._ending = threading.Event()
        self.thread = threading.Thread(
            target=lambda: asyncio.run(self._serve(sockets)), daemon=True
        )
        self.thread.start()

    def stop(self) -> None:
        """Close the port, and end every worker."""
        self._ending.set()
        self.thread.join()

    async def _serve(self, sockets: list[Any]) -> None:
        hosts = (f"{HOST}:{self.port}", f"localhost:{self.port}")
        application = _Local({"/": self._open}, extra_websocket_origins=hosts)
        application.hosts = hosts
        http = httpserver.HTTPServer(application)
        http.add_sockets(sockets)
        server = BaseServer(ioloop.IOLoop.current(), application, http)
        server.start()
        while not self._ending.is_set():
            await asyncio.sleep(0.1)
        for runner in list(self._runners):
            runner.close()
        server.stop()

    def _open(self, document: Document) -> None:
        runner = self._make_page(document).runner
        self._runners.add(runner)

        def forget(_: object) -> None:
            self._runners.discard(runner)
            runner.close()

        document.on_session_destroyed(forget)
