// The compressed suffix array is SDSL's csa_wt over the run-length Burrows-Wheeler transform, with the LCP
// array kept as its irreducible values. See docs/methods.md, "The two engines".

#include <mutex>
#include <sdsl/csa_wt.hpp>
#include <sdsl/suffix_array_algorithm.hpp>
#include <sdsl/wavelet_trees.hpp>

#include "core/format.hpp"
#include "suffix_array/suffix_and_lcp_array.hpp"

namespace morphic {
namespace {

constexpr std::uint32_t sample_step = 64;
constexpr const char* samples_key = "ranks_of_samples";

using SparseBits = sdsl::sd_vector<>;

/// SDSL's own sampling policies read the whole suffix array from a file. These two take the ranks of every
/// 64th position instead, collected while the array was still in memory.
template <class Csa>
class PositionSamples {
 public:
  using size_type = std::uint64_t;

  PositionSamples() = default;
  explicit PositionSamples(const sdsl::cache_config& config) {
    sdsl::int_vector<> ranks;
    sdsl::load_from_cache(ranks, samples_key, config);
    sdsl::bit_vector marks(ranks.size() * sample_step, 0);
    for (const std::uint64_t rank : ranks) marks[rank] = true;
    marks_ = SparseBits(marks);
    samples_ =
        sdsl::int_vector<>(ranks.size(), 0, static_cast<std::uint8_t>(sdsl::bits::hi(ranks.size()) + 1));
    for (size_type i = 0; i < ranks.size(); ++i) samples_[SparseBits::rank_1_type(&marks_)(ranks[i])] = i;
  }

  [[nodiscard]] bool is_sampled(size_type rank) const { return marks_[rank] != 0; }
  size_type operator[](size_type rank) const {
    return samples_[SparseBits::rank_1_type(&marks_)(rank)] * sample_step;
  }
  void swap(PositionSamples& other) {
    marks_.swap(other.marks_);
    samples_.swap(other.samples_);
  }
  size_type serialize(std::ostream& out, sdsl::structure_tree_node* /*node*/,
                      const std::string& /*name*/) const {
    return marks_.serialize(out) + samples_.serialize(out);
  }

 private:
  SparseBits marks_;
  sdsl::int_vector<> samples_;
};

template <class Csa>
class RankSamples : public sdsl::_isa_sampling<Csa> {
 public:
  RankSamples() = default;
  RankSamples(const sdsl::cache_config& config, const typename Csa::sa_sample_type* /*samples*/) {
    sdsl::load_from_cache(static_cast<sdsl::int_vector<>&>(*this), samples_key, config);
  }
};

struct PositionSampling {
  template <class Csa>
  using type = PositionSamples<Csa>;
  using sampling_category = sdsl::sa_sampling_tag;
};

struct RankSampling {
  template <class Csa>
  using type = RankSamples<Csa>;
  using sampling_category = sdsl::isa_sampling_tag;
};

using Csa = sdsl::csa_wt<sdsl::wt_rlmn<>, sample_step, sample_step, PositionSampling, RankSampling>;

/// SDSL reserves byte 0 for the end of the text, which is where the boundary wraps to.
std::uint8_t to_byte(Letter letter) { return static_cast<std::uint8_t>(letter + 1); }

/// SDSL builds from named files. Names that start with @ live in memory, in one table for the whole process.
class MemoryFiles {
 public:
  MemoryFiles() : lock_(mutex) {}
  MemoryFiles(const MemoryFiles&) = delete;
  MemoryFiles& operator=(const MemoryFiles&) = delete;
  ~MemoryFiles() { sdsl::util::delete_all_files(config_.file_map); }
  sdsl::cache_config& config() { return config_; }

  /// Sizing the file first keeps it from doubling as it is written.
  template <class Vector>
  void store(Vector& vector, const std::string& key) {
    std::vector<char> content;
    content.reserve(sdsl::size_in_bytes(vector));
    AppendingBuffer buffer(content);
    std::ostream out(&buffer);
    vector.serialize(out);
    sdsl::util::clear(vector);
    const std::string name = sdsl::cache_file_name(key, config_);
    sdsl::ram_fs::store(name, std::move(content));
    config_.file_map[key] = name;
  }

 private:
  class AppendingBuffer : public std::streambuf {
   public:
    explicit AppendingBuffer(std::vector<char>& content) : content_(&content) {}

   protected:
    std::streamsize xsputn(const char* bytes, std::streamsize count) override {
      content_->insert(content_->end(), bytes, bytes + count);
      return count;
    }

   private:
    std::vector<char>* content_;
  };

