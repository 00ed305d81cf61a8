"""Theorems and measurements on morphic words. Start with Word("1->110, 0->11")."""

from ._constants import Constant
from ._core import Error, InputError, LimitError, version
from ._display import Formula, Picture, Report
from ._guessing import Equality, Guess, equal, guess
from ._limits import limits
from ._proving import Automaton, Prover, prove
from ._table import Table
from ._word import Word, catalogue, verify

__version__: str = version
del version

__all__ = [
    "Automaton", "Constant", "Equality", "Error", "Formula", "Guess", "InputError", "LimitError", "Picture", "Prover",
    "Report", "Table", "Word", "catalogue", "equal", "guess", "limits", "prove", "verify",
]
