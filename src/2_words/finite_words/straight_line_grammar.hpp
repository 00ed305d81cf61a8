// A Grammar is a straight-line program: each symbol is a letter, or a concatenation of earlier symbols. As a
// Text it is a prefix of one symbol's expansion, which may be far too long to write.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <vector>

#include "finite_words/packed_text.hpp"
#include "morphic/word/text.hpp"

namespace morphic {

class Grammar final : public Text {
 public:
  /// The letters are the symbols 0 to σ-1.
  using Symbol = std::uint32_t;

  struct Place {
    Symbol symbol;
    Integer offset = 0;
  };

  Grammar(Alphabet alphabet, const Budget& budget);
  ~Grammar() override;

  /// The parts are not empty. Equal products get the same symbol.
  Symbol concatenate(const std::vector<Symbol>& parts);
  /// Makes this text the first `size` letters of `root`.
  void set_text(Symbol root, Integer size);

  [[nodiscard]] Symbol root() const { return root_; }
  [[nodiscard]] std::size_t symbol_count() const { return rules_.size(); }
  [[nodiscard]] const Integer& length(Symbol symbol) const { return rules_[symbol].ends.back(); }
  /// A letter has no parts.
  [[nodiscard]] const std::vector<Symbol>& parts(Symbol symbol) const { return rules_[symbol].parts; }
  [[nodiscard]] const Integer& start(Symbol symbol, std::size_t part) const {
    return part == 0 ? zero_ : rules_[symbol].ends[part - 1];
  }
  [[nodiscard]] std::uint32_t part_at(Symbol symbol, const Integer& offset) const;

  [[nodiscard]] const Alphabet& alphabet() const override { return alphabet_; }
  [[nodiscard]] Integer size() const override { return size_; }
  [[nodiscard]] Letter at(const Integer& position) const override { return at(Place{root_, position}); }
  [[nodiscard]] Letter at(Place place) const;
  [[nodiscard]] Word letters(const Integer& from, std::size_t length) const override;
  [[nodiscard]] Integer common_prefix(const Integer& i, const Integer& j,
                                      const Integer& limit) const override;

  /// Counts the letters that agree from two places on, up to the end of either symbol.
  [[nodiscard]] Integer common_prefix(Place a, Place b) const;

  /// Writes out a factor. Each symbol is expanded once, and then block-copied from its first occurrence.
  [[nodiscard]] std::shared_ptr<PackedText> write(const Integer& from, std::uint64_t length,
                                                  const Budget& budget) const;

  /// Cuts a factor of the text into the largest possible symbols.
  [[nodiscard]] std::vector<Symbol> symbols_of(const Integer& from, Integer length) const;

  /// Reads the text from a position on as a sequence of whole symbols, each as large as possible.
  class Cursor {
   public:
    Cursor(const Grammar& grammar, Integer position)
        : Cursor(grammar, {grammar.root(), std::move(position)}) {}
    Cursor(const Grammar& grammar, Place place);
    [[nodiscard]] Symbol symbol() const { return pending_.back(); }
    void skip() { pending_.pop_back(); }
    /// Replaces the current symbol, which is not a letter, by its parts.
    void expand();

   private:
    const Grammar* grammar_;
    std::vector<Symbol> pending_;  ///< The current symbol is the last one.
  };

 private:
  struct Rule {
    std::vector<Symbol> parts;
    std::vector<Integer> ends;  ///< These are the running lengths of the parts.
  };
  class Matcher;

  Matcher& matcher() const;

  Alphabet alphabet_;
  Budget budget_;
  Budget::Reservation reservation_;
  std::uint64_t bytes_ = 0;
  std::vector<Rule> rules_;
  std::map<std::vector<Symbol>, Symbol> known_;
  Symbol root_ = 0;
  Integer size_ = 0;
  Integer zero_ = 0;
  mutable std::unique_ptr<Matcher> matcher_;
};

}  // namespace morphic
