"""Results that show as pictures, pages or mathematics in a notebook."""

from __future__ import annotations

import base64
import html
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import SupportsIndex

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
    """The complexity for all n. `latex` is a whole document, and the rows are those of `morphic formula`."""

    def __init__(self, subject: _core.Subject, table: Table) -> None:
        for row in table:
            for column in "lengths", "recurrence":
                row[column] = [read_integer(number) for number in row[column].split()]
        super().__init__(table.columns, table, table.notes)
        self._rows = [(row["change"], list(row["lengths"]), list(row["recurrence"])) for row in table]
        self._plain, self._clauses, self.latex = _core.state_formula(subject, self._rows)

    def __call__(self, n: SupportsIndex) -> int:
        """The number of factors of length n."""
        return _core.evaluate_formula(self._rows, _arguments.integer(n))

    def __repr__(self) -> str:
        return "\n  ".join(["Theorem (proved). Let p(n) count the factors of length n. Then", *self._plain])

    def _repr_html_(self) -> None:
        return None

    def _repr_markdown_(self) -> str:
        opening = "**Theorem** (proved). Let $p(n)$ count the factors of length $n$. Then"
        return "  \n".join([opening, *self._clauses])

    def _repr_latex_(self) -> str:
        lines = []
        for clause in self._clauses:
            pieces = clause.split("$")
            pieces[::2] = [rf"\text{{{words}}}" for words in pieces[::2]]
            lines.append("".join(pieces))
        return r"$\begin{array}{l}" + r" \\ ".join(lines) + r"\end{array}$"