  static inline std::mutex mutex;
  std::scoped_lock<std::mutex> lock_;
  sdsl::cache_config config_{true, "@", "morphic"};
};

class CompressedSuffixArray final : public Index {
 public:
  explicit CompressedSuffixArray(std::unique_ptr<SuffixArray> sorted) : budget_(sorted->budget()) {
    const auto positions = sorted->positions();
    const std::size_t size = positions.size();
    sdsl::int_vector<8> transform(size);
    sdsl::int_vector<> sample_ranks((size - 1) / sample_step + 1, 0,
                                    static_cast<std::uint8_t>(sdsl::bits::hi(size) + 1));
    sdsl::bit_vector starts(size, 0);
    sdsl::bit_vector values(2 * size, 0);
    for (std::size_t rank = 0; rank < size; ++rank) {
      if (rank % (1U << 20U) == 0) budget_.check("compressing the suffix array");
      sorted->prefetch_after(rank);
      const auto position = static_cast<std::uint64_t>(positions[rank]);
      transform[rank] = to_byte(sorted->letter_before(rank));
      if (position % sample_step == 0) sample_ranks[position / sample_step] = rank;
      // Within a run of the transform, the LCP at a position is one less than at the position before.
      if (rank > 0 && transform[rank] == transform[rank - 1]) continue;
      ++runs_;
      starts[position] = true;
      values[2 * position + (rank == 0 ? 0 : sorted->lcp(rank))] = true;
    }
    sorted.reset();
    Budget::Reservation working = budget_.reserve(4 * size, "compressing the suffix array");
    irreducible_positions_ = SparseBits(starts);
    irreducible_values_ = SparseBits(values);
    sdsl::util::clear(starts);
    sdsl::util::clear(values);

    MemoryFiles files;
    files.store(transform, sdsl::conf::KEY_BWT);
    files.store(sample_ranks, samples_key);
    Csa built(files.config());
    csa_.swap(built);
    working.resize(bytes());
    reservation_ = std::move(working);
  }

  [[nodiscard]] Engine engine() const override { return Engine::suffix_array; }
  [[nodiscard]] Integer size() const override { return csa_.size() - 1; }
  [[nodiscard]] std::vector<std::pair<std::string, std::uint64_t>> statistics() const override {
    return {{"bwt_runs", runs_}, {"bytes", bytes()}};
  }

 private:
  [[nodiscard]] std::uint64_t bytes() const {
    return sdsl::size_in_bytes(csa_) + sdsl::size_in_bytes(irreducible_positions_) +
           sdsl::size_in_bytes(irreducible_values_);
  }

  [[nodiscard]] Integer position_of(const Integer& rank) const override { return csa_[saturate(rank) + 1]; }
  [[nodiscard]] Integer rank_of(const Integer& position) const override {
    return csa_.isa[saturate(position)] - 1;
  }

  [[nodiscard]] Integer lcp_at(const Integer& rank) const override {
    const std::uint64_t position = csa_[saturate(rank) + 1];
    const std::uint64_t count = SparseBits::rank_1_type(&irreducible_positions_)(position + 1);
    const std::uint64_t start = SparseBits::select_1_type(&irreducible_positions_)(count);
    return SparseBits::select_1_type(&irreducible_values_)(count) - start - position;
  }

  /// The first rank and the number of the suffixes that begin with the factor.
  [[nodiscard]] std::pair<std::uint64_t, std::uint64_t> search(std::span<const Letter> factor) const {
    if (std::ranges::find(factor, boundary) != factor.end()) return {0, 0};
    std::vector<std::uint8_t> bytes(factor.size());
    std::ranges::transform(factor, bytes.begin(), to_byte);
    Csa::size_type first = 0;
    Csa::size_type last = 0;
    const std::uint64_t count =
        sdsl::backward_search(csa_, 0, csa_.size() - 1, bytes.begin(), bytes.end(), first, last);
    return {first, count};
  }

  [[nodiscard]] Integer occurrence_count(std::span<const Letter> factor) const override {
    return search(factor).second;
  }

  [[nodiscard]] std::vector<Integer> first_occurrences(std::span<const Letter> factor,
                                                       std::size_t limit) const override {
    const auto [first, count] = search(factor);
    limit = std::min<std::size_t>(limit, count);
    const auto working = budget_.reserve(limit * sizeof(Integer) + count * 4, "the list of positions");
    // A frequent factor is met soonest by reading from the start, a rare one by locating every occurrence.
    std::vector<Integer> found;
    std::uint64_t rank = csa_.isa[0];
    for (std::uint64_t position = 0; position < count * sample_step / 4 && found.size() < limit; ++position) {
      if (position % 65536 == 0) budget_.check("locating the factor");
      if (rank >= first && rank < first + count) found.emplace_back(position);
      rank = csa_.psi[rank];
    }
    if (found.size() == limit) return found;
    std::vector<std::uint32_t> all(count);
    for (std::uint64_t i = 0; i < count; ++i) {
      if (i % 4096 == 0) budget_.check("locating the factor");
      all[i] = static_cast<std::uint32_t>(csa_[first + i]);
    }
    std::ranges::sort(all);
    return {all.begin(), all.begin() + static_cast<std::ptrdiff_t>(limit)};
  }

  Budget budget_;
  Budget::Reservation reservation_;
  Csa csa_;
  std::uint64_t runs_ = 0;
  SparseBits irreducible_positions_;
  SparseBits irreducible_values_;  ///< This marks 2·position + LCP, which increases (Sadakane 2002).
};

}  // namespace

std::unique_ptr<Index> index_on(std::unique_ptr<SuffixArray> sorted) {
  return std::make_unique<CompressedSuffixArray>(std::move(sorted));
}

}  // namespace morphic
