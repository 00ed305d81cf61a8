#include "support/powers_by_definition.hpp"

#include <set>

#include "core/format.hpp"

namespace morphic::test {
namespace {

bool are_equivalent_blocks(std::span<const Letter> u, std::span<const Letter> v,
                           const PowerPattern& pattern) {
  for (std::size_t axis = 0; pattern.kind == PowerPattern::Kind::additive; ++axis) {
    if (axis == pattern.weights[0].size()) return true;
    Integer difference = 0;
    for (std::size_t i = 0; i < u.size(); ++i)
      difference += pattern.weights[u[i]][axis] - pattern.weights[v[i]][axis];
    if (difference != 0) return false;
  }
  for (std::size_t size = 1; size <= std::min(pattern.k, u.size()); ++size) {
    const auto sorted_factors = [size](std::span<const Letter> block) {
      std::vector<std::uint64_t> codes(block.size() + 1 - size);
      for (std::size_t i = 0; i < codes.size(); ++i) {
        for (const Letter letter : block.subspan(i, size)) codes[i] = codes[i] * 256 + letter;
      }
      std::ranges::sort(codes);
      return codes;
    };
    if (sorted_factors(u) != sorted_factors(v)) return false;
  }
  return true;
}

}  // namespace

std::vector<PowerOccurrence> powers_by_definition(const Word& word, const PowerPattern& pattern) {
  const std::size_t numerator = saturate(pattern.exponent.numerator);
  const std::size_t denominator = saturate(pattern.exponent.denominator);
  std::set<Word> seen;
  std::vector<PowerOccurrence> powers;
  for (std::size_t end = 1; end <= word.size(); ++end) {
    std::size_t length = 0;
    for (std::size_t period = saturate(pattern.min_period);; ++period) {
      while (length * denominator < numerator * period + (pattern.exceeds ? 1 : 0)) ++length;
      if (length > end) break;
      const auto factor = std::span(word).subspan(end - length, length);
      bool holds = pattern.kind != PowerPattern::Kind::ordinary ||
                   std::ranges::equal(factor.first(length - period), factor.subspan(period));
      for (std::size_t start = period;
           pattern.kind != PowerPattern::Kind::ordinary && holds && start < length; start += period)
        holds = are_equivalent_blocks(factor.first(period), factor.subspan(start, period), pattern);
      if (holds && seen.emplace(factor.begin(), factor.end()).second)
        powers.push_back({end - length, period, length});
    }
  }
  return powers;
}

PowerPattern random_pattern(Random& random, PowerPattern::Kind kind, std::size_t letters) {
  PowerPattern pattern{.exponent = {random.between(2, 6), 1}, .kind = kind};
  if (random.one_in(3)) pattern.min_period = random.between(2, 9);
  if (kind == PowerPattern::Kind::ordinary) {
    pattern.exponent.denominator = random.between(1, 4);
    pattern.exponent.numerator = pattern.exponent.denominator + random.between(1, 9);
    pattern.exceeds = random.one_in(2);
  }
  if (kind == PowerPattern::Kind::abelian && random.one_in(3)) pattern.k = random.between(2, 4);
  if (kind == PowerPattern::Kind::additive)
    pattern.weights.assign(letters, std::vector<Integer>(random.between(1, 2)));
  for (std::vector<Integer>& weight : pattern.weights) {
    for (Integer& entry : weight) entry = Integer(random.between(0, 6)) - 2;
  }
  return pattern;
}

std::string describe(const PowerPattern& pattern) {
  return fmt::format("power {}{} of kind {}, k {}, weights {}, periods from {}", to_string(pattern.exponent),
                     pattern.exceeds ? "+" : "", static_cast<int>(pattern.kind), pattern.k, pattern.weights,
                     pattern.min_period);
}

Rows rows_of(const std::vector<PowerOccurrence>& powers) {
  Rows rows;
  for (const auto& [position, period, length] : powers)
    rows.push_back(fmt::format("{} {} {}", position, period, length));
  return rows;
}

}  // namespace morphic::test
