"""A preview server on loopback, with the site's own 404 page."""

import errno
import os
from contextlib import suppress
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from generator.errors import PowerSumsError

HOST = "127.0.0.1"


class PreviewHandler(SimpleHTTPRequestHandler):
    # One connection serves many files, as on a real host.
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def handle(self) -> None:
        with suppress(ConnectionError):  # The reader left before the page arrived.
            super().handle()

    def translate_path(self, path: str) -> str:
        root, target = Path(self.directory), Path(super().translate_path(path))
        hidden = any(part.startswith(".") for part in target.relative_to(root).parts)
        if hidden or "\0" in str(target) or not target.resolve().is_relative_to(root):
            return ""  # No such file, so the answer is the 404 page.
        return str(target)

    def list_directory(self, path: str | os.PathLike[str]) -> None:
        self.send_error(HTTPStatus.NOT_FOUND)

    def send_error(self, code: int, message: str | None = None, explain: str | None = None) -> None:
        page = Path(self.directory, "404.html")
        if code != HTTPStatus.NOT_FOUND or not page.is_file():
            super().send_error(code, message, explain)
            return
        body = page.read_bytes()
        self.send_response(code)
        self.send_header("Content-Type", "text/html; charset=utf-8")
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        if self.command != "HEAD":
            self.wfile.write(body)

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")  # A rebuild shows on the next reload.
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        """A line for every font and script would bury the address."""


class PreviewServer(ThreadingHTTPServer):
    # On Windows this option would let two servers share a port unnoticed.
    allow_reuse_address = os.name != "nt"
    request_queue_size = 64


def preview_server(folder: Path, port: int) -> PreviewServer:
    if not (folder / "index.html").is_file():
        raise PowerSumsError(f"{folder}: holds no site; build one, or name the folder that has it")
    try:
        return PreviewServer((HOST, port), partial(PreviewHandler, directory=str(folder.resolve())))
    except OSError as error:
        reason = "is busy" if error.errno == errno.EADDRINUSE else f"failed: {error.strerror}"
        raise PowerSumsError(f"port {port} {reason}; choose another with --port") from error
