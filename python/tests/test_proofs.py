import math

import pytest

import morphic
from morphic import Prover, Word


def test_prove_gives_a_row_for_each_result():
    rows = morphic.prove('eval overlap "Ei,n n>0 & At t<=n => T[i+t]=T[i+n+t]"; eval square "Ei T[i]=T[i+1]";')
    assert [(row["result"], row["witness"]) for row in rows] == [("FALSE", ""), ("TRUE", "i=1")]
    assert "&" in morphic.prove('eval mixed "1=1 | 1=2 & 1=3";').notes[0]


def test_a_prover_remembers_counts_and_goes_on_after_an_error():
    prover = Prover({"K": "kimberling"})
    prover.prove('def novel "?msd_K Aj j<i => Et t<n & K[i+t]!=K[j+t]";')
    with pytest.raises(morphic.InputError, match="novle"):
        prover.prove('eval wrong "?msd_K Ei,n $novle(i,n)";')
    assert prover.count("?msd_K $novel(i,n)", "n", [10**30])[0]["count"] == Word("kimberling").complexity(10**30)
    assert prover.count("x>n", "n", range(1))[0]["count"] == math.inf
    assert prover.automaton("$novel").walnut.startswith("msd_K msd_K")
    assert "image/svg+xml" in prover.automaton("K")._repr_html_()


def test_a_proved_guess_is_saved_as_a_library_that_proves_it_again(tmp_path):
    guess = morphic.guess("a(1)=1; a(n) = n - floor(a(a(n-1))/2)")
    assert (guess[0]["numeration"], guess[0]["status"]) == ("msd_W", "proved")
    guess.save(tmp_path / "a")
    guess.save(tmp_path / "a")
    assert {row["result"] for row in morphic.prove(guess.proof, library=tmp_path / "a")} == {"TRUE"}
    saved = (tmp_path / "a/a.txt").read_text()
    with pytest.raises(FileExistsError):
        morphic.guess("a(n) = n", numeration="2").save(tmp_path / "a")
    assert (tmp_path / "a/a.txt").read_text() == saved


def test_terms_only_fit():
    word = Word("rudin-shapiro")
    guess = morphic.guess(map(int, word[:300]), kind="sequence", numeration="msd_2")
    assert (guess[0]["states"], guess[0]["status"], guess.proof) == (4, "fits 300 terms", None)
    guess = morphic.guess(word[:100], kind="morphism")
    assert guess[0]["status"] == "fits 100 terms"
    assert morphic.equal(guess.word, word)


def test_only_a_proved_equality_has_a_truth_value():
    assert morphic.equal("fibonacci", "tribonacci") == morphic.Equality("different", 3, "proved")
    assert not morphic.equal("fibonacci", "tribonacci")
    with pytest.raises(morphic.LimitError, match="not proved"):
        bool(morphic.equal("a->ab,b->bc,c->c", "a->abbc,b->bcc,c->c"))


def test_verify_gives_its_comparisons():
    assert {row["result"] for row in morphic.verify("fibonacci")} == {"agree"}
