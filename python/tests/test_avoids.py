import math

import pytest

import morphic


def test_a_row_says_whether_the_power_is_avoided():
    dekking = morphic.Word("0->011,1->0001")
    assert dekking.avoids(4, abelian=True) == [
        {"avoids": "yes", "position": None, "period": None, "distinct": 0, "status": "proved"}]
    assert dekking.avoids(3, abelian=True)[0]["distinct"] == math.inf
    assert morphic.Word("thue-morse").avoids("2+")[0]["avoids"] == "yes"


def test_the_listed_powers_are_those_of_a_prefix():
    word = morphic.Word("paperfolding")
    letters = "".join(map(str, word[:2000]))
    squares = {letters[i:i + 2 * p] for p in range(1, 50) for i in range(1800)
               if letters[i:i + p] == letters[i + p:i + 2 * p]}
    assert {row["factor"] for row in word.avoids(2, list=True)} == squares


def test_weights_may_be_a_dict():
    word = morphic.Word("a->ace,b->adf,c->bdf,d->bdc,e->afe,f->bce")
    weights = {"a": (0, 0), "b": (1, 1), "c": (2, 1), "d": (0, 1), "e": (2, 0), "f": (1, 0)}
    assert word.avoids(2, weights=weights)[0]["status"] == "proved"
    with pytest.raises(morphic.InputError, match="has no weight"):
        word.avoids(2, weights={"a": 1})
