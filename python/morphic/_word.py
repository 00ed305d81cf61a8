from __future__ import annotations

import math
import re
import sys
import tempfile
import warnings
from collections.abc import Callable, Iterable, Iterator
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Any, SupportsIndex, overload

from . import _arguments, _core
from ._commands import run, with_its_help
from ._constants import Constant, Constants
from ._display import Formula, Picture, Report, svg_of
from ._numbers import read_fraction, text_of
from ._table import Table
from ._wording import reworded

_BLOCK = 1 << 22  # So many letters are written out at a time.


class Word:
    """The fixed point of a morphism, given by its rules, a catalogue name, a dict or Sage's WordMorphism.

    Letters are strings, and positions count from 0. A measure takes the options of its command as keywords.
    A word never changes. Finite words are equal if their letters are, and infinite ones if their definitions are.
    """

    def __init__(self, rules: Any, start: Any = None, coding: Any = None) -> None:
        first = "" if start is None else _arguments.typed_word(start)
        outer = None if coding is None else _arguments.rules(coding)
        self._subject, notes = _core.read_word(_arguments.rules(rules), first, outer)
        for note in notes:
            warnings.warn(reworded(note), stacklevel=2)

    @classmethod
    def _of(cls, subject: _core.Subject) -> Word:
        word = cls.__new__(cls)
        word._subject = subject
        return word

    @classmethod
    def from_letters(cls, letters: Iterable[Any]) -> Word:
        """A finite word."""
        if isinstance(letters, Word):
            letters = letters[:]
        return cls._of(_core.finite_word(_arguments.letters(letters)))

    @classmethod
    def from_file(cls, path: _arguments.StrPath, file_format: str = "auto") -> Word:
        """A finite word, from a file of bare `letters`, separated `terms` or a `bfile`."""
        layouts = ["auto", "letters", "terms", "bfile"]
        if file_format not in layouts:
            raise _core.InputError(f"file_format: {file_format!r} is not one of {', '.join(layouts)}")
        return cls._of(_core.read_file(path, layouts.index(file_format)))

    @classmethod
    def sturmian(cls, slope: Any) -> Word:
        """The characteristic word of a quadratic slope, such as "[0;1,1,3,(2)]", "(3-sqrt(5))/2" or one of SymPy's."""
        return cls(f"sturmian {slope}".replace("**", "^"))

    @classmethod
    def episturmian(cls, directive: str) -> Word:
        """The iterated palindromic closure of a directive word such as "0(012)"."""
        return cls(f"episturmian {directive}")

    @classmethod
    def from_blocks(cls, *equations: str) -> Word:
        """The limit of blocks such as "K_0=1", "K_1=110", "K_n=K_{n-1}^2K_{n-2}^2"."""
        return cls(", ".join(equations))

    if TYPE_CHECKING:
        def __getattr__(self, step: str) -> Callable[..., Word]: ...

    def prefix(self, length: SupportsIndex) -> Word:
        """The first letters as a finite word, which is not written out."""
        size = _arguments.integer(length)
        if size < 0 or (self.length is not None and size > self.length):
            raise _core.InputError("the length of a prefix must be from 0 to that of the word")
        return self._of(self._subject.prefix(size))

    @property
    def length(self) -> int | None:
        """None for an infinite word."""
        return self._subject.length

    def __repr__(self) -> str:
        length = "" if self.length is None else text_of(self.length)
        if self._subject.definition is None:
            return f"<Word of {length} letters>"
        rules, start, coding = self._subject.definition
        parts: Any = self._subject.parts
        if len(parts) == 4:
            return f"<Word built as {parts[3]}" + (f", first {length} letters>" if length else ">")
        made = f"Word({rules!r}, start={start!r}" + (f", coding={coding!r})" if coding else ")")
        return f"{made}.prefix({length})" if length else made

    @overload
    def __getitem__(self, where: SupportsIndex) -> str: ...

    @overload
    def __getitem__(self, where: slice) -> str | list[str]: ...

    def __getitem__(self, where: SupportsIndex | slice) -> str | list[str]:
        """A slice is a string if each letter of the word is one character, and otherwise a list."""
        names = self._subject.alphabet
        if not isinstance(where, slice):
            return names[self._subject.factor(self._positions(_arguments.integer(where)), 1)[0]]
        places = self._positions(where)
        ends = (places[0], places[-1]) if places else (0, -1)
        ranks = self._subject.factor(min(ends), abs(ends[1] - ends[0]) + 1)[::places.step] if places else b""
        if all(len(name) == 1 for name in names):
            return ranks.decode("latin-1").translate(names)
        return [names[rank] for rank in ranks]

    def _positions(self, where: Any) -> Any:
        if self.length is not None:
            try:
                return range(self.length)[where]
            except IndexError:
                raise IndexError("the word has no such position") from None
        given = (where.start or 0, where.stop) if isinstance(where, slice) else (where,)
        bounds = [-1 if bound is None else _arguments.integer(bound) for bound in given]
        if min(bounds) < 0:
            raise IndexError("an infinite word has no end to count from, or to slice up to")
        return range(max(bounds) + 1)[where]

    def __iter__(self) -> Iterator[str]:
        block = 1 << 14
        for start in count(0, block):
            letters = self[start:start + block]
            yield from letters
            if len(letters) < block:
                return

    def __len__(self) -> int:
        if self.length is None:
            raise TypeError("an infinite word has no len(); prefix() gives a finite one")
        if self.length > sys.maxsize:
            raise OverflowError("this word is too long for len(); `length` has its number of letters")
        return self.length

    def __bool__(self) -> bool:
        return self.length != 0

    def __contains__(self, factor: object) -> bool:
        """Whether a string, a list of letters or a finite Word is a factor. It raises LimitError rather than guess."""
        names = self._subject.alphabet
        letters = _factor_letters(factor, names)
        rank_of = {name: rank for rank, name in enumerate(names)}
        if not rank_of.keys() >= set(letters) or (self.length is not None and len(letters) > self.length):
            return False
        ranks = bytes(rank_of[letter] for letter in letters)
        if self.length is not None and (self.length <= _BLOCK or self._subject.definition is None):
            return not ranks or any(ranks in block for block in self._blocks(overlap=len(ranks) - 1))
        return ranks in self._subject.factor(0, 1 << 10) or self._subject.has_factor(ranks)

    def _blocks(self, overlap: int = 0) -> Iterator[bytes]:
        """The ranks of a finite word's letters, in parts that each reach `overlap` letters into the next."""
        assert self.length is not None
        for start in range(0, self.length, _BLOCK):
            yield self._subject.factor(start, min(_BLOCK + overlap, self.length - start))

    def _definition(self) -> object:
        """The rules, the start and the coding as one hashable value, whatever the order of the rules."""
        parts: Any = self._subject.parts
        if parts is None or len(parts) == 4:
            return parts and repr(parts[:3])
        morphism, start, coding = parts
        return start, *(
            (tuple(names), frozenset((letter, tuple(image)) for letter, image in images))
            for names, images in ([morphism, coding] if coding else [morphism])
        )

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Word):
            return NotImplemented
        if self.length != other.length:
            return False
        definitions = self._definition(), other._definition()
        if self.length is None or None not in definitions and definitions[0] == definitions[1]:
            return definitions[0] == definitions[1]
        if self.length > _BLOCK and None not in definitions:
            row, = run("equal", {}, self._subject.whole(), second=other._subject.whole()).table
            same, position, status = row["result"] == "equal", row["position"], row["status"]
            if status == "proved" or position is not None and position >= self.length:
                return same or position is not None and position >= self.length
            raise _core.LimitError(f"the words agree on {text_of(position)} letters, but are not proved equal")
        # A letter that the other word lacks gets the rank 255, which no letter has.
        theirs = other._subject.alphabet
        ranks = bytes(theirs.index(name) if name in theirs else 255 for name in self._subject.alphabet).ljust(256)
        return all(a.translate(ranks) == b for a, b in zip(self._blocks(), other._blocks()))

    def __hash__(self) -> int:
        return hash(self._definition() if self.length is None else (self.length, tuple(self[:64])))

    def __getstate__(self) -> dict[str, Any]:
        """A morphic word is stored as its definition, and any other as its letters."""
        parts = self._subject.parts
        stored = (parts, self.length) if parts else (self._subject.alphabet, b"".join(self._blocks()))
        return {**vars(self), "_subject": stored}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        first, second = state["_subject"]
        if isinstance(second, bytes):
            self._subject = _core.text_of_ranks(first, second)
        else:
            whole = _core.put_together(first)
            self._subject = whole if second is None else whole.prefix(second)

    def measure(self, name: str, **options: Any) -> Table:
        """The rows of any measure, as its command prints them."""
        return run(name, options, self._subject).table

    def _by_length(self, name: str, n: SupportsIndex | None, options: dict[str, Any]) -> Any:
        if n is None:
            return self.measure(name, **options)
        table = self.measure(name, at=_arguments.integer(n), **options)
        # A bare number has no status, so it must be the word's own.
        if self.length is None and table[0]["status"] == "observed":
            raise _core.LimitError("; ".join([*table.notes, f"{name}(at=...) gives the observed row"]))
        return table[0][name]

    @overload
    def complexity(self, n: SupportsIndex, **options: Any) -> int: ...

    @overload
    def complexity(self, n: None = None, **options: Any) -> Table: ...

    @with_its_help
    def complexity(self, n: SupportsIndex | None = None, **options: Any) -> Any:
        """With n, the one figure; otherwise a table."""
        return self._by_length("complexity", n, options)

    @overload
    def palindromes(self, n: SupportsIndex, **options: Any) -> int: ...

    @overload
    def palindromes(self, n: None = None, **options: Any) -> Table: ...

    @with_its_help
    def palindromes(self, n: SupportsIndex | None = None, **options: Any) -> Any:
        """With n, the one figure; otherwise a table."""
        return self._by_length("palindromes", n, options)

    @overload
    def abelian(self, n: SupportsIndex, **options: Any) -> int: ...

    @overload
    def abelian(self, n: None = None, **options: Any) -> Table: ...

    @with_its_help
    def abelian(self, n: SupportsIndex | None = None, **options: Any) -> Any:
        """With n, the one figure; otherwise a table."""
        return self._by_length("abelian", n, options)

    @overload
    def recurrence(self, n: SupportsIndex, **options: Any) -> int | float: ...

    @overload
    def recurrence(self, n: None = None, **options: Any) -> Table: ...

    @with_its_help
    def recurrence(self, n: SupportsIndex | None = None, **options: Any) -> Any:
        """With n, the one figure; otherwise a table."""
        return self._by_length("recurrence", n, options)

    @with_its_help
    def special(self, at: SupportsIndex, **options: Any) -> Table:
        return self.measure("special", at=at, **options)

    @with_its_help
    def periods(self, to: SupportsIndex | None = None, **options: Any) -> Table:
        table = self.measure("periods", to=to, **options)
        for row in table:
            row["exponent"] = math.inf if row["exponent"] == "inf" else read_fraction(row["exponent"])
        return table

    @with_its_help
    def factors(self, at: SupportsIndex, **options: Any) -> Table:
        return self.measure("factors", at=at, **options)

    @with_its_help
    def returns(self, factor: Any, **options: Any) -> Table:
        return self.measure("returns", factor=factor, **options)

    @with_its_help
    def occurrences(self, factor: Any, **options: Any) -> Table:
        return self.measure("occurrences", factor=factor, **options)

    @with_its_help
    def discrepancy(self, factor: Any, **options: Any) -> dict[str, Constant]:
        """Each Constant's `note` says whether it is attained. Bounds that hold give the `exact` value "none"."""
        return Constants(self.measure("discrepancy", factor=factor, **options))

    @with_its_help
    def avoids(self, power: Any, **options: Any) -> Table:
        """The answer is a row, and no truth value: `avoids(2)[0]["avoids"]` is "yes" or "no", beside its status."""
        if isinstance(weights := options.get("weights"), dict):
            options["weights"] = ",".join(f"{letter}={weight}" for letter, weight in weights.items())
        return self.measure("avoids", power=power, **options)

    @with_its_help
    def forbidden(self, to: SupportsIndex | None = None, **options: Any) -> Table:
        return self.measure("forbidden", to=to, **options)

    @with_its_help
    def rauzy(self, at: SupportsIndex, **options: Any) -> Picture:
        """measure("rauzy", at=n) gives its edges."""
        options["at"] = _arguments.integer(at)
        return Picture(svg_of(run("rauzy", options, self._subject, in_own_format=True).written))

    @with_its_help
    def index(self, **options: Any) -> Table:
        return self.measure("index", **options)

    @with_its_help
    def numeration(self, **options: Any) -> Table:
        return self.measure("numeration", **options)

    @with_its_help
    def constants(self, digits: SupportsIndex | None = None, **options: Any) -> dict[str, Constant]:
        """measure("constants") gives the same as rows."""
        return Constants(self.measure("constants", digits=digits, **options))

    @with_its_help
    def formula(self, of: str = "complexity", min_exponent: Any = None) -> Formula:
        table = self.measure("formula", of=of, min_exponent=min_exponent)
        return Formula(self._subject, table, of, str(min_exponent or 2))

    @with_its_help
    def certify(self, out: _arguments.StrPath | None = None) -> Table:
        """With `out`, that folder gets certificate.json, check.py and proof.tex."""
        found = run("certify", {}, self._subject)
        for name, text in found.files.items() if out is not None else ():
            _core.write_file(Path(out or ".", name), text)
        return found.table

    @with_its_help
    def verify(self) -> Table:
        table = self.measure("verify")
        for row in table:
            row["detail"] = reworded(row["detail"])
        return table

    def plot(self, kind: str = "ratio", to: SupportsIndex = 10**6) -> Picture:
        """One of the plots of experiments, such as ratio, exponents or palindromes, up to a length."""
        return Picture(_core.plot(kind, self._subject, _arguments.integer(to)))

    def analyze(self, all: bool = False, whole: bool = False) -> Report:
        """One screen. `all` adds the further measures, and `whole` cuts no line."""
        return Report(reworded(_core.analyze(self._subject, all, whole, None)))

    def report(self) -> Report:
        """The page with all findings, pictures and tables."""
        with tempfile.TemporaryDirectory() as folder:
            text = _core.analyze(self._subject, True, False, folder)
            return Report(reworded(text), Path(folder, "report.html").read_text(encoding="utf-8"))


