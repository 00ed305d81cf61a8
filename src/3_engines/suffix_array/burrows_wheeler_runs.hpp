// The run-length Burrows-Wheeler transform is held in O(runs) words of SDSL's sparse vectors, with 64-bit
// ranks. It is built in run_length_bwt/, and kept here because only this folder includes SDSL.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

namespace morphic {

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
  /// A step of backward search counts the suffixes below the symbol followed by the suffix of this rank.
  [[nodiscard]] std::uint64_t prepend(std::uint8_t symbol, std::uint64_t rank) const;
  [[nodiscard]] std::uint64_t bytes() const;

 private:
  struct Data;
  std::unique_ptr<Data> data_;
};

}  // namespace morphic
