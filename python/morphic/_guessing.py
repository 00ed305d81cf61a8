from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from . import _arguments, _core
from ._numbers import text_of
from ._table import Row, Table
from ._word import Word, as_word


class Guess(Table):
    """The rows of `morphic guess`. A definition has its `proof`, a Walnut script; a morphism has its `word`."""

    def __init__(self, rows: list[Row], files: dict[str, str], proof: str | None, word: Word | None) -> None:
        super().__init__(rows[0], rows)
        self.proof = proof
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


def _guess_morphism(terms: Iterable[Any]) -> Guess:
    given = Word.from_letters(terms)
    subject = _core.guess_morphism(given._subject)
    if subject is None or subject.definition is None:
        raise _core.InputError(f"no morphism was found for these {given.length} terms; more terms allow longer rules")
    rules, start, coding = subject.definition
    row = {"rules": rules, "start": start, "coding": coding or "", "terms": given.length}
    return Guess([{**row, "status": f"fits {given.length} terms"}], {}, None, Word._of(subject))


def guess(
    source: str | Iterable[Any], kind: str = "function", numeration: str = "", library: _arguments.Library = ()
) -> Guess:
    """Proves a definition such as "a(0)=0; a(n)=n-a(a(n-1))", or fits terms that start at n = 0.

    `kind` is function, sequence or morphism. `numeration` is a Walnut system, a catalogue name or rules, and is
    searched for if it is not given.
    """
    if kind not in ("function", "sequence", "morphism"):
        raise _core.InputError(f"{kind!r} is not one of function, sequence, morphism")
    if kind == "morphism":
        if numeration or library or (isinstance(source, str) and "=" in source):
            raise _core.InputError("a morphism is guessed from terms alone")
        return _guess_morphism(source)
    options = str(numeration), kind == "sequence", _arguments.folders(library)
    if isinstance(source, str):
        found = _core.prove_definition(source, *options)
    else:
        found = _core.guess_automaton(_arguments.integers("a list of terms", source), *options)
    files = dict(found.files, **({"proof.txt": found.proof} if found.proof else {}))
    section = "Word Automata Library/" if kind == "sequence" else ""
    rows: list[Row] = []
    for sequence in found.sequences:
        files[f"{section}{sequence.name}.txt"] = sequence.walnut_file
        rows.append({
            "kind": kind, "numeration": found.numeration, "states": sequence.states, "terms": found.terms,
            "status": "proved" if found.proof else f"fits {found.terms} terms",
            "sequence": sequence.name, "rules": found.rules,
        })
    result = Guess(rows, files, found.proof or None, None)
    result.notes = found.notes
    return result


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
    same, position, status = _core.compare(as_word(first)._subject, as_word(second)._subject)
    return Equality("equal" if same else "different", position, status)
