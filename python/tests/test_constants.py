import math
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
