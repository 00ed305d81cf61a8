from __future__ import annotations

import re
import warnings
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, NoReturn, SupportsIndex

from . import _arguments, _core
from ._commands import run
from ._display import Picture, svg_of
from ._table import Table
from ._word import as_word


@dataclass(frozen=True)
class Automaton:
    """`walnut` is its file. It shows as a picture."""

    name: str
    states: int
    walnut: str = field(repr=False)
    dot: str = field(repr=False)

    def _repr_html_(self) -> str | None:
        try:
            return Picture(svg_of(self.dot))._repr_html_()
        except _core.Error as error:
            warnings.warn(str(error))
            return None


class Prover:
    """Runs Walnut's commands, and remembers what they define.

    Each of `words`, as in {"K": "kimberling"}, defines the word K and the system msd_K. `library` is a folder in
    Walnut's layout, or several.
    """

    def __init__(self, words: Mapping[str, Any] | None = None, library: _arguments.Library = ()) -> None:
        subjects = {name: as_word(word)._subject for name, word in (words or {}).items()}
        self._session = _core.Session(_arguments.folders(library), subjects)

    def __reduce__(self) -> NoReturn:
        raise TypeError("a Prover cannot be pickled or copied; make one in each process from its words and script")

    def prove(self, script: str) -> Table:
        """A row for each result, with any warnings as notes. It stops at the first error, and raises it."""
        return run("prove", {"execute": script}, session=self._session).table

    def count(self, formula: str, by: str, at: Iterable[SupportsIndex]) -> Table:
        """For each value of the variable `by`, the number of solutions in the other free variables."""
        values = _arguments.integers("at", at)
        table = run("count", {"formula": formula, "by": by, "at": values or 0}, session=self._session).table
        del table[len(values):]
        return table

    def automaton(self, name: str) -> Automaton:
        """A word such as "T", or a predicate such as "$even"."""
        if not re.fullmatch(r"\$?\w+", name):
            raise _core.InputError(f"{name!r} is not the name of an automaton")
        return Automaton(name, *self._session.automaton(name))


def prove(script: str, words: Mapping[str, Any] | None = None, library: _arguments.Library = ()) -> Table:
    """Runs a Walnut script in a Prover of its own."""
    return Prover(words, library).prove(script)
