#!/usr/bin/env python3
"""Checks a certificate that `morphic certify` wrote, in format 1.

    python3 check.py certificate.json

The program prints each claim in full and exits with 0, or names the step that fails and exits with 1. It trusts
nothing in the certificate but the rules of the word, and computes only with integers and fractions. The lemmas
are those of proof.tex. This file is the same for every word.

A word is a Python string, whose character number n is the letter n. A morphism is the list of its images. A
polynomial is the list of its coefficients, with the constant first.
"""
from __future__ import annotations

import json
import re
import sys
from collections import Counter
from fractions import Fraction
from functools import cmp_to_key
from itertools import combinations, zip_longest
from os.path import commonprefix
from typing import Any, Dict, FrozenSet, Iterable, List, Sequence, Tuple

Morphism = List[str]
Extensions = FrozenSet[Tuple[str, str]]  # These are the pairs (a, b) for which awb is a factor.
Terms = Tuple[int, ...]  # These are the first terms of a sequence, as many as its recurrence needs.
Changes = Dict[Any, int]  # Each length, or sequence of lengths, changes p(n+1) - p(n) by this much.
Pair = Tuple[str, Extensions, str]  # A factor has these two extensions, with this word from one start to the next.
FRONT = chr(0)  # This new letter stands in front of the word, and of each derived word.
PATIENCE = 100_000  # No loop that waits for a sequence to grow takes more steps.


class Failure(Exception):
    """A step of the proof does not hold."""


def require(condition: object, step: str) -> None:
    if not condition:
        raise Failure(step)


# Reading the certificate

def integer(text: str) -> int:
    require(re.fullmatch("-?[0-9]+", text), f"format: {text[:40]!r} is no integer")
    return int(text)


def natural(text: str, least: int = 0) -> int:
    require(integer(text) >= least, f"format: {text[:40]} is below {least}")
    return int(text)


def fraction(text: str) -> Fraction:
    top, slash, bottom = text.partition("/")
    return Fraction(integer(top), natural(bottom, 1) if slash else 1)


def listed(value: Any) -> list[Any]:
    require(isinstance(value, list), "format: a list is expected")
    return list(value)


def integers(texts: Any) -> list[int]:
    return [integer(text) for text in listed(texts)]


def word_of(text: str) -> str:
    return "".join(chr(natural(letter)) for letter in text.split())


def morphism_of(texts: Any) -> Morphism:
    return [word_of(text) for text in listed(texts)]


def without_repeated_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    require(len(dict(pairs)) == len(pairs), "format: a key is given twice")
    return dict(pairs)


# The derived words

def apply(morphism: Sequence[str], word: str) -> str:
    images = [morphism[ord(letter)] for letter in word]
    require(sum(map(len, images)) < 50_000_000, "size: a word has 50 million letters")
    return "".join(images)


class FixedPoint:
    """The limit of the iterates of a morphism on FRONT, with its letters and its factors of length 2 (Lemma 1)."""

    def __init__(self, morphism: Morphism) -> None:
        self.morphism = morphism
        mortal: set[str] = set()
        while new := {chr(a) for a, image in enumerate(morphism) if set(image) <= mortal} - mortal:
            mortal |= new
        require(morphism[0][:1] == FRONT and not set(morphism[0][1:]) <= mortal,
                "Lemma 1: a morphism has no infinite fixed point")
        stretches: set[str] = set()  # Each goes from one immortal letter to the next.
        pending = [FRONT]
        while pending:
            image = apply(morphism, pending.pop())
            places = [i for i, letter in enumerate(image) if letter not in mortal]
            new = {image[i:j + 1] for i, j in zip(places, places[1:])} - stretches
            stretches |= new
            pending.extend(new)
        self.pairs = {pair for stretch in stretches for pair in zip(stretch, stretch[1:])}
        self.letters = "".join({letter for letter, _ in self.pairs})

    def require_image(self, link: Morphism, other: FixedPoint, offsets: Morphism | None = None) -> None:
        """Shows that the link takes this fixed point to the other (Lemma 2)."""
        offsets = offsets or [""] * len(link)
        require(link[0][:1] == FRONT and not offsets[0], "Lemma 2: a link does not start its fixed point")
        before = {a: offsets[ord(a)] + apply(link, self.morphism[ord(a)]) for a in self.letters}
        after = {a: apply(other.morphism, link[ord(a)]) for a in self.letters}
        require(all(before[a] == after[a] + offsets[ord(b)] for a, b in self.pairs),
                "Lemma 2: a link does not commute with the morphisms")


