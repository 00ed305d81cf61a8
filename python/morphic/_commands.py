"""Runs a command from the description that the command line and experiments read too."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple, TypeVar

from . import _arguments, _core
from ._table import Table
from ._wording import reworded

_Method = TypeVar("_Method", bound=Callable[..., Any])
_HELPS = _core.helps()


class Outcome(NamedTuple):
    table: Table
    written: str
    files: dict[str, str]
    subject: _core.Subject | None


def with_its_help(method: _Method) -> _Method:
    method.__doc__ = reworded(_HELPS[method.__name__]) + "\n\n" + (method.__doc__ or "")
    return method


def run(
    name: str, options: Mapping[str, Any], subject: _core.Subject | None = None, *, in_own_format: bool = False,
    second: _core.Subject | None = None, terms: list[int] | None = None, session: _core.Session | None = None,
) -> Outcome:
    typed = {key: _arguments.option(key, value) for key, value in options.items() if value is not None}
    engine = typed.pop("engine", ["auto"])[0]
    found = _core.run(name, typed, subject, engine, in_own_format, second, terms, session)
    return Outcome(Table(*found[:3]), *found[3:])
