from __future__ import annotations

import re
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from typing import Any

from ._core import InputError
from ._numbers import read_integer
from ._table import Table


@dataclass(frozen=True)
class Constant:
    """`value` has only trusted digits, cut and never rounded. What is not known is None."""

    quantity: str
    value: Decimal | None
    exact: str | None
    minimal_polynomial: str | None
    status: str
    note: str = field(default="", compare=False, repr=False)

    def __float__(self) -> float:
        if self.value is None:
            raise InputError(f"no digit of {self.quantity} can be trusted")
        return float(self.value)

    def to_sympy(self) -> Any:
        """As an exact number of SymPy."""
        import sympy

        if self.value is not None and self.value.is_infinite():
            return sympy.oo if self.value > 0 else -sympy.oo
        return self._own_root(sympy.Poly(self._coefficients()[::-1], sympy.Symbol("x")).real_roots(), sympy.Rational)

    def to_sage(self) -> Any:
        """As an element of Sage's AA, or its Infinity."""
        from sage.all import AA, QQ, Infinity

        if self.value is not None and self.value.is_infinite():
            return Infinity if self.value > 0 else -Infinity
        return self._own_root(QQ["x"](self._coefficients()).roots(AA, multiplicities=False), QQ)

    def _sympy_(self) -> Any:
        return self.to_sympy()

    def _algebraic_(self, field: Any) -> Any:
        return field(self.to_sage())

    def _coefficients(self) -> list[int]:
        """From the constant term up."""
        if self.minimal_polynomial is None:
            raise InputError(f"{self.quantity} has no closed form; `value` has its trusted digits")
        terms = {}
        for sign, factor, x, power in re.findall(r"([+-]?)(?=\w)(\d*)\*?(x?)\^?(\d*)", self.minimal_polynomial):
            terms[int(power or len(x))] = read_integer(sign + (factor or "1"))
        return [terms.get(power, 0) for power in range(max(terms) + 1)]

    def _own_root(self, roots: list[Any], rational: Any) -> Any:
        assert self.value is not None
        # The digits are cut towards zero.
        step = Fraction(10) ** int(self.value.as_tuple().exponent)
        low = Fraction(self.value) - (step if self.value.is_signed() else 0)
        high = low + step
        start, end = (rational(bound.numerator) / rational(bound.denominator) for bound in (low, high))
        found = [root for root in roots if len(roots) == 1 or start <= root <= end]
        if len(found) != 1:
            raise InputError(f"{self.value} does not tell {self.quantity} from its conjugates; ask for more digits")
        return found[0]


class Constants(dict[str, Constant]):
    """By quantity. It shows as its table."""

    def __init__(self, table: Table) -> None:
        self._table = table
        for row in table:
            name = row["quantity"]
            value = None if row["value"] in ("", "none") else Decimal(row["value"])
            note = "".join(note.removeprefix(f"{name}: ") for note in table.notes if note.startswith(f"{name}: "))
            exact, polynomial = row["exact"] or None, row["minimal_polynomial"] or None
            self[name] = Constant(name, value, exact, polynomial, row["status"], note)

    def __repr__(self) -> str:
        return repr(self._table)

    def _repr_html_(self) -> str | None:
        return self._table._repr_html_()
