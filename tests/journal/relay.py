"""A link to the test's PostgreSQL server that can be cut at a commit."""

import re
import select
import socket
from contextlib import suppress
from threading import Thread
from urllib.parse import urlsplit


class Relay:
    def __init__(self, url):
        server = urlsplit(url)
        self._server = (server.hostname, server.port or 5432)
        self._door = socket.create_server(("127.0.0.1", 0))
        self.url = re.sub(r"(?<=[@/])[^@/]+(?=/[^/])", f"127.0.0.1:{self._door.getsockname()[1]}", url, count=1)
        self.url += "&sslmode=disable"
        self.down, self._cut = False, None
        Thread(target=self._accept, daemon=True).start()

    def cut_at_commit(self, happens, stay_down=False):
        self._cut = (happens, stay_down)

    def close(self):
        with suppress(OSError):
            self._door.shutdown(socket.SHUT_RDWR)
        self._door.close()

    def _accept(self):
        with suppress(OSError):
            while True:
                Thread(target=self._carry, args=(self._door.accept()[0],), daemon=True).start()

    def _carry(self, desk):
        inserted = False
        with desk, socket.create_connection(self._server) as server, suppress(OSError):
            while not self.down:
                source = select.select([desk, server], [], [])[0][0]
                if not (data := source.recv(65536)):
                    return
                # Either the server's word that it has committed, or the desk's request that it should.
                if self._cut and (
                    b"COMMIT" in data and source is server if self._cut[0] else inserted and source is desk
                ):
                    self.down, self._cut = self._cut[1], None
                    return
                inserted = source is server and b"INSERT 0 1" in data and self._cut is not None
                (server if source is desk else desk).sendall(data)
