#include "avoidance/power_scan.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "core/format.hpp"
#include "core/numbering.hpp"
#include "core/parallel.hpp"

namespace morphic::avoidance {
namespace {

/// Karp and Rabin's fingerprints, modulo 2^61 - 1, only suggest which factors to compare.
class Fingerprints {
 public:
  explicit Fingerprints(const PackedText& text) : prefixes_(text.length() + 1) {
    for (std::uint64_t i = 0; i < text.length(); ++i) prefixes_[i + 1] = times(prefixes_[i], base) + text[i];
  }
  static std::uint64_t shift_by(std::uint64_t length) {
    std::uint64_t shift = 1;
    for (std::uint64_t square = base; length > 0; length /= 2, square = times(square, square)) {
      if (length % 2 == 1) shift = times(shift, square);
    }
    return shift;
  }
  [[nodiscard]] std::uint64_t of(std::uint64_t start, std::uint64_t end, std::uint64_t shift) const {
    return (prefixes_[end] + prime - times(prefixes_[start], shift)) % prime;
  }

 private:
  static constexpr std::uint64_t prime = (std::uint64_t{1} << 61U) - 1;
  static constexpr std::uint64_t base = mix_bits(1) % prime;
  static std::uint64_t times(std::uint64_t a, std::uint64_t b) {
    __extension__ using Wide = unsigned __int128;
    const Wide product = Wide{a} * b;
    return (static_cast<std::uint64_t>(product & prime) + static_cast<std::uint64_t>(product >> 61U)) % prime;
  }

