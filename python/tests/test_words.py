import itertools
import math
import random
from fractions import Fraction

import pandas
import pytest

import morphic
from morphic import Word


def iterate(rules, length):
    word = "0"
    while len(word) < length:
        word = "".join(rules[letter] for letter in word)
    return word[:length]


def factors_of(text, n):
    return {text[i:i + n] for i in range(len(text) - n + 1)}


class Index:
    """Like Sage's integers, it is no int."""

    def __init__(self, value):
        self.value = value

    def __index__(self):
        return self.value


class Morphism:
    """What is used of Sage's WordMorphism."""

    def domain(self):
        return self

    def alphabet(self):
        return [0, 1]

    def image(self, letter):
        return iter([[0, 1], [0]][letter])


@pytest.mark.parametrize("rules", ["fibonacci", "0->01,1->0", {0: [0, 1], 1: 0}, {"0": "01", "1": "0"}, Morphism()])
def test_each_way_to_name_a_word_gives_its_letters(rules):
    assert Word(rules)[:50] == iterate({"0": "01", "1": "0"}, 50)


def test_starts_codings_and_long_letters():
    assert Word("thue-morse", start=1, coding={0: "ab", 1: ""})[:6] == "ababab"
    assert Word({"up": ["up", "down"], "down": "up"}, start="up")[:3] == ["up", "down", "up"]
    assert Word({0: [0, 10], 10: [0]}, coding={0: -1, 10: 1})[1] == "1"
    word = Word("paperfolding").prefix(9)
    assert eval(repr(word))[:] == word[:] == "".join(word) == "110110011"


def test_slices_are_those_of_a_string():
    text = iterate({"0": "01", "1": "10"}, 40)
    bounds = [None, 0, 3, 17, 40, 55, -1, -9, -55]
    for word in Word("thue-morse").prefix(40), Word.from_letters(text):
        for where in itertools.starmap(slice, itertools.product(bounds, bounds, [None, 3, -1, -4])):
            assert word[where] == text[where]
    assert Word("thue-morse")[30:2:-3] == text[30:2:-3]
    for where in -1, slice(5, None), slice(-3, 9):
        with pytest.raises(IndexError):
            Word("thue-morse")[where]


def test_integers_of_any_size_pass_both_ways():
    far = 10**100
    parities = "".join(str(bin(n).count("1") % 2) for n in range(far, far + 50))
    assert Word("thue-morse")[Index(far):Index(far + 50)] == parities
    assert Word("fibonacci").complexity(Index(10**5000)) == 10**5000 + 1
    assert "1" + "0" * 4999 + "1" in repr(Word("fibonacci").complexity(at=10**5000))
    with pytest.raises(TypeError, match=r"like 10\*\*30"):
        Word("fibonacci").complexity(1e30)


@pytest.mark.parametrize("seed", range(5))
def test_measures_agree_with_their_definitions(seed):
    draw = random.Random(seed)
    rules = {"0": "01" + "".join(draw.choices("01", k=seed % 3)), "1": "0" + "".join(draw.choices("01", k=seed % 2))}
    text = iterate(rules, 20000)
    word = Word(rules)
    for n in 1, 5, 12:
        factors = factors_of(text, n)
        assert word.complexity(n) == len(factors)
        assert word.palindromes(n) == sum(factor == factor[::-1] for factor in factors)
        assert word.abelian(n) == len({factor.count("0") for factor in factors})
        assert [row["factor"] for row in word.factors(n)] == sorted(factors)


def test_every_command_is_a_method_with_its_help_or_has_a_counterpart():
    counterparts = {"list": morphic.catalogue, "generate": Word.__getitem__, "equal": morphic.equal,
                    "prove": morphic.prove, "count": morphic.Prover.count, "guess": morphic.guess,
                    "draw": morphic.Prover.automaton}
    helps = morphic._core.helps()
    assert len(helps) >= 21
    for name in helps.keys() - counterparts.keys():
        assert getattr(Word, name).__doc__.startswith(helps[name].splitlines()[0])
    word = Word("fibonacci")
    assert word.prefix(5).index(count=["01", "00"])[0]["value"] == "2"
    assert word.numeration(encode=12) == [{"n": 12, "representation": "10101"}]
    assert word.measure("generate", length=1, from_=4) == [{"n": 4, "letter": "1"}]


def test_tables_go_into_pandas_with_their_statuses():
    word = Word("kimberling")
    frame = pandas.DataFrame(word.complexity(at=[3, 10**40]))
    assert list(frame.columns) == ["n", "complexity", "right_special", "left_special", "bispecial", "status"]
    assert frame["n"].tolist() == [3, 10**40]
    for table in word.special(10, side="left"), word.returns("11"), word.forbidden(9), word.recurrence(from_=2, to=9):
        assert set(pandas.DataFrame(table)["status"]) == {"certified"}
    assert word.periods(3)[-1]["exponent"] == Fraction(14, 3)
    assert Word("cantor").recurrence(1) == math.inf
    assert {row["status"] for row in word.prefix(30).complexity()} == {"observed"}


def test_a_figure_that_is_only_observed_is_never_a_bare_number():
    word = Word("aab")
    assert word.palindromes(at=200, engine="suffix-array")[0]["status"] == "observed"
    with pytest.raises(morphic.LimitError, match="observed"):
        word.palindromes(200, engine="suffix-array")


def test_a_file_is_a_finite_word(tmp_path):
    (tmp_path / "b.txt").write_text("1 0\n2 -1\n3 0\n4 0\n")
    word = Word.from_file(tmp_path / "b.txt")
    assert (word.length, word[:], word.complexity(2)) == (4, ["0", "-1", "0", "0"], 3)


@pytest.mark.parametrize("mistake, error, message", [
    (lambda: Word("0->01,1->2"), morphic.InputError, "no rule"),
    (lambda: Word({0: [0, 2]}), ValueError, "'2' has no rule"),
    (lambda: Word("fibonacci", coding={0: 1}), morphic.InputError, "every letter"),
    (lambda: Word(5), TypeError, "a dict"),
    (lambda: Word("fibonacci").complexity(too=5), morphic.InputError, "did you mean 'to'"),
    (lambda: Word("fibonacci").complexity(), morphic.InputError, "with to="),
    (lambda: Word("fibonacci").complexity(-1), morphic.InputError, "negative"),
    (lambda: Word("fibonacci").prefix(9).formula(), morphic.InputError, "infinite word"),
    (lambda: Word("aab").formula(), morphic.LimitError, "superlinear"),
    (lambda: Word("fibonacci")[:10**12], morphic.LimitError, "at most"),
    (lambda: Word("fibonacci").complexity(to=10**9), morphic.LimitError, "at most"),
])
def test_mistakes_are_exceptions_that_name_the_cause(mistake, error, message):
    with pytest.raises(error, match=message):
        mistake()


def test_text_that_a_reader_drops_is_quoted():
    with pytest.warns(UserWarning, match="Complement of the fixed point of"):
        morphic.Word("Complement of the fixed point of: 0->01, 1->0")
    notes = morphic.guess("Some title: a(0) = 0; a(n) = n - a(a(n-1))", numeration="msd_fib").notes
    assert "Some title" in notes[0]
