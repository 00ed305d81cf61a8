import pickle
from itertools import accumulate, groupby

import pytest
import sympy

import morphic
from morphic import Word


def test_steps_are_methods():
    word = Word("paperfolding")
    letters = word[:3000]
    assert word.runs()[:1000] == "".join(str(len(list(run))) for _, run in groupby(letters))[:1000]
    assert word.sums(3).shift(5)[:100] == "".join(str(total % 3) for total in accumulate(map(int, letters)))[5:105]
    assert word.code({0: "ab", 1: ""})[:100] == "ab" * 50
    assert word.replace({"11": [2]})[:100] == word.replace("11->2")[:100] == letters.replace("11", "2")[:100]
    assert word.prepend([10, 2])[:3] == ["10", "2", "1"]
    assert morphic.equal(word.runs(), "paperfolding | runs")
    assert "maximal runs" in Word.runs.__doc__


def test_sources_are_constructors_and_take_a_coding():
    assert morphic.equal(Word.sturmian((3 - sympy.sqrt(5)) / 2), "fibonacci")
    assert morphic.equal(Word.episturmian("(012)"), "tribonacci")
    assert morphic.equal(Word.from_blocks("K_0=1", "K_1=110", "K_n=K_{n-1}^2K_{n-2}^2"), "kimberling")
    assert Word("sturmian [0;1,(1)] | shift 1", coding={0: "a", 1: "b"})[:5] == "abbab"
    coloured = Word.sturmian("[0;(2)]").colour("0->0102,1->34")
    assert coloured.constants()["critical_exponent"].exact == "3/2"


def test_a_word_of_many_hidden_letters_is_a_value_like_any_other():
    word = Word("thue-morse").every(601)
    again = pickle.loads(pickle.dumps(word))
    assert again == word and hash(again) == hash(word) and again[:50] == Word("thue-morse")[:601 * 50:601]
    assert "every 601" in repr(again)


def test_a_step_that_cannot_apply_raises():
    with pytest.raises(morphic.InputError, match="unbounded"):
        Word("cantor").runs()
    with pytest.raises(morphic.InputError, match="infinite word"):
        Word("fibonacci").prefix(9).runs()