def given_word(word: Any, evidence: Any) -> tuple[FixedPoint, Morphism]:
    """Returns a fixed point, and a morphism that takes it to FRONT followed by the word of the rules."""
    names = listed(evidence["letters"])
    require(sorted(names) == sorted(word["rules"]), "format: the letters are not those of the rules")
    number = {name: chr(i + 1) for i, name in enumerate(names)}
    rules = [""] + ["".join(number[letter] for letter in listed(word["rules"][name])) for name in names]
    shown = {name: chr(i + 1) for i, name in enumerate(listed(evidence["alphabet"]))}
    require(all(isinstance(name, str) for name in shown), "format: a letter is no string")
    coding = {name: [name] for name in names} if word["coding"] is None else word["coding"]
    outputs = [""] + ["".join(shown[letter] for letter in listed(coding[name])) for name in names]
    power = [chr(a) for a in range(len(rules))]
    require(natural(evidence["power"], 1) + natural(evidence["depth"]) < PATIENCE, "size: a power is too high")
    for _ in range(natural(evidence["power"], 1)):
        power = [apply(rules, image) for image in power]
    start = ord(number[word["start"]])
    # A power of the morphism that keeps the first letter fixes the word, and so may go before the coding.
    first = chr(start)
    for _ in range(natural(evidence["depth"])):
        outputs, first = [apply(outputs, image) for image in rules], apply(rules, first)
    require(first[:1] == chr(start), "Lemma 1: the iterate under the coding does not keep the first letter")
    require(power[start][:1] == chr(start), "Lemma 1: the power of the morphism does not keep the first letter")
    # The letter 0 is a copy of the first letter, which also shows FRONT.
    power[0], outputs[0] = FRONT + power[start][1:], FRONT + outputs[start]
    return FixedPoint(power), outputs


def check_derived_words(word: Any, evidence: Any) -> Tower:
    """Shows that level k spells the word x(k) as the return words of x(k+1), for all k (Lemma 3)."""
    covers = [FixedPoint(morphism_of(cover["images"])) for cover in listed(evidence["covers"])]
    codings = [word_of(cover["coding"]) for cover in evidence["covers"]]
    given, outputs = given_word(word, evidence)
    link = morphism_of(evidence["link"])
    given.require_image(link, covers[0])
    require(all(apply(codings[0], link[ord(a)]) == outputs[ord(a)] for a in given.letters),
            "Lemma 3: the first cover does not show the word")
    tower = Tower(listed(evidence["levels"]), natural(evidence["cycle_start"]))
    for k, (marker, words) in enumerate(tower.levels):
        require(marker != FRONT and words[0][:1] == FRONT and FRONT not in "".join(words)[1:]
                and marker not in words[0] and all(w[:1] == marker and marker not in w[1:] for w in words[1:])
                and len(set(words)) == len(words), f"Lemma 3: level {k} does not list different return words")
        bridge, above = evidence["levels"][k]["bridge"], tower.place(k + 1)
        between, down, up = FixedPoint(morphism_of(bridge["images"])), morphism_of(bridge["down"]), bridge["up"]
        up = list(word_of(up))
        between.require_image(down, covers[k], morphism_of(bridge["offsets"]))
        between.require_image(up, covers[above])
        require(all(apply(codings[k], down[ord(a)]) == apply(words, apply(codings[above], up[ord(a)]))
                    for a in between.letters), f"Lemma 3: the return words of level {k} do not spell its word")
        require(set(apply(codings[above], covers[above].letters)) == set(map(chr, range(len(words)))),
                f"Lemma 3: a return word of level {k} does not occur")
    return tower


# The bispecial factors