  std::vector<std::uint64_t> prefixes_;
};

std::uint32_t scattered(std::uint64_t number) { return static_cast<std::uint32_t>(mix_bits(number + 1)); }

}  // namespace

Integer power_length(const PowerPattern& pattern, const Integer& period) {
  const auto& [numerator, denominator] = pattern.exponent;
  return (numerator * period + denominator - (pattern.exceeds ? 0 : 1)) / denominator;
}

bool ends_sooner(const PowerOccurrence& a, const PowerOccurrence& b) {
  return std::pair(a.position + a.length, a.period) < std::pair(b.position + b.length, b.period);
}

PowerScan::PowerScan(PackedTextPtr text, PowerPattern pattern, const Budget& budget)
    : text_(std::move(text)),
      pattern_(std::move(pattern)),
      budget_(budget),
      memory_(budget.reserve(pattern_.kind == PowerPattern::Kind::ordinary ? 0 : 24 * size(),
                             "the search for powers")),
      blocks_(length_of(1)) {
  for (const std::vector<Integer>& weight : pattern_.weights) {
    std::vector<std::int64_t>& small = weights_.emplace_back();
    for (const Integer& entry : weight) small.push_back(entry.convert_to<std::int64_t>());
  }
  if (pattern_.kind != PowerPattern::Kind::ordinary) hash_prefixes();
}

std::uint64_t PowerScan::length_of(std::uint64_t period) const {
  return saturate(power_length(pattern_, period));
}

void PowerScan::hash_prefixes() {
  grams_.resize(size() + 1);
  for (std::size_t letters = 0; letters < pattern_.k; ++letters) {
    budget_.check("numbering the blocks");
    heads_ = grams_;
    Numbering numbering;
    for (std::uint64_t i = 0; i + letters < size(); ++i)
      grams_[i] = numbering.insert(std::uint64_t{heads_[i]} << 8U | (*text_)[i + letters]).first;
  }
  opens_.resize(size() + 1);
  closes_.resize(size() + 1);
  std::uint32_t sum = 0;
  for (std::uint64_t i = 0; i + pattern_.k <= size() + 1; ++i) {
    opens_[i] = sum + scattered(~std::uint64_t{heads_[i]} - 1);
    closes_[i + pattern_.k - 1] = sum;
    if (weights_.empty()) sum += scattered(grams_[i]);
    for (std::size_t axis = 0; !weights_.empty() && i < size() && axis < weights_[0].size(); ++axis)
      sum += (scattered(axis) | 1U) * static_cast<std::uint32_t>(weights_[(*text_)[i]][axis]);
  }
}

bool PowerScan::is_power(std::uint64_t position, std::uint64_t period) const {
  if (pattern_.kind == PowerPattern::Kind::ordinary || period < pattern_.k) {
    const std::uint64_t overlap = length_of(period) - period;
    return text_->match_forward(position, position + period, overlap) == overlap;
  }
  const auto content = [&](std::uint64_t start) {
    std::vector<std::int64_t> totals(weights_.empty() ? 0 : weights_[0].size());
    for (std::uint64_t i = start; i + pattern_.k <= start + period; ++i) {
      for (std::size_t axis = 0; !weights_.empty() && axis < totals.size(); ++axis)
        totals[axis] += weights_[(*text_)[i]][axis];
      if (!weights_.empty()) continue;
      if (grams_[i] >= totals.size()) totals.resize(grams_[i] + 1);
      ++totals[grams_[i]];
    }
    totals.push_back(heads_[start]);
    return totals;
  };
  const std::vector<std::int64_t> wanted = content(position);
  for (std::uint64_t block = 1; block < blocks_; ++block) {
    if (content(position + block * period) != wanted) return false;
  }
  return true;
}

bool PowerScan::advance(Query& query) const {
  return pattern_.kind == PowerPattern::Kind::ordinary || query.period < pattern_.k
             ? advance_ordinary(query)
             : advance_by_hashes(query);
}

bool PowerScan::advance_ordinary(Query& query) const {
  // A power starts `overlap` places that agree with their shift. Each window is tested from its end.
  const std::uint64_t overlap = query.length - query.period;
  while (query.from < query.to) {
    const std::uint64_t end = query.from + overlap;
    query.steps += 4;
    if ((*text_)[end - 1] != (*text_)[end - 1 + query.period]) {
      query.from = end;
      continue;
    }
    const std::uint64_t agreed = text_->match_backward(end, end + query.period, overlap);
    query.steps += agreed / 16;
    if (agreed == overlap) return true;
    query.from = end - agreed;
    // The rest of this window is read forwards, so that no letter is read again and again.
    if (query.from >= query.to) break;
    const std::uint64_t more = text_->match_forward(end, end + query.period, overlap - agreed);
    if (agreed + more == overlap) return true;
    query.from = end + more + 1;
  }
  return false;
}

bool PowerScan::advance_by_hashes(Query& query) const {
  constexpr std::uint64_t batch = 128;
  const std::uint64_t period = query.period;
  for (; query.from < query.to; query.from += batch) {
    const std::size_t count = std::min(batch, query.to - query.from);
    const std::uint32_t* opens = &opens_[query.from];
    const std::uint32_t* closes = &closes_[query.from + period];
    std::array<std::uint32_t, batch> differences{};
    std::uint32_t alike = 1;
    for (std::uint64_t shift = period; alike != 0 && shift < query.length; shift += period) {
      alike = 0;
      for (std::size_t i = 0; i < count; ++i) {
        differences[i] |= (closes[i] - opens[i]) ^ (closes[i + shift] - opens[i + shift]);
        alike += differences[i] == 0 ? 1U : 0U;
      }
      query.steps += batch / 2;
    }
    for (std::size_t i = 0; alike != 0 && i < count; ++i) {
      if (differences[i] != 0) continue;
      query.steps += 2 * query.length + 40 * blocks_;
      if (!is_power(query.from + i, period)) continue;
      query.from += i;
      return true;
    }
  }
  return false;
}

std::optional<PowerOccurrence> PowerScan::first(std::uint64_t searched) const {
  const bool is_long = size() >= (pattern_.kind == PowerPattern::Kind::ordinary ? 1U << 18U : 1U << 13U);
  std::vector<std::optional<PowerOccurrence>> found(is_long ? most_parts() : 1);
  std::atomic<std::uint64_t> end = size();  // Only the powers that end by here still matter.
  std::atomic<bool> abandoned = false;
  const std::string stage = fmt::format("searching {} letters for a power", format_count(size()));
  const auto search = [&](std::size_t part) {
    std::uint64_t steps = 0;
    for (std::uint64_t period = saturate(pattern_.min_period + part); !abandoned; period += found.size()) {
      const std::uint64_t length = length_of(period);
      const std::uint64_t last = end;
      if (length > last) break;
      Query query{period, length, std::max(searched + 1, length) - length, last - length + 1};
      if (advance(query) &&
          (!found[part] || query.from + length < found[part]->position + found[part]->length)) {
        found[part] = {query.from, period, length};
        end = std::min<std::uint64_t>(end, query.from + length);
      }
      steps += query.steps + 100;
      if (part == 0 && steps > 1'000'000) budget_.check(stage), steps = 0;
    }
  };
  in_parallel(found.size(), abandoned, search, [&] { budget_.check(stage); });
  std::erase(found, std::nullopt);
  if (found.empty()) return std::nullopt;
  return std::ranges::min(found, ends_sooner, [](const auto& power) { return *power; });
}

std::vector<std::uint64_t> PowerScan::periods(std::uint64_t last) const {
  const auto& [numerator, denominator] = pattern_.exponent;
  std::vector<std::uint64_t> all;
  last = std::min(last, saturate(size() * denominator / numerator));
  for (std::uint64_t period = saturate(pattern_.min_period); period <= last; ++period) all.push_back(period);
  return all;
}

std::optional<std::vector<PowerOccurrence>> PowerScan::distinct(const std::vector<std::uint64_t>& periods,
                                                                std::uint64_t most_steps) const {
  constexpr std::uint64_t power_bytes = 2 * sizeof(PowerOccurrence) + 64;
  Budget::Reservation memory = budget_.reserve(8 * size(), "the list of powers");
  const Fingerprints fingerprints(*text_);
  std::vector<PowerOccurrence> powers;
  std::uint64_t steps = 0;
  for (const std::uint64_t period : periods) {
    const std::uint64_t length = length_of(period);
    if (length > size()) continue;
    const std::uint64_t shift = Fingerprints::shift_by(length);
    Numbering seen;
    std::vector<std::uint64_t> positions;
    Query query{period, length, 0, size() - length + 1, steps + 300};
    while (advance(query)) {
      std::uint64_t agreed = length;
      const auto is_same = [&](std::uint32_t number) {
        agreed = text_->match_forward(positions[number], query.from);
        return agreed >= length;
      };
      if (seen.insert(fingerprints.of(query.from, query.from + length, shift), is_same).second) {
        positions.push_back(query.from);
        agreed = length;
        query.steps += 1000;
      }
      // As long as the word repeats an earlier stretch, it has no new power.
      query.from += agreed - length + 1;
      query.steps += 30 + agreed / 16;
      if (query.steps > most_steps) return std::nullopt;
      if (query.steps >> 22U != steps >> 22U) budget_.check("listing the powers"), steps = query.steps;
    }
    if (query.steps > most_steps) return std::nullopt;
    if (query.steps >> 22U != steps >> 22U) budget_.check("listing the powers");
    steps = query.steps;
    if (!positions.empty()) memory.resize(8 * size() + power_bytes * (powers.size() + positions.size()));
    for (const std::uint64_t position : positions) powers.push_back({position, period, length});
  }
  std::ranges::sort(powers, ends_sooner);
  return powers;
}

}  // namespace morphic::avoidance
