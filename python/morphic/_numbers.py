"""Numbers as text and back. Python's own str() and int() refuse more than 4300 digits, and these do not."""

from __future__ import annotations

from decimal import Decimal
from fractions import Fraction


def text_of(value: object) -> str:
    """The same as str(value), also for an integer of any length, a fraction or a list of them."""
    if isinstance(value, int) and not isinstance(value, bool):
        return str(Decimal(value))
    if isinstance(value, Fraction):
        return text_of(value.numerator) + ("" if value.denominator == 1 else "/" + text_of(value.denominator))
    if isinstance(value, list):
        return "[" + ", ".join(repr(item) if isinstance(item, str) else text_of(item) for item in value) + "]"
    return str(value)


def read_integer(text: str) -> int:
    return int(Decimal(text))


def read_fraction(text: str) -> Fraction:
    numerator, _, denominator = text.partition("/")
    return Fraction(read_integer(numerator), read_integer(denominator or "1"))
