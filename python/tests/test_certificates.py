"""The checker accepts what `certify` writes, and no alteration of it that claims something false."""
import contextlib
import copy
import importlib.util
import io
import json
import os
import random
import signal
from fractions import Fraction
from pathlib import Path

import pytest

import morphic

SOURCE = Path(__file__).parents[2]
WORDS = ["kimberling", "thue-morse", "tribonacci", "0->0111,1->0", "0->1,1->0010", "rudin-shapiro"]
# MORPHIC_FORGERIES=10000 runs the large sample.
FORGERIES = int(os.environ.get("MORPHIC_FORGERIES", "400"))

specification = importlib.util.spec_from_file_location("check", SOURCE / "src/5_results/certificates/check.py")
checker = importlib.util.module_from_spec(specification)
specification.loader.exec_module(checker)


class TooSlow(BaseException):
    pass


def run_checker(path):
    """Returns the exit code and all that is printed. An altered size may take long, which accepts nothing."""
    def give_up(*_):
        raise TooSlow

    printed = io.StringIO()
    signal.signal(signal.SIGVTALRM, give_up)
    signal.setitimer(signal.ITIMER_VIRTUAL, 2)
    try:
        with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(printed):
            return checker.main([str(path)]), printed.getvalue()
    except TooSlow:
        return 1, "NOT established in time"
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)


@pytest.fixture(scope="module")
def certificates(tmp_path_factory):
    folder = tmp_path_factory.mktemp("certificates")
    found = []
    for rules in WORDS:
        assert [row["certified"] for row in morphic.Word(rules).certify(folder)] == ["yes"] * 4
        assert run_checker(folder / "certificate.json")[0] == 0
        found.append(json.loads((folder / "certificate.json").read_text()))
    return found


def slope_by(rows, n):
    total = 0
    for row in rows:
        lengths, law = [int(x) for x in row["lengths"]], [int(c) for c in row["recurrence"]]
        while law and min(lengths[-len(law):]) <= n:
            lengths.append(sum(c * x for c, x in zip(law, lengths[::-1])))
        total += int(row["change"]) * sum(x <= n for x in lengths)
    return total


def is_true(certificate):
    """Compares the claims with the graph's complexity, and with the constants of the rules shown."""
    rules, claims = certificate["word"], certificate["claims"]
    word = morphic.Word(rules["rules"], start=rules["start"], coding=rules["coding"])
    pieces = word.measure("complexity", to=10**12, pieces=True, engine="graph") if "formula" in claims else ()
    for piece in pieces:
        if {slope_by(claims["formula"], n) for n in (piece["from"], piece["to"] - 1)} != {piece["slope"]}:
            return False
    constants = word.constants(digits=60)
    for name in claims.keys() - {"formula"}:
        value, error = Fraction(constants[name].value), Fraction(1, 10**40)
        low, high = map(Fraction, claims[name]["between"])
        residue = sum(int(c) * value**i for i, c in enumerate(reversed(claims[name]["minimal_polynomial"])))
        if not low - error <= value <= high or abs(residue) > error:
            return False
    return True


def places_in(node):
    for key in node if isinstance(node, dict) else range(len(node)) if isinstance(node, list) else ():
        yield node, key
        yield from places_in(node[key])


def altered_text(text, draw):
    parts = text.split(" ")
    place = draw.randrange(len(parts))
    if len(parts) > 1 and draw.random() < 0.5:
        parts[place:place + 1] = draw.choice([[], [parts[place]] * 2])
        return " ".join(parts)
    try:
        number = Fraction(parts[place])
    except (ValueError, ZeroDivisionError):
        number = Fraction(0)
    parts[place] = str(draw.choice([number + 1, number - 1, number + 2, -number, 2 * number, number // 2, 0]))
    return " ".join(parts)


def alter(part, draw):
    parent, key = draw.choice(list(places_in(part)) or [({0: ""}, 0)])
    kind = draw.random()
    if isinstance(parent[key], str) and kind < 0.8:
        parent[key] = altered_text(parent[key], draw)
    elif kind < 0.4 and isinstance(parent, list):
        parent.insert(draw.randrange(len(parent)), copy.deepcopy(parent[key]))
    elif kind < 0.9:
        del parent[key]
    else:
        parent[key] = draw.choice([None, [], {}, "", 1, -1.5, True, "x", [[]], "1/0"])


def claim_another_exponent(certificate, draw):
    """Claims a rational near the true exponent, in the claim and in the evidence alike."""
    low, high = map(Fraction, certificate["claims"]["critical_exponent"]["between"])
    value = draw.choice([low - Fraction(1, 10**draw.randrange(1, 9)), high + Fraction(1, 10**draw.randrange(1, 9))])
    certificate["claims"]["critical_exponent"] = {
        "minimal_polynomial": [str(value.denominator), str(-value.numerator)], "between": [str(value)] * 2}
    certificate["evidence"]["exponent"].update(
        top=[str(value.numerator - value.denominator)], bottom=str(value.denominator), least=str((value - 1) * 9 / 10))


def test_no_altered_certificate_with_a_false_claim_is_accepted(certificates, tmp_path):
    path = tmp_path / "certificate.json"
    refused = 0
    for seed in range(FORGERIES):
        draw = random.Random(seed)
        certificate = copy.deepcopy(draw.choice(certificates))
        if seed % 5 == 0:
            claim_another_exponent(certificate, draw)
        elif seed % 5 < 4:
            alter(certificate["claims" if seed % 5 < 3 else "word"], draw)
        for _ in range(draw.randrange(3) + (seed % 5 == 4)):
            evidence = certificate["evidence"]
            parts = [evidence, *(part for part in evidence.values() if isinstance(part, (dict, list)))]
            alter(draw.choice(parts), draw)
        path.write_text(json.dumps(certificate))
        code, printed = run_checker(path)
        assert is_true(certificate) if code == 0 else printed.startswith("NOT established"), seed
        refused += code
    assert refused > FORGERIES * 0.8


def test_the_oracle_tells_false_claims(certificates):
    assert all(map(is_true, certificates))
    for name, key in ("formula", "lengths"), ("critical_exponent", "minimal_polynomial"):
        certificate = copy.deepcopy(certificates[0])
        claim = certificate["claims"][name]
        (claim[-1] if name == "formula" else claim)[key][-1] = "45"
        assert not is_true(certificate)


@pytest.mark.parametrize("content", [b"", b"[]", b"{", b"\xff\xfe", b'{"format": 2}', b'{"format": 1, "format": 1}',
                                     b"[" * 100_000], ids=range(7))
def test_a_malformed_certificate_gets_a_message(content, tmp_path):
    (tmp_path / "certificate.json").write_bytes(content)
    code, printed = run_checker(tmp_path / "certificate.json")
    assert code == 1 and printed.startswith("NOT established")


def test_the_order_of_keys_and_a_byte_order_mark_do_not_matter(certificates, tmp_path):
    turned = json.loads(json.dumps(certificates[0]), object_pairs_hook=lambda pairs: dict(pairs[::-1]))
    (tmp_path / "certificate.json").write_text(json.dumps(turned), encoding="utf-8-sig")
    assert run_checker(tmp_path / "certificate.json")[0] == 0


def test_a_certificate_of_format_1_is_still_accepted():
    code, printed = run_checker(SOURCE / "tests/samples/1.2.0/certificate.json")
    assert code == 0 and "3*x^2 - 24*x + 44" in printed
