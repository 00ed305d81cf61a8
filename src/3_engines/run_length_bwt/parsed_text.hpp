// The LMS phrases give back any letter of the text, and the common prefix of two suffixes. Equal factors are
// cut alike except near their ends, so a comparison skips whole phrases and takes a few steps a level.
#pragma once

#include "run_length_bwt/lms_parsing.hpp"

namespace morphic::rlbwt {

class ParsedText final : public Text {
 public:
  ParsedText(Alphabet alphabet, const std::vector<Phrases>& levels);

  [[nodiscard]] const Alphabet& alphabet() const override { return alphabet_; }
  [[nodiscard]] Integer size() const override { return length(); }
  [[nodiscard]] Letter at(const Integer& position) const override;
  [[nodiscard]] Word letters(const Integer& from, std::size_t length) const override;
  [[nodiscard]] Integer common_prefix(const Integer& i, const Integer& j,
                                      const Integer& limit) const override;

  [[nodiscard]] std::uint64_t length() const { return weights_.back() - 1; }
  /// A symbol is the letter plus one, or 0 at the end of the text.
  [[nodiscard]] Symbol symbol_at(std::uint64_t position) const;
  /// Returns the length of the common prefix of two suffixes.
  [[nodiscard]] std::uint64_t match(std::uint64_t i, std::uint64_t j) const;
  /// The weight of a letter of some level is the length of the text that it stands for.
  [[nodiscard]] std::span<const std::uint64_t> weights(std::size_t level) const {
    return std::span(weights_).subspan(level_starts_[level], level_starts_[level + 1] - level_starts_[level]);
  }
  [[nodiscard]] std::uint64_t bytes() const {
    return rules_.bytes() + 8 * (weights_.capacity() + level_starts_.capacity());
  }

 private:
  class Cursor;

  Alphabet alphabet_;
  /// The letters of all levels are numbered on from each other. Those of level 0 have empty rules.
  Sequences<Power> rules_;
  std::vector<std::uint64_t> weights_;
  std::vector<std::uint64_t> level_starts_{0};
};

}  // namespace morphic::rlbwt
