#include "suffix_array/burrows_wheeler_runs.hpp"

#include <algorithm>
#include <sdsl/int_vector.hpp>
#include <sdsl/sd_vector.hpp>

namespace morphic {

struct RunLengthBwt::Data {
  using Sparse = sdsl::sd_vector<>;

  sdsl::int_vector<8> heads;
  Sparse starts;  ///< This marks the start of each run, and the end of the last.
  /// This marks symbol·runs + number for each run, and so sorts the runs by symbol.
  Sparse sorted;
  Sparse sorted_starts;  ///< This is `starts` for the runs in that order.
};

RunLengthBwt::RunLengthBwt(const std::vector<Run>& runs) : data_(std::make_unique<Data>()) {
  data_->heads.resize(runs.size());
  std::vector<std::uint64_t> starts{0};
  std::vector<std::uint64_t> keys;
  for (std::size_t number = 0; number < runs.size(); ++number) {
    data_->heads[number] = runs[number].symbol;
    starts.push_back(runs[number].end);
    keys.push_back(runs[number].symbol * runs.size() + number);
  }
  data_->starts = Data::Sparse(starts.begin(), starts.end());
  std::ranges::sort(keys);
  for (std::size_t i = 0; i < keys.size(); ++i) {
    const Run& run = runs[keys[i] % runs.size()];
    starts[i + 1] = starts[i] + run.end - run.start;
  }
  data_->sorted_starts = Data::Sparse(starts.begin(), starts.end());
  keys.push_back(257 * runs.size());  // so that every symbol may be asked for
  data_->sorted = Data::Sparse(keys.begin(), keys.end());
}

RunLengthBwt::~RunLengthBwt() = default;

std::uint64_t RunLengthBwt::runs() const { return data_->heads.size(); }

RunLengthBwt::Run RunLengthBwt::run(std::uint64_t number) const {
  const Data::Sparse::select_1_type start(&data_->starts);
  return {data_->heads[number], start(number + 1), start(number + 2)};
}

std::uint64_t RunLengthBwt::run_at(std::uint64_t rank) const {
  return Data::Sparse::rank_1_type(&data_->starts)(rank + 1) - 1;
}

std::uint64_t RunLengthBwt::prepend(std::uint8_t symbol, std::uint64_t rank) const {
  const std::uint64_t number = rank + 1 == data_->starts.size() ? runs() : run_at(rank);
  const std::uint64_t before = Data::Sparse::rank_1_type(&data_->sorted)(symbol * runs() + number);
  const std::uint64_t within =
      number < runs() && data_->heads[number] == symbol ? rank - run(number).start : 0;
  return Data::Sparse::select_1_type(&data_->sorted_starts)(before + 1) + within;
}

std::uint64_t RunLengthBwt::bytes() const {
  return sdsl::size_in_bytes(data_->heads) + sdsl::size_in_bytes(data_->starts) +
         sdsl::size_in_bytes(data_->sorted) + sdsl::size_in_bytes(data_->sorted_starts);
}

}  // namespace morphic
