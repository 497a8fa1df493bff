"""Finished files, waiting to be downloaded.

They lie in nameless temporary files, which the system removes however the program ends.
"""

import secrets
import threading
import weakref
from collections.abc import Iterator
from pathlib import PurePath
from tempfile import TemporaryFile
from typing import Generic, TypeVar

from flask import abort

_CHUNK = 2**20
ItemT = TypeVar("ItemT")


class Download:
    def __init__(self, name: str, contents: bytes = b"") -> None:
        self.name = name
        self.file = TemporaryFile(prefix="reportgen-")  # noqa: SIM115 - closed with this object
        self.file.write(contents)
        self._position = threading.Lock()
        weakref.finalize(self, self.file.close)

    @property
    def format(self) -> str:
        return PurePath(self.name).suffix.lstrip(".").upper()

    @property
    def size(self) -> int:
        with self._position:
            return self.file.seek(0, 2)

    def chunks(self) -> Iterator[bytes]:
        for start in range(0, self.size, _CHUNK):
            with self._position:
                self.file.seek(start)
                chunk = self.file.read(_CHUNK)
            yield chunk


class Shelf(Generic[ItemT]):
    """Holds the latest items, each under a name that cannot be guessed."""

    def __init__(self, room: int) -> None:
        self._room = room
        self._items: dict[str, ItemT] = {}
        self._lock = threading.Lock()

    def put(self, item: ItemT) -> str:
        token = secrets.token_urlsafe(16)
        with self._lock:
            self._items[token] = item
            if len(self._items) > self._room:
                del self._items[next(iter(self._items))]
        return token

    def get(self, token: str) -> ItemT:
        return self._items.get(token) or abort(410)
