"""Results that show as pictures, pages or mathematics in a notebook."""

from __future__ import annotations

import base64
import html
import math
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, SupportsIndex

from . import _arguments, _core
from ._numbers import read_integer
from ._table import Table


@dataclass(frozen=True)
class Picture:
    svg: str = field(repr=False)

    def _repr_svg_(self) -> str:
        return self.svg

    def _repr_html_(self) -> str:
        # Notebooks prefer this. nbconvert empties an inline SVG, and the ids of several would clash.
        return f'<img alt="A picture" src="data:image/svg+xml;base64,{base64.b64encode(self.svg.encode()).decode()}">'


def svg_of(dot: str) -> str:
    with tempfile.TemporaryDirectory() as folder:
        picture = Path(folder, "graph.svg")
        _core.draw(dot, picture)
        return picture.read_text(encoding="utf-8")


@dataclass(frozen=True, repr=False)
class Report:
    """The screen of `morphic analyze`, and if it was asked for, the self-contained page with its pictures."""

    text: str
    html: str | None = None

    def __repr__(self) -> str:
        return self.text

    def _repr_html_(self) -> str | None:
        # A frame keeps the page's style from the notebook's.
        return self.html and (
            f'<div><iframe sandbox srcdoc="{html.escape(self.html)}" width="100%" height="800" style="border:0">'
            "</iframe></div>"
        )


class Formula(Table):
    """A measure for all n. `latex` is a whole document, and the rows are those of `morphic formula`."""

    def __init__(self, subject: _core.Subject, table: Table, of: str = "complexity", min_exponent: str = "2") -> None:
        listed = [column for column in table.columns[:3] if column != "change"]
        for row in table:
            for column in listed:
                row[column] = [math.inf if text == "inf" else read_integer(text) for text in row[column].split()]
        super().__init__(table.columns, table, table.notes)
        self._of = of
        self._rows = [
            [[n for n in row[column] if n != math.inf] if column in listed else [row[column]]
             for column in table.columns[:3]]
            for row in table
        ]
        self._plain_opening, self._plain, self._opening, self._clauses, self.latex = _core.state_formula(
            subject, of, self._rows, min_exponent
        )

    def __call__(self, n: SupportsIndex) -> Any:
        """The measure at length n, as an int or math.inf. For periods, the longest repetition of period n, or 0."""
        value = _core.evaluate_formula(self._of, self._rows, _arguments.integer(n))
        return math.inf if value is None else value

    def __repr__(self) -> str:
        return "\n  ".join([f"Theorem (proved). {self._plain_opening}. Then", *self._plain])

    def _repr_html_(self) -> None:
        return None

    def _repr_markdown_(self) -> str:
        opening = f"**Theorem** (proved). {self._opening}. Then"
        return "  \n".join([opening, *self._clauses])

    def _repr_latex_(self) -> str:
        lines = []
        for clause in self._clauses:
            pieces = clause.split("$")
            pieces[::2] = [rf"\text{{{words}}}" for words in pieces[::2]]
            lines.append("".join(pieces))
        return r"$\begin{array}{l}" + r" \\ ".join(lines) + r"\end{array}$"
