#pragma once

#include <cstdint>
#include <memory>
#include <vector>

namespace morphic {

/// A Burrows-Wheeler transform in O(runs) words of SDSL's structures, with 64-bit ranks.
class RunLengthBwt {
 public:
  struct Run {
    std::uint8_t symbol;
    std::uint64_t start;
    std::uint64_t end;
  };

  /// The runs follow each other from rank 0.
  explicit RunLengthBwt(const std::vector<Run>& runs);
  RunLengthBwt(const RunLengthBwt&) = delete;
  RunLengthBwt& operator=(const RunLengthBwt&) = delete;
  ~RunLengthBwt();

  [[nodiscard]] std::uint64_t runs() const;
  [[nodiscard]] Run run(std::uint64_t number) const;
  [[nodiscard]] std::uint64_t run_at(std::uint64_t rank) const;
  /// The number of suffixes below the symbol followed by the suffix of this rank: a step of backward search.
  [[nodiscard]] std::uint64_t prepend(std::uint8_t symbol, std::uint64_t rank) const;
  [[nodiscard]] std::uint64_t bytes() const;

 private:
  struct Data;
  std::unique_ptr<Data> data_;
};

}  // namespace morphic
