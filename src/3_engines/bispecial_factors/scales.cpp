#include "bispecial_factors/scales.hpp"

#include <algorithm>
#include <cmath>

#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic::bispecial {
namespace {

/// Returns the least exponents for which a power of the ratio seems to be a power of the growth rate. By
/// Cobham's theorem they exist.
std::pair<std::size_t, std::size_t> common_power(const Algebraic& ratio, const Algebraic& growth_rate) {
  constexpr std::size_t highest = 60;
  const double quotient = logarithm(ratio) / logarithm(growth_rate);
  for (std::size_t power = 1; power <= highest && !ratio.is_rational(); ++power) {
    const double exponent = quotient * static_cast<double>(power);
    if (std::abs(exponent - std::round(exponent)) < 1e-8) return {power, std::llround(exponent)};
  }
  return {1, 0};
}

}  // namespace

WeightRecurrence weight_recurrence(SAdicRepresentation& s_adic, std::size_t levels, StepLimit& steps) {
  const std::size_t start = s_adic.cycle_start();
  const std::size_t letters = s_adic.letters(start) - 1;
  std::vector<Terms> sequences(letters + s_adic.marker_memory());
  for (std::size_t count = 4;; count += count / 2) {
    for (std::size_t m = sequences[0].size(); m < count; ++m) {
      const std::uint64_t limbs = m == 0 ? 1 : sequences[0].back().backend().size();
      steps.keep(levels * sequences.size() * (1 + limbs / 8));
      const std::size_t k = start + m * levels;
      for (std::size_t i = 0; i < letters; ++i) sequences[i].push_back(s_adic.weights(k)[i + 1]);
      for (std::size_t i = 0; i < s_adic.marker_memory(); ++i)
        sequences[letters + i].push_back(s_adic.weights(k + i)[s_adic[k + i].marker.letter]);
    }
    const std::uint64_t limbs = sequences[0].back().backend().size();
    steps.spend(count * count * count * limbs * (limbs + 4) / 16);
    if (std::optional<Polynomial> recurrence = common_recurrence(sequences)) {
      const auto constant =
          std::ranges::find_if(*recurrence, [](const Integer& entry) { return entry != 0; });
      return {{constant, recurrence->end()},
              start + static_cast<std::size_t>(constant - recurrence->begin()) * levels};
    }
  }
}

void confirm_recurrence(const Polynomial& recurrence, Terms& terms) {
  const Integer last = terms.at(recurrence.size() - 1);
  terms.pop_back();
  if (next_term(recurrence, terms) != last)
    throw std::logic_error("a family misses its recurrence; please report this word");
}

Scales::Scales(SAdicRepresentation& s_adic, const Algebraic& growth_rate, StepLimit& steps)
    : s_adic_(&s_adic), steps_(&steps) {
  WeightRecurrence found = weight_recurrence(s_adic, s_adic.cycle(), steps);
  const Algebraic cycle_ratio = Algebraic::largest_root(found.recurrence);
  const auto [power, exponent] = common_power(cycle_ratio, growth_rate);
  levels = power * s_adic.cycle();
  if (power > 1) found = weight_recurrence(s_adic, levels, steps);
  start = found.start;
  recurrence = std::move(found.recurrence);
  asymptotics_ = std::make_unique<Asymptotics>(recurrence);
  if (cycle_ratio <= Algebraic(Fraction{1001, 1000}) || !asymptotics_->has_dominant_root())
    throw LimitError("its return words do not all grow at one speed");
  ratio = pow(cycle_ratio, power);
  if (const Algebraic same = pow(growth_rate, exponent); same == ratio) ratio = same;
  leading_.emplace(recurrence, ratio);
  inverses_ = {Algebraic(Integer(1)), Algebraic(Integer(1)) / ratio};
}

Terms Scales::terms_of(std::size_t k, Symbol letter) const {
  Terms terms;
  for (std::size_t m = 0; m + 1 < recurrence.size(); ++m)
    terms.push_back(s_adic_->weights(k + m * levels)[letter]);
  return terms;
}

const Algebraic& Scales::of_letter(std::size_t k, Symbol letter) {
  const std::pair key(below(k + 1), letter);
  if (const auto known = letters_.find(key); known != letters_.end()) return known->second;
  steps_->spend(4 * recurrence.size() * (4 + ratio.field_degree()));
  return letters_[key] = (*leading_)(terms_of(key.first, letter));
}

Algebraic Scales::of_word(std::size_t k, const Runs& word) {
  steps_->spend(2 * (4 + ratio.field_degree()) * word.size());
  Algebraic sum;
  for (const auto& [letter, count] : word)
    sum = sum + (count == 1 ? of_letter(k, letter) : of_letter(k, letter) * Algebraic(count));
  return sum;
}

