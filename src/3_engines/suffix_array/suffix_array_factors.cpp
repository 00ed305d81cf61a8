// The factors of one length, with their occurrences and return words, are read off the plain suffix array.
#include "core/format.hpp"
#include "maximal_repeats/factor_source.hpp"
#include "suffix_array/suffix_and_lcp_array.hpp"

namespace morphic {
namespace {

class SuffixArrayFactors final : public FactorSource {
 public:
  explicit SuffixArrayFactors(const SuffixArray& suffixes)
      : suffixes_(&suffixes),
        size_(static_cast<std::uint32_t>(suffixes.text().length())),
        memory_(suffixes.budget().reserve(12 * std::uint64_t{size_}, "the occurrences of the factors")) {}

  Intervals first_occurrences(const Integer& n) override {
    if (seen_before_.empty()) find_longest_seen_before();
    suffixes_->budget().check("finding first occurrences");
    const std::uint64_t length = saturate(n);
    const std::uint64_t end = size_ - length + 1;
    Intervals found;
    for (std::uint64_t from = 0, to = 0; from < end; from = ++to) {
      while (to < end && seen_before_[to] < length) ++to;
      if (to > from) found.push_back({from, to});
    }
    return found;
  }

  void for_each_factor(const Integer& n, const std::function<void(const Occurrences&)>& visit) override {
    const std::uint64_t length = saturate(n);
    for_each_class(length,
                   [&](std::size_t from, std::size_t to) { visit(occurrences_in(from, to, length)); });
  }

  std::optional<Occurrences> find(std::span<const Letter> factor) override {
    const auto compare = [&](std::int32_t suffix) {
      const auto start = static_cast<std::uint32_t>(suffix);
      const Word letters =
          suffixes_->text().letters(start, std::min<std::size_t>(factor.size(), size_ - start));
      if (std::ranges::equal(letters, factor)) return 0;
      return std::ranges::lexicographical_compare(letters, factor) ? -1 : 1;
    };
    const auto positions = suffixes_->positions();
    const auto [from, to] = std::ranges::equal_range(positions, 0, {}, compare);
    if (from == to) return std::nullopt;
    return occurrences_in(static_cast<std::size_t>(from - positions.begin()),
                          static_cast<std::size_t>(to - positions.begin()), factor.size());
  }

  Integer recurrence(const Integer& n) override {
    const std::uint64_t length = saturate(n);
    const std::vector<std::uint32_t>& gaps = gaps_at(length);
    std::uint64_t window = saturate(first_occurrences(n).back().to) - 1 + length;
    for (std::uint32_t start = 0; start < gaps.size(); ++start)
      window = std::max(window, gaps[start] == 0 ? size_ - start : gaps[start] + length - 1);
    return window;
  }

 private:
  [[nodiscard]] std::uint32_t position(std::size_t rank) const {
    return static_cast<std::uint32_t>(suffixes_->positions()[rank]);
  }

  /// Visits the range of ranks of each factor of that length.
  template <class Visit>
  void for_each_class(std::uint64_t length, const Visit& visit) const {
    suffixes_->budget().check("grouping the factors");
    for (std::size_t from = 1, to = 2; from <= size_; from = to++) {
      for (; to <= size_ && suffixes_->lcp(to) >= length; ++to) suffixes_->prefetch_after(to);
      if (position(from) + length <= size_) visit(from, to);
    }
  }

  /// A gap is the distance from a position to the next occurrence of the factor there, or 0 if there is none.
  const std::vector<std::uint32_t>& gaps_at(std::uint64_t length) {
    if (gaps_.size() == size_ - length + 1) return gaps_;
    gaps_.resize(size_ - length + 1);
    std::uint32_t classes = 0;
    for_each_class(length, [&](std::size_t from, std::size_t to) {
      for (; from < to; ++from) gaps_[position(from)] = classes;
      ++classes;
    });
    std::vector<std::uint32_t> next(classes);
    for (auto start = static_cast<std::uint32_t>(gaps_.size()); start-- > 0;) {
      const std::uint32_t later = std::exchange(next[gaps_[start]], start);
      gaps_[start] = later == 0 ? 0 : later - start;
    }
    return gaps_;
  }

  Occurrences occurrences_in(std::size_t from, std::size_t to, std::uint64_t length) {
    const auto [first, last] = std::ranges::minmax(suffixes_->positions().subspan(from, to - from));
    return {first, last, to - from, [=, this] { return returns_in(from, to, length); }};
  }

  /// The occurrences with one return word are neighbours, as they agree up to the end of the next occurrence.
  Intervals returns_in(std::size_t from, std::size_t to, std::uint64_t length) {
    const std::vector<std::uint32_t>& gaps = gaps_at(length);
    std::vector<std::uint32_t> starts;
    for (std::size_t rank = from; rank < to; ++rank) {
      const std::uint32_t start = position(rank);
      if (gaps[start] == 0) continue;
      if (rank == from || suffixes_->lcp(rank) < gaps[start] + length) starts.push_back(start);
      starts.back() = std::min(starts.back(), start);
    }
    std::ranges::sort(starts);
    Intervals returns;
    for (const std::uint32_t start : starts) returns.push_back({start, start + gaps[start]});
    return returns;
  }

  /// The longest previous factor array (Crochemore and Ilie 2008).
  void find_longest_seen_before() {
    seen_before_.resize(size_);
    std::vector<std::uint32_t> rising;  // until it leaves, each has its common prefix with the one below
    for (std::size_t rank = 1; rank <= std::size_t{size_} + 1; ++rank) {
      const bool is_past = rank > size_;
      std::uint32_t common = is_past ? 0 : suffixes_->lcp(rank);
      for (; !rising.empty() && (is_past || rising.back() > position(rank)); rising.pop_back()) {
        const std::uint32_t below = seen_before_[rising.back()];
        seen_before_[rising.back()] = std::max(below, common);
        common = std::min(below, common);
      }
      if (is_past) break;
      seen_before_[position(rank)] = rising.empty() ? 0 : common;
      rising.push_back(position(rank));
    }
  }

  const SuffixArray* suffixes_;
  std::uint32_t size_;
  Budget::Reservation memory_;
  std::vector<std::uint32_t> seen_before_;
  std::vector<std::uint32_t> gaps_;  ///< They belong to the last length asked for.
};

}  // namespace

std::unique_ptr<FactorSource> factors_in(const SuffixArray& suffixes) {
  return std::make_unique<SuffixArrayFactors>(suffixes);
}

}  // namespace morphic
