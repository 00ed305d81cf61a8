#include "run_length_bwt/run_length_bwt.hpp"

#include <numeric>
#include <utility>

namespace morphic::rlbwt {
namespace {

/// An item is a range of suffixes of the level above that follow one phrase, extended to the left as far as
/// the end of one of its runs.
struct Item {
  std::size_t upper_run;
  const Power* run;
  std::uint64_t offset;  ///< The weight of the phrase after that run.
};

/// A layer holds the suffixes that start with `shortest` to `longest` copies of a letter, in induced order.
struct Layer {
  std::uint64_t shortest;
  std::uint64_t longest;
  std::vector<Item> items;
};

class InducedSorting {
 public:
  InducedSorting(const Phrases& phrases, std::span<const std::uint64_t> weights,
                 const std::vector<Power>& above, std::uint64_t most_items, Budget budget)
      : phrases_(&phrases),
        weights_(weights),
        above_(&above),
        most_items_(most_items),
        budget_(std::move(budget)),
        falling_(weights.size()),
        rising_(weights.size()) {
    std::vector<std::uint64_t> firsts(phrases.size() + 1);
    for (const auto& [phrase, count] : above) {
      starts_.push_back(starts_.back() + count);
      phrase_starts_.push_back(firsts[phrase + 1]);
      firsts[phrase + 1] += count;
    }
    std::partial_sum(firsts.begin(), firsts.end(), firsts.begin());
    for (std::size_t run = 0; run < above.size(); ++run) phrase_starts_[run] += firsts[above[run].symbol];
  }

  std::optional<std::vector<Power>> run(RankMap& map) {
    std::vector<std::vector<Item>> at_peak(weights_.size());
    std::size_t upper_run = 0;
    for (std::size_t letter = 0; letter < weights_.size(); ++letter) {
      for (const Item& item : layer_out(falling_[letter]))
        rises(item.run - 1) ? at_peak[letter].push_back(item) : move_left(item, falling_);
      for (; upper_run < above_->size() && phrase_of(upper_run).back().symbol == letter; ++upper_run)
        move_left({upper_run, &phrase_of(upper_run).back(), 0}, falling_);
    }
    for (std::size_t letter = weights_.size(); letter-- > 0;) {
      for (const Item& item : layer_out(rising_[letter])) {
        if (!starts_phrase(item)) move_left(item, rising_);
      }
      std::for_each(at_peak[letter].rbegin(), at_peak[letter].rend(),
                    [&](const Item& item) { move_left(item, rising_); });
    }
    if (items_ > most_items_) return std::nullopt;
    map.add_level();
    for (std::size_t letter = 0; letter < weights_.size(); ++letter) {
      for (Layer& layer : falling_[letter].layers) write(letter, layer, false, map);
      std::for_each(rising_[letter].layers.rbegin(), rising_[letter].layers.rend(),
                    [&](Layer& layer) { write(letter, layer, true, map); });
    }
    map.end_level();
    return std::move(transform_);
  }

 private:
  /// A bucket's suffixes start with one letter, and fall after its run (L-type) or rise (S-type).
  struct Bucket {
    std::vector<Item> waiting;
    std::vector<Layer> layers;
  };

  [[nodiscard]] std::span<const Power> phrase_of(std::size_t upper_run) const {
    return (*phrases_)[(*above_)[upper_run].symbol];
  }
  [[nodiscard]] bool starts_phrase(const Item& item) const {
    return item.run == phrase_of(item.upper_run).data();
  }

  void move_left(const Item& item, std::vector<Bucket>& buckets) {
    buckets[item.run[-1].symbol].waiting.push_back(
        {item.upper_run, item.run - 1, item.offset + item.run->count * weights_[item.run->symbol]});
  }