class Tower:
    """The levels, which repeat from `cycle_start` on, and what follows from them alone."""

    def __init__(self, levels: list[Any], cycle_start: int) -> None:
        self.levels = [(chr(natural(level["marker"])), morphism_of(level["words"])) for level in levels]
        self.cycle_start, self.cycle = cycle_start, len(levels) - cycle_start
        require(self.cycle > 0, "Lemma 3: the levels have no cycle")
        self._weights = [[1] * (1 + ord(max("".join(self.levels[0][1]))))]
        self._overhangs = [0]
        self._counts: dict[str, list[tuple[int, int]]] = {}
        self._images: dict[tuple[int, Extensions], list[tuple[str, Extensions]]] = {}
        self._descendants: dict[tuple[int, Extensions], list[tuple[int, Extensions]]] = {}
        self.initials = [self._initials(marker, words) for marker, words in self.levels]

    def place(self, k: int) -> int:
        return k if k < self.cycle_start else self.cycle_start + (k - self.cycle_start) % self.cycle

    def weights(self, k: int) -> list[int]:
        """Each letter of x(k) stands for a factor of the word, whose length is its weight."""
        while len(self._weights) <= k:
            below = len(self._weights) - 1
            marker, words = self.levels[self.place(below)]
            self._overhangs.append(self._overhangs[below] + self.weigh(marker, below))
            self._weights.append([self.weigh(word, below) for word in words])
        return self._weights[k]

    def weigh(self, word: str, k: int) -> int:
        if word not in self._counts:
            self._counts[word] = [(ord(letter), count) for letter, count in Counter(word).items()]
        weights = self.weights(k)
        return sum([weights[letter] * count for letter, count in self._counts[word]])

    def overhang(self, k: int) -> int:
        self.weights(k)
        return self._overhangs[k]

    def letter_pairs(self, k: int) -> set[tuple[str, str]]:
        marker, words = self.levels[self.place(k)]
        return {pair for word in words for pair in zip(word, word[1:] + marker)}

    @staticmethod
    def _initials(marker: str, words: Morphism) -> list[tuple[str, Extensions]]:
        """Lists the bispecial factors without a marker (Lemma 5). A prefix of a left-special factor is one too."""
        found = []
        pending = [("", [(word[i - 1], word + marker, i) for word in words for i in range(1, len(word) + 1)])]
        while pending:
            factor, ends = pending.pop()
            extensions = frozenset((before, text[i]) for before, text, i in ends)
            lefts, rights = {a for a, _ in extensions}, {b for _, b in extensions}
            if len(lefts) > 1 and len(rights) > 1:
                found.append((factor, extensions))
            for b in rights - {marker} if len(lefts) > 1 else ():
                pending.append((factor + b, [(before, text, i + 1) for before, text, i in ends if text[i] == b]))
        return found

    def images(self, k: int, extensions: Extensions) -> list[tuple[str, Extensions]]:
        """Lists the extended images in x(k) of a factor of x(k+1), by the letters that they add (Lemma 5)."""
        key = (self.place(k), extensions)
        if key not in self._images:
            marker, words = self.levels[key[0]]
            sides = [(words[ord(a)][::-1], words[ord(b)][1:] + marker) for a, b in extensions]
            common = {(commonprefix([a, c]), commonprefix([b, d]))
                      for (a, b), (c, d) in combinations(sides, 2) if a != c and b != d}
            self._images[key] = [
                (s + marker + p,
                 frozenset((a[len(s)], b[len(p)]) for a, b in sides if a.startswith(s) and b.startswith(p)))
                for s, p in sorted(common)]
        return self._images[key]

    def descendants(self, k: int, extensions: Extensions) -> list[tuple[int, Extensions]]:
        """Follows a factor of x(k) down to x(0). Each result has what it gains in length, and its extensions."""
        if k == 0:
            return [(0, extensions)]
        if (k, extensions) not in self._descendants:
            found = []
            for added, image in self.images(k - 1, extensions):
                gain = self.weigh(added, k - 1)
                found += [(gain + more, last) for more, last in self.descendants(k - 1, image)]
            self._descendants[k, extensions] = found
        return self._descendants[k, extensions]


def order(extensions: Extensions) -> int:
    """The bilateral order leaves out the extensions with FRONT (Lemma 4)."""
    inner = [a for a, _ in extensions if a != FRONT]
    return len(inner) - len(set(inner)) - len({b for _, b in extensions}) + 1


def extended(recurrence: Sequence[int], terms: Sequence[int], count: int) -> list[int]:
    """Continues a sequence by a monic recurrence, to at least so many terms."""
    result = list(terms)
    while len(result) < count:
        result.append(-sum([c * term for c, term in zip(recurrence, result[1 - len(recurrence):])]))
    return result


class Rounds:
    """From the level `base` on, the weights obey a recurrence from round to round (Lemma 6)."""

    def __init__(self, tower: Tower, evidence: Any) -> None:
        self.tower = tower
        self.base, self.length = natural(evidence["base"], tower.cycle_start), natural(evidence["length"], 1)
        self.regular = natural(evidence["regular"], self.base)
        own = integers(evidence["recurrence"])
        require(self.length % tower.cycle == 0 and own[-1] == 1, "Lemma 6: a round is no whole number of cycles")
        require(self.regular + self.length * len(own) < PATIENCE, "size: the rounds are too long")
        # The lengths obey the weights' recurrence times x - 1.
        self.recurrence, self.degree = [b - a for a, b in zip(own + [0], [0] + own)], len(own)
        self.weights = list(zip(*(tower.weights(k) for k in self.levels(self.base))))[1:]
        require(all(sum(c * term for c, term in zip(own, terms)) == 0 for terms in self.weights),
                "Lemma 6: the weights do not obey their recurrence")

    def levels(self, k: int) -> range:
        """These levels give the first terms of a family."""
        return range(k, k + self.degree * self.length, self.length)

    def require_settled(self, start: int, extensions: dict[int, Iterable[Extensions]]) -> None:
        """Shows that these factors, at the levels of one round, reach the base with extensions that a round keeps."""
        reached: set[Extensions] = set()
        for k in reversed(range(self.base, start + self.length)):
            reached = {image for own in reached for _, image in self.tower.images(k, own)}
            reached.update(extensions.get(k, ()))
        for own in reached:
            line = [own]
            for k in reversed(range(self.base, self.base + self.length)):
                line = [image for _, image in self.tower.images(k, line[0])]
                require(len(line) == 1, "Lemma 6: a line of extended images still branches at the base")
            require(line == [own], "Lemma 6: a round changes the extensions of a factor at the base")

    def moved_past(self, threshold: int, families: Changes, sporadic: Changes) -> Changes:
        """Starts each sequence at its first term above the threshold, and makes its earlier terms sporadic."""
        moved: Changes = Counter()
        for terms, change in families.items():
            for _ in range(PATIENCE):
                if terms[0] > threshold:
                    break
                sporadic[terms[0]] += change
                terms = tuple(extended(self.recurrence, terms, self.degree + 1)[1:])
            moved[terms] += change
        return moved


