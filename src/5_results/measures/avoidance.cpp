// This file checks a pattern of powers, and answers it for a finite word. An infinite one has its own header.
#include "morphic/measure/avoidance.hpp"

#include <algorithm>

#include "avoidance/decision.hpp"
#include "avoidance/prefix_search.hpp"
#include "built_words/step_arguments.hpp"
#include "core/budget_scope.hpp"
#include "core/format.hpp"
#include "measures/power_pattern.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

void give_weights(PowerPattern& pattern, const Alphabet& alphabet) {
  if (pattern.weights.empty()) {
    for (const Integer& value : letter_values(alphabet)) pattern.weights.push_back({value});
  }
  if (pattern.weights.size() != alphabet.size())
    throw InputError(fmt::format("the word has {} letters, but there are {} weights", alphabet.size(),
                                 pattern.weights.size()));
  for (const std::vector<Integer>& weight : pattern.weights) {
    if (weight.empty() || weight.size() != pattern.weights[0].size())
      throw InputError("all the weights must have the same number of coordinates, one or more");
    if (weight.size() > 255 ||
        std::ranges::any_of(weight, [](const Integer& entry) { return abs(entry) > 1'000'000'000; }))
      throw LimitError("a weight may have up to 255 coordinates, each between -10^9 and 10^9");
  }
}

/// What is proved of an infinite word may answer for a prefix that is too long to search.
std::optional<Avoidance> cut_to_prefix(Avoidance whole, const Integer& length) {
  const auto is_beyond = [&](const PowerOccurrence& power) { return power.position + power.length > length; };
  if (whole.status != Status::proved || (!whole.avoids && !whole.first)) return std::nullopt;
  if (whole.avoids || is_beyond(*whole.first)) return Avoidance{.count = Avoidance::Count::finite};
  std::erase_if(whole.distinct, is_beyond);
  whole.status = Status::observed;
  if (whole.count == Avoidance::Count::finite) return whole;
  whole.count = Avoidance::Count::unknown;
  whole.note = "the powers were not counted, since the word is too long";
  return whole;
}

Avoidance powers_in_finite_word(const Subject& subject, const PowerPattern& pattern,
                                const AvoidanceOptions& options) {
  const Integer& length = *subject.length();
  const bool is_countable = length <= (pattern.kind == PowerPattern::Kind::ordinary ? 30'000'000 : 200'000);
  if (subject.word() && !is_countable) {
    if (auto answer = cut_to_prefix(avoidance::decide_powers(*subject.word(), pattern, options), length))
      return *answer;
  }
  avoidance::PrefixSearch search(subject, pattern, options.budget);
  for (std::size_t round = 0; !search.first && search.searched < length; ++round) {
    if (length > avoidance::most_scanned_letters && round > 16)
      throw LimitError(
          fmt::format("the first {} letters have no such power, and no more than {} can be searched",
                      format_count(search.searched), format_count(avoidance::most_scanned_letters)));
    search.run_round(round);
  }
  if (!search.first) return {.count = Avoidance::Count::finite};
  Avoidance found{false,
                  Status::observed,
                  search.first,
                  Avoidance::Count::unknown,
                  search.early_powers(),
                  "the powers were not counted, since the word is too long for the time and memory"};
  // The count takes at most some seconds, and a small part of a time limit.
  const double seconds = std::min(options.insists_on_count ? 5.0 : 0.01,
                                  options.budget.time_left().value_or(std::chrono::hours(1)).count() / 5);
  try {
    if (!is_countable || seconds <= 0) return found;
    const avoidance::PowerScan scan = search.scan_of(saturate(length));
    if (auto powers = scan.distinct(scan.periods(), static_cast<std::uint64_t>(seconds * 1e9)))
      return {false, Status::observed, search.first, Avoidance::Count::finite, std::move(*powers)};
  } catch (const LimitError&) {
    options.budget.check("counting the powers");
  }
  return found;
}

}  // namespace

void check_pattern(const PowerPattern& pattern) {
  const auto& [numerator, denominator] = pattern.exponent;
  if (denominator <= 0 || numerator < denominator + (pattern.exceeds ? 0 : 1))
    throw InputError("the exponent of a power must be greater than 1, as in 2, 7/3 or 7/3+");
  if (pattern.kind != PowerPattern::Kind::ordinary && (pattern.exceeds || numerator % denominator != 0))
    throw InputError(
        "an abelian or additive power has a whole number of blocks, so its exponent is 2, 3, ...");
  if (pattern.k < 1) throw InputError("k is 1 or more");
  if (pattern.k > 1 && pattern.kind != PowerPattern::Kind::abelian)
    throw InputError("k serves only abelian powers");
  if (!pattern.weights.empty() && pattern.kind != PowerPattern::Kind::additive)
    throw InputError("weights serve only additive powers");
  if (pattern.min_period < 1) throw InputError("the least period is 1 or more");
  if (pattern.k > 100) throw LimitError("k may be at most 100");
  if (avoidance::power_length(pattern, pattern.min_period) > 10'000'000)
    throw LimitError("the exponent times the least period may be at most 10^7");
}

Avoidance find_powers(const Subject& subject, const PowerPattern& pattern, const AvoidanceOptions& options) {
  const BudgetScope scope(options.budget);
  check_pattern(pattern);
  PowerPattern whole = pattern;
  if (pattern.kind == PowerPattern::Kind::additive) give_weights(whole, subject.alphabet());
  return subject.length() ? powers_in_finite_word(subject, whole, options)
                          : avoidance::decide_powers(*subject.word(), whole, options);
}

}  // namespace morphic
