"""From the values that users pass to those that the library takes."""

from __future__ import annotations

import operator
import os
from collections.abc import Iterable, Mapping
from itertools import islice
from pathlib import Path
from typing import Any, Union

from . import _core
from ._numbers import text_of

StrPath = Union[str, "os.PathLike[str]"]
Library = Union[StrPath, Iterable[StrPath]]


def integer(value: Any) -> int:
    try:
        number = operator.index(value)
    except TypeError:
        shown = repr(value) if isinstance(value, str) else text_of(value)
        raise TypeError(f"{shown} is not an integer; write a large one like 10**30") from None
    # The library checks the exact limit. This spares it the minutes that the digits of a far larger number take.
    if number.bit_length() > 40_000:
        raise _core.LimitError("this number is too large: integers may be at most 10^10000")
    return number


def integers(name: str, value: Any) -> list[int]:
    """One or several."""
    most = 1_000_000
    values = [integer(each) for each in islice(value if isinstance(value, Iterable) else [value], most + 1)]
    if len(values) > most:
        raise _core.LimitError(f"{name} may have at most a million values")
    return values


def letters(value: Any) -> list[str]:
    """The names in a string or a sequence, or that of a single letter."""
    return [text_of(letter) for letter in value] if isinstance(value, Iterable) else [text_of(value)]


def typed_word(value: Any) -> str:
    return value if isinstance(value, str) else " ".join(letters(value))


def rules(value: Any) -> str | list[tuple[str, list[str]]]:
    if isinstance(value, str):
        return value
    if hasattr(value, "domain") and hasattr(value, "image"):  # Sage's WordMorphism
        value = {letter: value.image(letter) for letter in value.domain().alphabet()}
    if not isinstance(value, Mapping):
        raise TypeError(f"rules are a string, a dict or a WordMorphism, and not {type(value).__name__}")
    heads = {head for head in value if isinstance(head, str)}
    return [
        (text_of(head), [image] if isinstance(image, str) and image in heads else letters(image))
        for head, image in value.items()
    ]


def step_argument(value: Any) -> str:
    """The argument of a step as it would be typed: rules, a path, a number or letters."""
    if isinstance(value, (str, os.PathLike)):
        return os.fspath(value)
    if isinstance(value, Mapping) or hasattr(value, "image"):
        typed = rules(value)
        assert not isinstance(typed, str)
        heads = [typed_word(head) for head in value] if isinstance(value, Mapping) else [head for head, _ in typed]
        return "; ".join(head + "->{" + ",".join(image) + "}" for head, (_, image) in zip(heads, typed))
    return "{" + ",".join(letters(value)) + "}" if isinstance(value, Iterable) else text_of(integer(value))


def option(name: str, value: Any) -> list[str]:
    """As it would be typed, once or several times."""
    if name == "factor":
        return [typed_word(value)]
    if isinstance(value, (str, bool)) or name == "min_exponent":
        return [text_of(value)]
    if isinstance(value, (list, tuple)) and all(isinstance(each, str) for each in value):
        return list(value)
    return [text_of(each) for each in integers(name, value)]


def folders(library: Library) -> list[Path]:
    return [Path(library)] if isinstance(library, (str, os.PathLike)) else [Path(folder) for folder in library]