def _add_step(name: str, summary: str, example: str) -> None:
    def step(self: Word, argument: Any = "") -> Word:
        return self._of(_core.apply_step(self._subject, f"{name} {_arguments.step_argument(argument)}"))

    step.__name__, step.__qualname__ = name, f"Word.{name}"
    step.__doc__ = f"{summary}, as in {name}({example and repr(example)})."
    setattr(Word, name, step)


for _name, _help in _core.steps().items():
    _add_step(_name, *_help)


def _factor_letters(factor: object, names: list[str]) -> list[str]:
    """In a string, letters of several characters are separated by spaces or commas, and others may be."""
    if isinstance(factor, Word):
        return list(factor[:len(factor)])
    if not isinstance(factor, str):
        return _arguments.letters(factor)
    if factor in names:
        return [factor]
    if all(len(name) == 1 for name in names):
        return [letter for letter in factor if letter in names or letter not in ", "]
    parts = re.findall(r"[^,\s]+", factor)
    pattern = "(?:" + "|".join(map(re.escape, names)) + ")"
    for part in parts:
        if part not in names and re.match(pattern + "{2}", part):
            raise _core.InputError("some letters have several characters, so separate them by spaces or give a list")
    return parts


def catalogue() -> list[str]:
    """The names that Word takes in place of rules."""
    return _core.catalogue()


def as_word(value: Any) -> Word:
    return value if isinstance(value, Word) else Word(value)


def verify(word: Any) -> Table:
    """Cross-checks the formula, the suffix array, the graph and automaton proofs on a Word, or on its rules."""
    return as_word(word).verify()