  /// Makes a layer for each length of a run. Returns the items in the order in which their runs are used up.
  std::vector<Item> layer_out(Bucket& bucket) {
    std::vector<Item> finished;
    for (std::uint64_t reached = 0; !bucket.waiting.empty() && items_ <= most_items_;) {
      const std::uint64_t length =
          std::ranges::min(bucket.waiting, {}, [](const Item& item) { return item.run->count; }).run->count;
      if (const std::uint64_t before = std::exchange(items_, items_ + bucket.waiting.size());
          before / 4096 != items_ / 4096) {
        budget_.check("sorting the phrases' suffixes");
        memory_.resize(items_ * 100);
      }
      const Layer& layer =
          bucket.layers.emplace_back(Layer{reached + 1, length, std::exchange(bucket.waiting, {})});
      for (const Item& item : layer.items)
        (item.run->count == length ? finished : bucket.waiting).push_back(item);
      reached = length;
    }
    return finished;
  }

  void write_letter(std::uint64_t letter, std::uint64_t count) {
    if (count == 0) return;
    if (transform_.empty() || transform_.back().symbol != letter)
      return transform_.push_back({letter, count});
    transform_.back().count += count;
  }

  /// Whole phrases are suffixes of the level above, whose transform gives the phrases before them.
  void write_phrase_ends(std::uint64_t from, std::uint64_t count) {
    auto run = static_cast<std::size_t>(std::ranges::upper_bound(starts_, from) - starts_.begin()) - 1;
    for (const std::uint64_t to = from + count; from < to; from = starts_[++run])
      write_letter(phrase_of(run).rbegin()[1].symbol, std::min(to, starts_[run + 1]) - from);
  }

  /// Rising suffixes were induced from the greatest down.
  void write(std::uint64_t letter, Layer& layer, bool is_rising, RankMap& map) {
    if (is_rising) std::ranges::reverse(layer.items);
    const std::uint64_t weight = weights_[letter];
    std::vector<RankMap::Range> ranges;
    std::uint64_t inside = 0;  // suffixes that start inside a run, in the layer's shorter rows
    for (const Item& item : layer.items) {
      ranges.push_back({(*above_)[item.upper_run].count, starts_[item.upper_run],
                        item.offset + (is_rising ? layer.longest : layer.shortest) * weight});
      inside += ranges.back().size * (layer.longest - layer.shortest);
    }
    map.add(ranges, layer.longest - layer.shortest + 1,
            static_cast<std::int64_t>(weight) * (is_rising ? -1 : 1));
    if (!is_rising) write_letter(letter, inside);
    for (const Item& item : layer.items) {
      const std::uint64_t count = (*above_)[item.upper_run].count;
      if (item.run->count > layer.longest) {
        write_letter(letter, count);
      } else if (starts_phrase(item)) {
        write_phrase_ends(phrase_starts_[item.upper_run], count);
      } else {
        write_letter(item.run[-1].symbol, count);
      }
    }
    if (is_rising) write_letter(letter, inside);
  }

  const Phrases* phrases_;
  std::span<const std::uint64_t> weights_;
  const std::vector<Power>* above_;
  std::uint64_t most_items_;
  Budget budget_;
  Budget::Reservation memory_ = budget_.reserve(0, "the run-length suffix array");
  std::uint64_t items_ = 0;
  // For each run of the transform above: its first rank, and that of its suffixes with their phrase in front.
  std::vector<std::uint64_t> starts_{0};
  std::vector<std::uint64_t> phrase_starts_;
  std::vector<Bucket> falling_;
  std::vector<Bucket> rising_;
  std::vector<Power> transform_;
};

}  // namespace

std::optional<std::vector<Power>> induce_transform(const Phrases& phrases,
                                                   std::span<const std::uint64_t> weights,
                                                   const std::vector<Power>& above, RankMap& map,
                                                   std::uint64_t most_ranges, const Budget& budget) {
  return InducedSorting(phrases, weights, above, most_ranges, budget).run(map);
}

}  // namespace morphic::rlbwt