def nonzero(changes: Changes) -> Changes:
    return {key: change for key, change in changes.items() if change != 0}


def slope_changes(tower: Tower, rounds: Rounds) -> tuple[Changes, Changes]:
    """Lists where p(n+1) - p(n) changes: at finitely many lengths, and along families (Lemmas 4 to 6)."""
    def changes(k: int, factor: str, extensions: Extensions) -> list[tuple[int, int]]:
        weight = tower.weigh(factor, k)
        return [(weight + gain + 1, order(last)) for gain, last in tower.descendants(k, extensions)]

    sporadic: Changes = Counter({0: len({b for _, b in tower.letter_pairs(0)}) - 1})
    for k in range(rounds.regular):
        for initial in tower.initials[tower.place(k)]:
            for length, change in changes(k, *initial):
                sporadic[length] += change
    first = range(rounds.regular, rounds.regular + rounds.length)
    rounds.require_settled(rounds.regular, {k: [own for _, own in tower.initials[tower.place(k)]] for k in first})
    members = [[change for k in first for initial in tower.initials[tower.place(k)]
                for change in changes(k + later, *initial)] for later in rounds.levels(0)]
    families: Changes = Counter()
    for family in zip(*members):
        families[tuple(length for length, _ in family)] += family[0][1]
    return nonzero(sporadic), nonzero(families)


def written(terms: Iterable[tuple[int, str]]) -> str:
    return " + ".join(f"{c}{name}" for c, name in terms if c != 0).replace("+ -", "- ")


def check_formula(rows: list[Any], strides: list[Any], rounds: Rounds, found: tuple[Changes, Changes]) -> str:
    """Shows that the rows list the same changes as the bispecial factors give (Lemma 7)."""
    sporadic: Changes = Counter()
    families: Changes = Counter()
    lines = ["p(0) = 1, and for all n >= 0, p(n+1) - p(n) is the sum of the changes at all these lengths up to n:"]
    for i, row in enumerate(rows):
        change, lengths, law = integer(row["change"]), integers(row["lengths"]), integers(row["recurrence"])
        lines.append(f"  {change:+} at " + ", ".join(map(str, lengths)))
        if not law:
            for length in lengths:
                sporadic[length] += change
            continue
        require(len(lengths) == len(law), "Lemma 7: a row has not as many lengths as its recurrence needs")
        lines[-1] += ", ..., where l(k) = " + written((c, f"*l(k-{j + 1})") for j, c in enumerate(law))
        stride = natural(strides[i], 1)
        require(stride < PATIENCE, "size: a stride is too long")
        terms = extended([-c for c in reversed(law)] + [1], lengths, stride * rounds.degree + len(law))
        require(all(sum(c * term for c, term in zip(rounds.recurrence, terms[j::stride])) == 0
                    for j in range(len(law))), "Lemma 7: a row does not keep pace with the rounds")
        for j in range(stride):
            families[tuple(terms[j::stride][:rounds.degree])] += change
    threshold = max((max(terms) for terms in [*families, *found[1]]), default=0)
    true_sporadic: Changes = Counter(found[0])
    true_families = rounds.moved_past(threshold, found[1], true_sporadic)
    require(dict(rounds.moved_past(threshold, families, sporadic)) == nonzero(true_families),
            "Lemma 7: the rows that go on for ever are not the families")
    require(nonzero(sporadic) == nonzero(true_sporadic), "Lemma 7: the rows differ at a sporadic length")
    return "\n".join(lines)


# Exact real numbers

Number = List[int]  # A number is a polynomial in t with integer coefficients.


def value_at(polynomial: Sequence[int], x: Fraction) -> Fraction:
    value = Fraction(0)
    for coefficient in reversed(polynomial):
        value = value * x + coefficient
    return value


