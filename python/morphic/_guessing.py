from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from . import _arguments, _core
from ._commands import run
from ._numbers import text_of
from ._table import Table
from ._word import Word, as_word


class Guess(Table):
    """The rows of `morphic guess`. A definition has its `proof`, a Walnut script; a morphism has its `word`."""

    def __init__(self, table: Table, files: dict[str, str], word: Word | None) -> None:
        super().__init__(table.columns, table, table.notes)
        self.proof = files.get("proof.txt")
        self.word = word
        self._files = files

    def save(self, folder: _arguments.StrPath) -> None:
        """Writes the automata, their system and proof.txt as a library for a Prover. No other file is replaced."""
        if self.word is not None:
            raise _core.InputError("a morphism has no files; its rules are in the row")
        files = {Path(folder, name): text for name, text in self._files.items()}
        for path, text in files.items():
            if path.exists() and path.read_bytes() != text.encode():
                raise FileExistsError(f"{path} holds something else; remove it, or choose another folder")
        for path, text in files.items():
            _core.write_file(path, text)


def guess(
    source: str | Iterable[Any],
    kind: str = "function",
    numeration: str = "",
    library: _arguments.Library = (),
    words: Mapping[str, str] | None = None,
) -> Guess:
    """Proves a definition such as "a(0)=0; a(n)=n-a(a(n-1))", or fits terms that start at n = 0.

    `kind` is function, sequence or morphism. `numeration` is a Walnut system, a catalogue name or rules, and is
    searched for if it is not given. A definition may use the letters of `words`, such as {"F": "fibonacci"}, as F[n].
    """
    if kind == "morphism":
        if numeration or library or words or (isinstance(source, str) and "=" in source):
            raise _core.InputError("a morphism is guessed from terms alone")
        found = run("guess", {"kind": kind}, Word.from_letters(source)._subject)
        return Guess(found.table, {}, None if found.subject is None else Word._of(found.subject))
    folders = [str(folder) for folder in _arguments.folders(library)]
    named = [f"{name}={word}" for name, word in (words or {}).items()]
    options = {"kind": kind, "numeration": str(numeration), "library": folders or None, "word": named or None}
    if isinstance(source, str):
        found = run("guess", {**options, "recurrence": source})
    else:
        found = run("guess", options, terms=_arguments.integers("a list of terms", source))
    return Guess(found.table, found.files, None)


@dataclass(frozen=True, repr=False)
class Equality:
    """The row of `morphic equal`. It has a truth value only if it is proved."""

    result: str
    position: int | None
    status: str

    def __repr__(self) -> str:
        return f"Equality(result={self.result!r}, position={text_of(self.position)}, status={self.status!r})"

    def __bool__(self) -> bool:
        if self.status != "proved":
            raise _core.LimitError(f"the words agree on {text_of(self.position)} letters, but are not proved equal")
        return self.result == "equal"


def equal(first: Any, second: Any) -> Equality:
    """Proves that two Words, or rules, give one sequence, or finds their first difference."""
    return Equality(**run("equal", {}, as_word(first)._subject, second=as_word(second)._subject).table[0])
