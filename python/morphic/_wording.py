"""The library's messages name the options of the command line. This module puts Python's keywords in their place."""

from __future__ import annotations

import re

from . import _core

# Each pattern is replaced in turn. An option that none of them names becomes the keyword of its own name.
_PHRASES = [
    (r"--timeout", "limits(timeout=)"),
    (r"--max-memory", "limits(max_memory=)"),
    (r"leave out --length, --level and --file", "this one is finite"),
    (r"--(?:length|level)", "prefix()"),
    (r"--word (\w+)=RULES", r'words={"\1": rules}'),
    (r"--word\b", "words="),
    (r"--start (\S+) would", r'start="\1" would'),
    (r"--(engine|kind|file-format) (auto|formula|graph|suffix-array|function|sequence|morphism|letters|"
     r"terms|bfile)\b", r'--\1"\2"'),
    (r"--(all|pieces|prove|whole)\b", r"\1=True"),
    (r"--from\b", "from_="),
    (r"`(\w+) (\w+=True)`", r"\1(\2)"),
    (r"--minimal, or `morphic count`", "Prover.count()"),
    (r"`morphic count`", "Prover.count()"),
    (r"`morphic list`", "morphic.catalogue()"),
    (r"`morphic (\w+)`", r"\1()"),
]
_OPTION = re.compile(r"(?<![\w-])--([a-z]{2,}(?:-[a-z]+)*|k\b)")
# What the user typed is quoted in a message, or shown on the lines after its first, and stays as it is.
_TYPED = re.compile(r"((?<!\w)'[^'\n]*'|\n.*\n *\^.*)")


def reworded(message: str) -> str:
    parts = _TYPED.split(message)
    for i in range(0, len(parts), 2):
        for pattern, replacement in _PHRASES:
            parts[i] = re.sub(pattern, replacement, parts[i])
        parts[i] = _OPTION.sub(lambda option: option[1].replace("-", "_") + "=", parts[i])
    return "".join(parts)


def _init_error(error: BaseException, *arguments: object) -> None:
    Exception.__init__(error, *(reworded(each) if isinstance(each, str) else each for each in arguments))


setattr(_core.Error, "__init__", _init_error)