def combine(*terms: tuple[int, Number]) -> Number:
    """Returns the sum of integers times polynomials."""
    return [sum(column) for column in zip_longest(*([k * c for c in x] for k, x in terms), fillvalue=0)]


def product(a: Number, b: Number) -> Number:
    return combine(*((c, [0] * i + b) for i, c in enumerate(a)))


class Field:
    """The number t is a positive root of a monic polynomial, within an interval at whose ends that changes sign."""

    def __init__(self, evidence: Any) -> None:
        self.polynomial = integers(evidence["polynomial"])
        require(len(self.polynomial) > 1 and self.polynomial[-1] == 1, "Lemma 8: the field's polynomial is not monic")
        self.bits = 64
        self._enclose(*map(fraction, listed(evidence["between"])))

    def _enclose(self, low: Fraction, high: Fraction) -> None:
        require(0 < low < high and value_at(self.polynomial, low) * value_at(self.polynomial, high) < 0,
                "Lemma 8: the field's interval is not shown to hold a root")
        self.low, self.high = low, high
        self.bits = max(self.bits, int(1 / (high - low)).bit_length())
        self.bounds = [((low**i * 4**self.bits) // 1, (high**i * 4**self.bits) // 1 + 1)
                       for i in range(len(self.polynomial) - 1)]

    def times(self, a: Number, b: Number) -> Number:
        result = product(a, b)
        while len(result) >= len(self.polynomial):
            result = combine((1, result), (-result[-1], [0] * (len(result) - len(self.polynomial)) + self.polynomial))
            result.pop()
        return result

    def read(self, texts: Any) -> Number:
        return self.times(integers(texts), [1])

    def sign(self, x: Number) -> int:
        """Bounds the value on the interval. Newton's method suggests a narrower one, which is then checked."""
        while any(x):
            if sum(c * bound[c < 0] for c, bound in zip(x, self.bounds)) > 0:
                return 1
            if sum(c * bound[c > 0] for c, bound in zip(x, self.bounds)) < 0:
                return -1
            require(self.bits < 10 * PATIENCE, "Lemma 8: the sign of a number is not found")
            slope = value_at([i * c for i, c in enumerate(self.polynomial)][1:], self.low)
            unit = Fraction(1, 2**(self.bits * 3 // 2))
            guess = (self.low - value_at(self.polynomial, self.low) / slope) // unit * unit
            self._enclose(max(self.low, guess - unit), min(self.high, guess + 2 * unit))
        return 0

    def compare(self, a: tuple[Number, Number], b: tuple[Number, Number]) -> int:
        """Compares two quotients with positive denominators."""
        return self.sign(combine((1, self.times(a[0], b[1])), (-1, self.times(b[0], a[1]))))


def check_constant(field: Field, value: tuple[Number, Number], claim: Any) -> str:
    """Shows that a quotient is the one root of the claim's polynomial in the claim's interval (Lemma 8)."""
    polynomial, (low, high) = integers(claim["minimal_polynomial"]), map(fraction, listed(claim["between"]))
    total: Number = []
    power = [1]
    # The positive roots of `moved` are the polynomial's roots strictly between low and high.
    moved: Number = []
    factor = [1]
    for c in polynomial:
        total = combine((1, field.times(total, value[0])), (c, power))
        power = field.times(power, value[1])
        moved = product(moved, [low.numerator * high.denominator, high.numerator * low.denominator])
        moved = combine((1, moved), (c, factor))
        factor = product(factor, [low.denominator * high.denominator] * 2)
    require(any(polynomial) and not any(total), "Lemma 8: a constant is no root of its polynomial")
    require(field.compare(value, ([low.numerator], [low.denominator])) >= 0
            >= field.compare(value, ([high.numerator], [high.denominator])), "Lemma 8: a constant is out of bounds")
    signs = [c > 0 for c in moved if c != 0]
    roots = sum(a != b for a, b in zip(signs, signs[1:])) + sum(value_at(polynomial[::-1], x) == 0 for x in (low, high))
    require(low == high or roots == 1, "Lemma 8: a constant is not shown to be the only root in its interval")
    text = written(zip(polynomial, [f"*x^{i}" for i in range(len(polynomial) - 1, 1, -1)] + ["*x", ""]))
    return str(low) if low == high else f"the only root of {text} with {low} <= x <= {high}"


# The limits of p(n)/n

class Scales:
    """The scale of a family is its limit over the powers of the ratio, up to one positive factor (Lemma 9)."""

    def __init__(self, rounds: Rounds, evidence: Any) -> None:
        self.field = field = Field(evidence["field"])
        self.ratio = field.read(evidence["ratio"])
        self.margins = Margins(rounds)
        self.steady = natural(evidence["steady"], rounds.base)
        require(self.steady < PATIENCE and len(rounds.weights) > 1 and self.margins.at(self.steady),
                "Lemma 9: the matrix of the cycle is not shown to be primitive, with two letters or more")
        self._quotient = [[1]]  # This is the recurrence over x - ratio, with the highest coefficient first.
        for c in reversed(rounds.recurrence[:-1]):
            self._quotient.append(combine((1, field.times(self._quotient[-1], self.ratio)), (c, [1])))
        require(not any(self._quotient.pop()) and all(field.sign(self.of(terms)) > 0 for terms in rounds.weights),
                "Lemma 9: the ratio has no positive eigenvector")

    def of(self, terms: Sequence[int]) -> Number:
        return combine(*zip(terms, reversed(self._quotient)))


def complexity_ratios(scales: Scales, sporadic: Changes, families: Changes) -> list[tuple[Number, Number]]:
    """Lists the limits of p(n)/n along the families, in increasing order (Lemma 10)."""
    field, ratio, slope = scales.field, scales.ratio, sum(sporadic.values())
    require(sum(families.values()) == 0, "Lemma 10: the changes of a round do not cancel")
    if not families:
        return [([slope], [1])]

    def compare_scales(a: tuple[Number, int], b: tuple[Number, int]) -> int:
        return field.sign(combine((1, a[0]), (-1, b[0])))

    by_size = cmp_to_key(compare_scales)
    scaled = [(scales.of(terms), change) for terms, change in families.items()]
    greatest = max(scaled, key=by_size)[0]
    for i, (scale, change) in enumerate(scaled):
        require(field.sign(scale) > 0, "Lemma 10: a family has no positive scale")
        while field.sign(combine((1, greatest), (-1, field.times(scale, ratio)))) >= 0:
            scale, slope = field.times(scale, ratio), slope + change
        scaled[i] = (scale, change)
    # All quotients are multiplied above and below by ratio - 1, the denominator of the earlier rounds' sum.
    moment, less_one = combine(*((change, scale) for scale, change in scaled)), combine((1, ratio), (-1, [1]))
    values = []
    for scale, change in sorted(scaled, key=by_size):
        bottom = field.times(scale, less_one)
        slope, moment = slope + change, combine((1, moment), (change, bottom))
        values.append((combine((slope, bottom), (-1, moment)), bottom))
    return [min(values, key=cmp_to_key(field.compare)), max(values, key=cmp_to_key(field.compare))]


# The critical exponent

class Margins:
    """Bounds how far the lengths of one level stray, in proportion, from those whole cycles higher (Lemma 12)."""

    def __init__(self, rounds: Rounds) -> None:
        self.tower, self.base = rounds.tower, rounds.base
        letters = len(rounds.weights) + 1
        rows = [[int(a == c) for c in range(letters)] for a in range(letters)]
        for k in range(self.base, self.base + self.tower.cycle):
            words = self.tower.levels[self.tower.place(k)][1]
            rows = [combine(*((count, rows[ord(a)]) for a, count in Counter(word).items())) for word in words]
        self._matrix = [row[1:] for row in rows[1:]]
        self._known: list[tuple[Fraction, int] | None] = []

    def at(self, k: int) -> tuple[Fraction, int] | None:
        """Returns the spread s and the slack C of the level base + 2^i cycles, at most half way up to k."""
        doublings = ((k - self.base) // (2 * self.tower.cycle)).bit_length() if k >= self.base else 0
        while len(self._known) < doublings:
            if self._known:
                self._matrix = [combine(*zip(row, self._matrix)) for row in self._matrix]
            level = self.base + (self.tower.cycle << len(self._known))
            self._known.append(None)
            if all(map(all, self._matrix)):
                totals = [sum(column) for column in zip(*self._matrix)]
                unit = max(totals)**2 << 32
                shares = [[entry * unit // total for entry, total in zip(row, totals)] for row in self._matrix]
                spread = max(Fraction(max(row) + 1, min(row)) for row in shares)
                self._known[-1] = (spread, (level + 2) * sum(self.tower.weights(level)[1:]))
        return self._known[doublings - 1] if doublings else None


def close_pairs(tower: Tower, place: int, scales: Scales, least: Fraction) -> set[Pair]:
    """Lists the initial maximal pairs at this place whose border may be `least` times their period (Lemma 13)."""
    marker, unit = tower.levels[place][0], 1 << 20
    lows, highs = [], []  # Each level bounds the weights and then the overhang, in its own unit.
    for k in range(place, place + 1 if place < tower.cycle_start else scales.steady + tower.cycle, tower.cycle):
        spread, slack = (scales.margins.at(k) if k >= scales.steady else None) or (Fraction(1), 0)
        require(k < scales.steady or slack, "Lemma 13: a steady level has no margins")
        shares = [Fraction(unit * length, sum(tower.weights(k)[1:]))
                  for length in [*tower.weights(k)[1:], tower.overhang(k) + slack]]
        lows.append([share / spread // 1 for share in shares[:-1]])
        highs.append([share * spread // 1 + 1 for share in shares])
    # Both are scaled so that a pair is out of reach if the `low` of its period is at least the `high` of its border.
    low = {chr(a + 1): min(column) * least.numerator for a, column in enumerate(zip(*lows))}
    *most, overhang = [max(column) * least.denominator for column in zip(*highs)]
    high = {chr(a): bound for a, bound in enumerate([max(most)] + most)}
    require(min(low.values()) > 0, "size: the weights differ too much")
    longest = max(sum(map(high.__getitem__, word)) for word in tower.levels[place][1]) + 2 * max(most) + overhang
    height, blocks = 1, tower.levels[place][1]
    while min(sum(map(low.__getitem__, block)) for block in blocks[1:]) < longest:
        blocks = [apply(blocks, word) for word in tower.levels[tower.place(place + height)][1]]
        height += 1

    found, seen = set(), set()
    for first, second in tower.letter_pairs(place + height):
        text = blocks[ord(first)] + blocks[ord(second)] + marker
        for i in range(1, len(blocks[ord(first)]) + 1):
            stop = text.index(marker, i)
            reach = high[text[i - 1]] + sum(map(high.__getitem__, text[i:stop + 1])) + overhang
            end, distance = i, 0
            while end + 1 < len(text) and (distance := distance + low[text[end]]) < reach:
                end += 1
            window = text[i - 1:text.index(marker, end) + 1]
            if window in seen:
                continue
            seen.add(window)
            distance = 0
            for j in range(i + 1, end + 1):
                distance += low[text[j - 1]]
                n = 0
                while text[i + n] == text[j + n] != marker:
                    n += 1
                (a, b), (c, d) = (text[i - 1], text[i + n]), (text[j - 1], text[j + n])
                if a != c and b != d and distance < (min(high[a], high[c]) + min(high[b], high[d]) + overhang
                                                     + sum(map(high.__getitem__, text[i:i + n]))):
                    found.add((text[i:i + n], frozenset({(a, b), (c, d)}), "".join(sorted(text[i:j]))))
    return found


def stays_positive(field: Field, terms: list[Number], degree: int, law: Any) -> bool:
    """Tells whether the law shows that no term of a sequence is negative (Lemma 14). The sequence obeys some
    recurrence of this degree, and has that many more terms than the law needs."""
    for _ in range(natural(law["differences"])):
        if field.sign(terms[0]) < 0:
            return False
        terms = [combine((1, b), (-1, a)) for a, b in zip(terms, terms[1:])]
    divisor, factors = natural(law["divisor"], 1), [field.read(factor) for factor in listed(law["factors"])]
    for m in range(len(factors), len(factors) + degree):
        if any(combine((-divisor, terms[m]), *((1, field.times(a, terms[m - 1 - i])) for i, a in enumerate(factors)))):
            return False
    lead = factors[0]
    for i, factor in enumerate(factors[1:], 1):
        lead = combine((1, field.times(lead, factors[0])), (-2 * (2 * divisor)**i * field.sign(factor), factor))
    return field.sign(factors[0]) > 0 and field.sign(lead) >= 0 and field.sign(terms[0]) >= 0 and all(
        field.sign(combine((2 * divisor, terms[m + 1]), (-1, field.times(factors[0], terms[m])))) >= 0
        for m in range(len(factors) - 1))


def check_exponent(tower: Tower, rounds: Rounds, scales: Scales, claim: Any, evidence: Any) -> str:
    """Shows that 1 + top/bottom is the supremum of 1 + border/period over the maximal pairs (Lemma 11)."""
    field, top, bottom = scales.field, scales.field.read(evidence["top"]), natural(evidence["bottom"], 1)
    text = check_constant(field, (combine((1, top), (bottom, [1])), [bottom]), claim)
    least = fraction(evidence["least"])
    require(least > 0 and field.compare((top, [bottom]), ([least.numerator], [least.denominator])) > 0,
            "Lemma 13: the pairs are not sought below the exponent")
    last, stride, laws = natural(evidence["last"], rounds.base), natural(evidence["stride"], 1), evidence["laws"]
    count = max([natural(law["differences"]) + len(law["factors"]) for law in listed(laws)], default=0) + rounds.degree
    require(last + stride * count < PATIENCE, "size: the laws start too late")
    reached = False

    def lengths(pair: Pair, k: int) -> tuple[int, int]:
        return tower.weigh(pair[2], k), tower.weigh(pair[0], k) + tower.descendants(k, pair[1])[0][0]

    def room(period: int, border: int) -> Number:
        return combine((period, top), (-border, [bottom]))

    def is_open(pair: Pair, k: int) -> bool:
        """Checks the pair at this level, and tells whether it may still pass the exponent at a higher one."""
        nonlocal reached
        period, border = lengths(pair, k)
        if margins := scales.margins.at(k):
            spread, slack = margins
            if field.sign(room(period * spread.denominator**2, (border + slack) * spread.numerator**2)) > 0:
                return False
        sign = field.sign(room(period, border))
        require(sign >= 0, f"Lemma 11: a factor of length {period + border} has the period {period}"[:200])
        reached = reached or sign == 0
        return k >= tower.cycle_start

    pairs = [close_pairs(tower, place, scales, least) for place in range(len(tower.levels))]
    for k in range(last):
        pairs[tower.place(k)] = {pair for pair in pairs[tower.place(k)] if is_open(pair, k)}
    left = {k: pairs[tower.place(k)] for k in range(last, last + rounds.length)}
    rounds.require_settled(last, {k: [pair[1] for pair in left[k]] for k in left})
    for k, pair in ((k, pair) for k in left for pair in left[k]):
        periods, borders = zip(*(lengths(pair, level) for level in rounds.levels(k)))
        sign = field.sign(combine((1, field.times(top, scales.of(periods))), (-bottom, scales.of(borders))))
        require(sign >= 0, "Lemma 11: the exponents of a family tend to a greater limit")
        if sign > 0:
            require(not all(is_open(pair, level) for level in range(k, PATIENCE, rounds.length)),
                    "Lemma 12: a family is not shown to stay below the exponent")
            continue
        reached = True
        terms = list(map(room, *(extended(rounds.recurrence, some, stride * count) for some in (periods, borders))))
        require(all(any(stays_positive(field, terms[j::stride], rounds.degree, law) for law in laws)
                    for j in range(stride)), "Lemma 14: a family is not shown to approach the exponent from below")
    require(reached, "Lemma 11: no repetition reaches or approaches the exponent")
    return text


# The whole proof

def check(certificate: Any) -> list[str]:
    """Returns the statement of all that is established."""
    require(certificate["format"] == 1 and certificate["format"] is not True, "format: this program reads format 1")
    word, claims, evidence = certificate["word"], certificate["claims"], certificate["evidence"]
    require(claims.keys() <= {"formula", "complexity_limsup", "complexity_liminf", "critical_exponent"},
            "format: a claim is of an unknown kind")
    require(word.keys() == {"rules", "start", "coding"}, "format: a word has its rules, its start and its coding")
    if not claims:
        require(evidence == {} and word["start"] in word["rules"], "format: evidence needs a claim and a word")
        return ["The certificate makes no claim."]
    lines = [f"Let h have the rules {json.dumps(word['rules'])},",
             f"and let y be the infinite word that begins with {json.dumps(word['start'])} and is fixed by a power of h"
             " that lengthens that letter.",
             "The claims are about y." if word["coding"] is None else
             f"The claims are about the image of y under {json.dumps(word['coding'])}."]
    if "built_as" in evidence:
        lines.append("The word was built in steps. The claims are about the rules shown; the steps are not checked.")
    lines.append("Let p(n) count its factors of length n. It is established that:")
    tower = check_derived_words(word, evidence)
    rounds = Rounds(tower, evidence["rounds"])
    changes = slope_changes(tower, rounds)
    if "formula" in claims:
        lines.append("formula: " + check_formula(listed(claims["formula"]), evidence["strides"], rounds, changes))
    if claims.keys() - {"formula"}:
        scales = Scales(rounds, evidence)
        ratios = complexity_ratios(scales, *changes)
        for limit, value in ("limsup", ratios[-1]), ("liminf", ratios[0]):
            if (name := "complexity_" + limit) in claims:
                lines.append(f"{name}: {limit} p(n)/n is " + check_constant(scales.field, value, claims[name]))
        if "critical_exponent" in claims:
            lines.append("critical_exponent: the supremum of the exponents of its factors is " + check_exponent(
                tower, rounds, scales, claims["critical_exponent"], evidence["exponent"]))
    return lines


def main(arguments: list[str]) -> int:
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    sys.setrecursionlimit(15_000)
    try:
        require(len(arguments) == 1, "usage: python3 check.py certificate.json")
        with open(arguments[0], encoding="utf-8-sig") as file:
            print("\n".join(check(json.load(file, object_pairs_hook=without_repeated_keys))))
        return 0
    except Failure as failure:
        print(f"NOT established. {failure}", file=sys.stderr)
    except (OSError, LookupError, TypeError, ValueError, AttributeError, ArithmeticError, RecursionError,
            MemoryError) as error:
        print(f"NOT established. The certificate is unreadable or malformed: {error!r:.200}", file=sys.stderr)
    return 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
