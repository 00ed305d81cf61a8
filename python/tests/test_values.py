"""Words and results behave as Python's own values do."""

import copy
import itertools
import multiprocessing
import operator
import pickle
import re
from fractions import Fraction

import pytest

import morphic
from morphic import Word

WORDS = {
    "catalogue": lambda: Word("paperfolding"),
    "power": lambda: Word("0->10,1->01", start=1),
    "long start": lambda: Word("0->01,1->0,2->2", start="20"),
    "odd letters": lambda: Word({"a,b": ["a,b", "->"], "->": ["a,b"]}, coding={"a,b": ["x y"], "->": []}),
    "prefix": lambda: Word("tribonacci").prefix(10**5000),
    "letters": lambda: Word.from_letters([10, -1, 10, 2]),
    "prefix of letters": lambda: Word.from_letters("aab").prefix(2),
    "empty": lambda: Word.from_letters(""),
}


@pytest.mark.parametrize("name", WORDS)
def test_a_word_equals_its_copies_and_pickles(name):
    word = WORDS[name]()
    pickled = [pickle.loads(pickle.dumps(word, protocol)) for protocol in range(2, pickle.HIGHEST_PROTOCOL + 1)]
    for twin in copy.copy(word), copy.deepcopy(word), WORDS[name](), *pickled:
        assert (twin, hash(twin), repr(twin), twin[:200]) == (word, hash(word), repr(word), word[:200])
    assert [other for other in WORDS if WORDS[other]() == word] == [name]


def test_a_word_from_a_file_outlives_the_file(tmp_path):
    (tmp_path / "word").write_text("10 11\n")
    word = Word.from_file(tmp_path / "word", file_format="letters")
    (tmp_path / "word").unlink()
    assert pickle.loads(pickle.dumps(word, 0))[:] == "1011"


def test_finite_words_are_equal_by_their_letters_and_infinite_ones_by_their_definitions():
    fibonacci, squared = Word("0->01,1->0"), Word("0->010,1->01")
    assert fibonacci == Word("1->0,0->01") != squared
    assert len({fibonacci.prefix(5), squared.prefix(5), Word.from_letters("01001")}) == 1
    assert fibonacci.prefix(10**50) == squared.prefix(10**50) != Word("thue-morse").prefix(10**50)
    assert Word.from_letters("ab") != Word.from_letters("ac")
    assert (len(fibonacci.prefix(5)), "".join(reversed(fibonacci.prefix(5)))) == (5, "10010")
    assert fibonacci and not fibonacci.prefix(0)


def test_results_pickle_and_copy():
    word = Word("fibonacci")
    prover = morphic.Prover()
    for result in (word.complexity(to=3), word.periods(3), word.constants(), word.formula(), word.analyze(),
                   word.constants()["growth_rate"], morphic.equal(word, word), prover.automaton("T"),
                   morphic.guess(word[:100], kind="morphism")):
        for twin in copy.copy(result), copy.deepcopy(result), pickle.loads(pickle.dumps(result)):
            assert (type(twin), twin, repr(twin), vars(twin)) == (type(result), result, repr(result), vars(result))
    with pytest.raises(TypeError, match="each process"):
        pickle.dumps(prover, 0)


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_words_results_and_errors_pass_between_processes(method):
    with multiprocessing.get_context(method).Pool(1) as pool:
        formulas = pool.map(operator.methodcaller("formula"), [Word("fibonacci"), Word("tribonacci")])
        assert [formula(100) for formula in formulas] == [101, 201]
        with pytest.raises(morphic.InputError, match="no rule"):
            pool.apply(Word, ["0->01,1->2"])


@pytest.mark.parametrize("rules", ["thue-morse", "cantor", "0->001,1->1", "0->01,1->1", "0->01,1->01"])
def test_in_finds_the_factors_and_no_other_words(rules):
    word = Word(rules)
    text = word[:50000]
    for letters in (*itertools.product("01", repeat=3), *itertools.product("01", repeat=6)):
        factor = "".join(letters)
        assert (factor in word) == (letters in word) == (factor in word.prefix(10**7)) == (factor in text)
        assert (factor in word.prefix(9)) == (factor in Word.from_letters(text[:9])) == (factor in text[:9])
    assert "" in word and "02" not in word


def test_in_looks_beyond_any_prefix_that_could_be_written():
    # The first run of k ones ends at position 2^(k+1) - 1.
    word = Word("0->001,1->1")
    assert "1" * 60 in word and "1" * 60 not in word.prefix(2**60) and "1" * 60 in word.prefix(2**61)
    assert Word("fibonacci").prefix(5000) in Word("fibonacci")


def test_in_reads_letters_of_several_characters():
    word = Word({"up": ["up", "down"], "down": ["up"]})
    assert "down" in word and "up down up" in word and ["down", "down"] not in word
    with pytest.raises(morphic.InputError, match="separate"):
        operator.contains(word, "updown")


def test_a_formula_can_be_called():
    formula = Word("thue-morse").formula()
    assert [formula(n) for n in range(10)] == [1, 2, 4, 6, 10, 12, 16, 20, 22, 24]  # A005942
    assert Word("fibonacci").formula()(10**5000) == 10**5000 + 1
    with pytest.raises(morphic.InputError, match="negative"):
        formula(-1)


def test_numbers_may_have_more_digits_than_python_prints():
    huge, digits = 10**5000, "0" * 4999
    table = Word("0->01,1->01").prefix(huge + 1).periods(2, min_exponent=Fraction(huge - 1, 2))
    assert table[0]["exponent"] == Fraction(huge + 1, 2)
    assert f"1{digits}1/2" in repr(table) and f"1{digits}1/2" in table._repr_html_()
    assert digits in repr(morphic.Equality("different", huge, "proved"))
    assert Word.from_letters([huge])[0] == f"1{digits}0"
    exponent = Word("0->01,1->01").prefix(huge + 1).constants()["critical_exponent"]
    assert exponent.to_sympy() * 2 == huge + 1
    with pytest.raises(TypeError, match="not an integer"):
        Word("fibonacci").complexity(Fraction(huge, 3))
    with pytest.raises(morphic.LimitError, match="at most"):
        Word("fibonacci").complexity(1 << 10**8)


@pytest.mark.parametrize("mistake, advice", [
    (lambda: Word("0->10,1->12,2->2", start=0), 'start="1"'),
    (lambda: Word("nosuchword"), "morphic.catalogue()"),
    (lambda: Word("aab").formula(), "complexity(pieces=True)"),
    (lambda: Word("fibonacci").prefix(9).constants(prove=True), "prove=True"),
    (lambda: morphic.prove('eval a "K[0]=@1";'), 'words={"K": rules}'),
    (lambda: Word("fibonacci").complexity(10**30, engine="suffix-array"), 'engine="graph"'),
])
def test_messages_name_keywords_and_no_options(mistake, advice):
    with pytest.raises(morphic.Error, match=re.escape(advice)) as raised:
        mistake()
    assert "--" not in str(raised.value)


def test_a_message_quotes_what_was_typed_unchanged():
    with pytest.raises(morphic.InputError, match="'--timeout'"):
        Word("fibonacci").measure("--timeout")


def test_each_name_of_the_catalogue_is_a_word():
    assert Word("fibonacci") in map(Word, morphic.catalogue())