Algebraic Scales::of_counts(std::size_t k, const std::vector<std::uint64_t>& counts) {
  Runs word;
  for (Symbol letter = 1; letter < counts.size(); ++letter) append(word, {letter, counts[letter]});
  return of_word(k, word);
}

Algebraic Scales::of_descent(std::size_t k, const std::vector<const Runs*>& words, std::size_t repeated) {
  const std::size_t laps = (words.size() - repeated) / levels;
  const Algebraic one(Integer(1));
  if (!series_.contains(laps)) series_[laps] = one / (one - pow(inverses_[1], laps));
  // Both sums are kept free of fractions, as multiples of the power of Λ that they have passed.
  Algebraic once;
  Algebraic repeating;
  std::size_t passed = 0;
  std::size_t passed_once = 0;
  k = below(k + 1);
  for (std::size_t i = 0; i < words.size(); ++i, k = below(k)) {
    Algebraic& sum = i < repeated ? once : repeating;
    if (k == start) {
      steps_->spend(20 * ratio.field_degree() * (1 + passed / 64));
      sum = sum * ratio;
      ++passed;
    }
    const auto [known, is_new] = words_[below(k)].try_emplace(*words[i]);
    if (is_new) known->second = of_word(below(k), *words[i]);
    steps_->spend(4 + ratio.field_degree());
    sum = sum + known->second;
    if (i < repeated) passed_once = passed;
  }
  while (inverses_.size() <= passed) inverses_.push_back(inverses_.back() * inverses_[1]);
  return once * inverses_[passed_once] + repeating * inverses_[passed] * series_[laps];
}

Algebraic Scales::of_common_extension(std::size_t k, CommonExtension& common, CommonExtension::Pair letters) {
  Names<std::pair<std::size_t, CommonExtension::Pair>> seen;
  std::vector<const Runs*> words;
  std::size_t level = below(k + 1);
  while (seen({level, letters}) == words.size()) {
    level = below(level);
    words.push_back(&common.common(level, letters));
    letters = common.mismatch(level, letters);
  }
  return of_descent(k, words, seen({level, letters}));
}

std::vector<Integer> Scales::drift_of_letters(std::size_t lap) const {
  // Both the weight and its later quotient lie near the limit.
  std::vector<Integer> drifts{0};
  for (const Asymptotics::Remainder& deviation : deviations_)
    drifts.push_back(Integer(1) << static_cast<std::uint64_t>(std::max<std::int64_t>(deviation(lap) + 1, 0)));
  return drifts;
}

void Scales::start_drifts() {
  for (Symbol letter = 1; letter < s_adic_->letters(start); ++letter) {
    steps_->spend(10 * recurrence.size() * recurrence.size());
    std::optional<Asymptotics::Remainder> deviation = asymptotics_->deviation(terms_of(start, letter));
    if (!deviation) throw LimitError("its weights settle too slowly");
    deviations_.push_back(std::move(*deviation));
  }
  // A common extension is shorter than a letter and the overhang, whose markers form a geometric series.
  std::vector<Integer> highest = drift_of_letters(0);
  for (Symbol letter = 1; letter < highest.size(); ++letter)
    highest[letter] += s_adic_->weights(start)[letter];
  Integer bound = std::ranges::max(highest) + s_adic_->overhang(start);
  for (std::size_t k = start; k < start + levels; ++k) {
    bound += weigh({(*s_adic_)[k].marker}, highest) * 1000 / (ratio.scaled_floor(3) - 1000) + 1;
    highest = (*s_adic_)[k].weights_above(highest);
  }
  drifts_.push_back({drift_of_letters(0), bound});
}

const Scales::Drift& Scales::drift(std::size_t k) {
  if (drifts_.empty()) start_drifts();
  while (start + drifts_.size() <= k) {
    const Level& level = (*s_adic_)[start + drifts_.size() - 1];
    Drift next{level.weights_above(drifts_.back().of_letters), drifts_.back().of_extensions};
    next.of_letters[0] = 0;
    // A common extension gains a part of one return word, and the marker.
    next.of_extensions +=
        std::ranges::max(next.of_letters) + weigh({level.marker}, drifts_.back().of_letters);
    if (drifts_.size() % levels == 0) next.of_letters = drift_of_letters(drifts_.size() / levels);
    steps_->keep(next.of_letters.size() * (2 + heap_bytes(s_adic_->weights(start + drifts_.size())[1]) / 32));
    steps_->spend(next.of_letters.size() * recurrence.size() * 5 / levels);
    drifts_.push_back(std::move(next));
  }
  return drifts_[k - start];
}

}  // namespace morphic::bispecial
