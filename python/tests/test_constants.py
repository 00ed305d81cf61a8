import math
import sys
import types
from decimal import Decimal

import pytest
import sympy

import morphic
from morphic import Constant, Word


def test_a_constant_has_its_digits_closed_form_and_status():
    exponent = Word("1->110, 0->11").constants(5)["critical_exponent"]
    assert exponent == Constant("critical_exponent", Decimal("5.15470"), "(12+2*sqrt(3))/3", "3*x^2-24*x+44", "proved")
    assert sympy.simplify(sympy.sympify(exponent) - (12 + 2 * sympy.sqrt(3)) / 3) == 0


@pytest.mark.parametrize("name", ["tribonacci", "thue-morse", "0->0111,1->0", "0->012,1->02,2->1"])
def test_sympy_gets_the_root_that_the_digits_name(name):
    for constant in Word(name).constants(10).values():
        excess = constant.to_sympy().evalf(40) - sympy.Rational(str(constant.value))
        assert -1e-35 < excess < 1e-10


def test_what_is_infinite_or_unknown_says_so():
    constants = Word("cantor").constants()
    assert float(constants["critical_exponent"]) == math.inf
    assert constants["critical_exponent"].to_sympy() == sympy.oo
    with pytest.raises(morphic.InputError, match="no closed form"):
        Constant("x", Decimal("1.5"), None, None, "observed").to_sympy()
    with pytest.raises(morphic.InputError, match="more digits"):
        Constant("x", Decimal("0"), "", "5*x^2-5*x+1", "proved").to_sympy()


@pytest.fixture
def sage(monkeypatch):
    """Stands in for the part of sage.all that is used, and checks what it is given. SymPy finds the roots."""
    module = types.ModuleType("sage.all")

    class Polynomial:
        def __init__(self, coefficients):
            assert all(type(coefficient) is int for coefficient in coefficients)
            self.coefficients = coefficients

        def roots(self, ring, multiplicities=True):
            assert ring is module.AA and not multiplicities
            return sympy.Poly(self.coefficients[::-1], sympy.Symbol("x")).real_roots()

    class Rationals:
        def __call__(self, number):
            assert type(number) is int
            return sympy.Integer(number)

        def __getitem__(self, variable):
            assert variable == "x"
            return Polynomial

    module.AA, module.QQ, module.Infinity = sympy.sympify, Rationals(), object()
    monkeypatch.setitem(sys.modules, "sage", types.ModuleType("sage"))
    monkeypatch.setitem(sys.modules, "sage.all", module)
    return module


def test_sage_gets_the_root_that_the_digits_name(sage):
    constants = Word("fibonacci").constants()
    golden = (1 + sympy.sqrt(5)) / 2
    for quantity, value in ("growth_rate", golden), ("frequency_1", 2 - golden), ("complexity_limsup", 1):
        assert sympy.expand(constants[quantity].to_sage() - value) == 0
        assert sympy.expand(constants[quantity]._algebraic_(sage.AA) - value) == 0
    assert Word("cantor").constants()["critical_exponent"].to_sage() is sage.Infinity


def test_each_measure_has_a_formula_that_can_be_called():
    word = morphic.Word("kimberling")
    assert word.formula("recurrence")(100) == word.recurrence(100)
    assert word.formula(of="palindromes")(10**20) == word.palindromes(10**20)
    periods = word.formula("periods", min_exponent=5)
    assert (periods[0]["periods"], periods(22), periods(14)) == ([8, 22, 60], 112, 0)
    assert morphic.Word("cantor").formula("recurrence")(50) == float("inf")
    assert r"9 \cdot 2^{k} + n - 1" in morphic.Word("thue-morse").formula("recurrence")._repr_markdown_()
