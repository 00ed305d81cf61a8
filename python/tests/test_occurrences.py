import sympy

import morphic
from morphic import Word


def test_occurrences_are_rows_of_integers():
    word = Word("tribonacci")
    letters = word[:2000]
    rows = word.occurrences("010", to=100, offset=1)
    assert [row["position"] for row in rows] == [i + 1 for i in range(2000) if letters.startswith("010", i)][:100]
    assert word.occurrences("11", at=10**100) == [{"n": 10**100, "position": None, "count": 0, "status": "proved"}]


def test_discrepancy_gives_exact_numbers_of_either_sign():
    found = Word("0->1,1->101010").discrepancy("1", offset=1, above=-1, below=2)
    assert found["first_violation"].value == 2977771
    assert sympy.simplify(found["position_inf"].to_sympy() - (sympy.sqrt(21) - 9) / 5) == 0
    assert found["position_sup"].note == "not attained"
    assert Word("fibonacci").discrepancy("0", offset=1, below="1")["first_violation"].exact == "none"
    assert Word("period-doubling").discrepancy("0")["count_inf"].to_sympy() == -sympy.oo


def test_abelian_values_and_definitions_that_use_a_word():
    assert [row["first"] for row in Word("tribonacci").abelian(values=True)] == [1, 3, 30, 342, 3914]
    assert morphic.guess("a(0) = 0; a(n) = a(n-1) + F[n-1]", words={"F": "fibonacci"})[0]["status"] == "proved"
