"""From the values that users pass to those that the library takes."""

from __future__ import annotations

import operator
import os
from collections.abc import Iterable, Mapping
from itertools import islice
from pathlib import Path
from typing import Any, Union

from . import _core

StrPath = Union[str, "os.PathLike[str]"]
Library = Union[StrPath, Iterable[StrPath]]


def integer(value: Any) -> int:
    try:
        return operator.index(value)
    except TypeError:
        raise TypeError(f"{value!r} is not an integer; write a large one like 10**30") from None


def integers(name: str, value: Any) -> list[int]:
    """One or several."""
    most = 1_000_000
    values = [integer(each) for each in islice(value if isinstance(value, Iterable) else [value], most + 1)]
    if len(values) > most:
        raise _core.LimitError(f"{name} may have at most a million values")
    return values


def letters(value: Any) -> list[str]:
    """The names in a string or a sequence, or that of a single letter."""
    return [str(letter) for letter in value] if isinstance(value, Iterable) else [str(value)]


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
        (str(head), [image] if isinstance(image, str) and image in heads else letters(image))
        for head, image in value.items()
    ]


def option(name: str, value: Any) -> list[str]:
    """As it would be typed, once or several times."""
    if name == "factor":
        return [typed_word(value)]
    if isinstance(value, (str, bool)) or name == "min_exponent":
        return [str(value)]
    return [_core.decimal(each) for each in integers(name, value)]


def folders(library: Library) -> list[Path]:
    return [Path(library)] if isinstance(library, (str, os.PathLike)) else [Path(folder) for folder in library]
