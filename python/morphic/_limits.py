from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import SupportsFloat, SupportsIndex

from . import _core
from ._numbers import text_of


@contextmanager
def limits(*, timeout: SupportsFloat | None = None, max_memory: str | SupportsIndex | None = None) -> Iterator[None]:
    """Within `with`, each call in this thread raises LimitError past so many seconds, or bytes, as in "2G"."""
    outer = seconds, memory = _core.get_limits()
    if timeout is not None:
        try:
            seconds = float(timeout)
        except OverflowError:
            raise _core.InputError("this timeout is out of range; leave it out for no limit") from None
        if not seconds > 0:
            raise _core.InputError("timeout must be a positive number of seconds")
    if max_memory is not None:
        memory = _core.parse_bytes(text_of(max_memory))
    _core.set_limits(seconds, memory)
    try:
        yield
    finally:
        _core.set_limits(*outer)
