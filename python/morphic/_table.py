from __future__ import annotations

import html
from collections.abc import Iterable
from typing import Any

from ._numbers import text_of
from ._wording import reworded

Row = dict[str, Any]


def _cell_text(cell: object) -> str:
    return "" if cell is None else text_of(cell)


class Table(list[Row]):
    """A list of rows, each a dict with the columns of the command line. pandas.DataFrame takes it as it is."""

    def __init__(self, columns: Iterable[str], rows: Iterable[Row], notes: Iterable[str] = ()) -> None:
        super().__init__(rows)
        self.columns = list(columns)
        self.notes = [reworded(note) for note in notes]

    def _shown(self) -> list[list[str]]:
        """The header and the cells as text, without the middle of a long table."""
        rows = self if len(self) <= 60 else [*self[:40], dict.fromkeys(self.columns, "..."), *self[-10:]]
        return [self.columns, *([_cell_text(row.get(column)) for column in self.columns] for row in rows)]

    def __repr__(self) -> str:
        shown = self._shown()
        widths = [max(map(len, column)) for column in zip(*shown)]
        lines = ["  ".join(map(str.ljust, cells, widths)).rstrip() for cells in shown]
        return "\n".join(lines + [f"note: {note}" for note in self.notes])

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(repr(self))

    def _repr_html_(self) -> str | None:
        # The classes keep MathJax from reading the dollars of a Walnut formula.
        header, *rows = [[html.escape(cell) for cell in cells] for cells in self._shown()]
        return "".join([
            '<div class="tex2jax_ignore mathjax_ignore"><table><thead><tr><th>', "</th><th>".join(header),
            "</th></tr></thead><tbody>", *("<tr><td>" + "</td><td>".join(cells) + "</td></tr>" for cells in rows),
            "</tbody></table>", *(f"<p>Note: {html.escape(note)}</p>" for note in self.notes), "</div>",
        ])
