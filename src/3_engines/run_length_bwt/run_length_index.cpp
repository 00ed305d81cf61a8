// The run-length suffix array answers the queries of an Index, by backward search and the rank map.

#include <map>

#include "core/format.hpp"
#include "run_length_bwt/run_length_suffix_array.hpp"

namespace morphic::rlbwt {
namespace {

class RunLengthIndex final : public Index {
 public:
  explicit RunLengthIndex(std::unique_ptr<RunLengthSuffixArray> suffixes) : suffixes_(std::move(suffixes)) {}

  [[nodiscard]] Engine engine() const override { return Engine::suffix_array; }
  [[nodiscard]] Integer size() const override { return suffixes_->size(); }
  [[nodiscard]] std::vector<std::pair<std::string, std::uint64_t>> statistics() const override {
    return {{"bwt_runs", suffixes_->transform().runs()}, {"bytes", suffixes_->bytes()}};
  }

 private:
  using Ranks = std::pair<std::uint64_t, std::uint64_t>;

  [[nodiscard]] std::uint64_t start_of(std::uint64_t rank) const { return suffixes_->ranks().position(rank); }

  [[nodiscard]] Integer position_of(const Integer& rank) const override {
    return start_of(saturate(rank) + 1);
  }

  [[nodiscard]] Integer rank_of(const Integer& position) const override {
    const ParsedText& text = suffixes_->text();
    const std::uint64_t own = saturate(position);
    return first_passing(0, text.length(), [&](std::uint64_t rank) {
      const std::uint64_t other = start_of(rank + 1);
      const std::uint64_t common = text.match(own, other);
      return text.symbol_at(other + common) >= text.symbol_at(own + common);
    });
  }

  [[nodiscard]] Integer lcp_at(const Integer& rank) const override {
    return suffixes_->text().match(start_of(saturate(rank)), start_of(saturate(rank) + 1));
  }

  [[nodiscard]] Ranks search(std::span<const Letter> factor) const {
    const RunLengthBwt& transform = suffixes_->transform();
    Ranks ranks{0, suffixes_->text().length() + 1};
    for (std::size_t i = factor.size(); i-- > 0 && ranks.first < ranks.second;) {
      if (factor[i] == boundary) return {0, 0};
      const auto symbol = static_cast<std::uint8_t>(factor[i] + 1);
      ranks = {transform.prepend(symbol, ranks.first), transform.prepend(symbol, ranks.second)};
    }
    return ranks;
  }

  [[nodiscard]] Integer occurrence_count(std::span<const Letter> factor) const override {
    const auto [from, to] = search(factor);
    return to - from;
  }

  /// The first occurrence splits the ranks in two, each with a first of its own.
  [[nodiscard]] std::vector<Integer> first_occurrences(std::span<const Letter> factor,
                                                       std::size_t limit) const override {
    const Ranks all = search(factor);
    limit = std::min<std::uint64_t>(limit, all.second - all.first);
    const auto working = suffixes_->budget().reserve(limit * (sizeof(Integer) + 80), "the list of positions");
    std::map<std::uint64_t, std::pair<std::uint64_t, Ranks>> waiting;  // by position
    const auto add = [&](Ranks ranks) {
      if (ranks.first == ranks.second) return;
      const auto [position, rank] = suffixes_->ranks().first(ranks.first, ranks.second);
      waiting[position] = {rank, ranks};
    };
    std::vector<Integer> found;
    for (add(all); found.size() < limit; waiting.erase(waiting.begin())) {
      if (found.size() % 1024 == 0) suffixes_->budget().check("locating the factor");
      const auto [rank, ranks] = waiting.begin()->second;
      found.emplace_back(waiting.begin()->first);
      add({ranks.first, rank});
      add({rank + 1, ranks.second});
    }
    return found;
  }

  std::unique_ptr<RunLengthSuffixArray> suffixes_;
};

}  // namespace

std::unique_ptr<Index> index_on(std::unique_ptr<RunLengthSuffixArray> suffixes) {
  return std::make_unique<RunLengthIndex>(std::move(suffixes));
}

}  // namespace morphic::rlbwt
