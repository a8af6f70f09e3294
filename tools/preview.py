"""Serve a built site in the background."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from generator.output.server import PreviewServer, preview_server

# Stopping waits for the server's next poll.
POLL_SECONDS = 0.05


@contextmanager
def serving(folder: Path) -> Iterator[PreviewServer]:
    with preview_server(folder, 0) as server:
        threading.Thread(target=server.serve_forever, args=[POLL_SECONDS], daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
