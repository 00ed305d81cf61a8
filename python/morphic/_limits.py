from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import SupportsFloat, SupportsIndex

from . import _core


@contextmanager
def limits(*, timeout: SupportsFloat | None = None, max_memory: str | SupportsIndex | None = None) -> Iterator[None]:
    """Within `with`, each call in this thread raises LimitError past so many seconds, or bytes, as in "2G"."""
    outer = seconds, memory = _core.get_limits()
    if timeout is not None:
        seconds = float(timeout)
        if not seconds > 0:
            raise _core.InputError("timeout must be a positive number of seconds")
    if max_memory is not None:
        memory = _core.parse_bytes(str(max_memory))
    _core.set_limits(seconds, memory)
    try:
        yield
    finally:
        _core.set_limits(*outer)
