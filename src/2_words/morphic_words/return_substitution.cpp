// The image of a prefix P of a fixed point begins with P, so the image of a return word to P is a product of
// return words (Durand 1998). If P shows the factor, each of them spells some of the factor's return words.
#include "morphic_words/return_substitution.hpp"

#include "finite_words/derived_sequence.hpp"
#include "morphic/core/error.hpp"
#include "morphisms/numerals.hpp"

namespace morphic {
namespace {

class ReturnMorphism {
 public:
  using Nodes = std::vector<NormalForm::Node>;

  ReturnMorphism(const NormalForm& form, const Budget& budget) : form_(&form), budget_(&budget) {}

  /// Takes the shortest prefix that shows `letters` letters. Throws LimitError if its return words grow on.
  void close(const Integer& letters) {
    Nodes start{form_->start};
    while (shown(start).size() < letters) start = image(start);
    for (std::size_t length = 0; length < letters; length += form_->output[prefix_.back()].size())
      prefix_.push_back(start[prefix_.size()]);
    while (positions_of(prefix_, start).size() < 2) start = image(start);
    returns(Nodes(start.data(), start.data() + positions_of(prefix_, start)[1]));
    for (std::uint32_t letter = 0; letter < returns.size(); ++letter)
      images.push_back(cut(prefix_, followed_by_prefix(image(returns[letter])), returns, SIZE_MAX));
  }

  /// Codes each of the prefix's return words, shifted by `position`, by the factor's that start within it.
  std::vector<Word> coding(const Word& factor, std::size_t position, Names<Word>& found) {
    std::vector<Word> coded(returns.size());
    for (std::uint32_t letter = 0; letter < returns.size(); ++letter) {
      const Word whole = shown(followed_by_prefix(returns[letter]));
      coded[letter] = cut(factor, whole, found, position + shown(returns[letter]).size());
    }
    return coded;
  }

  Word shown(const Nodes& nodes) { return substitute(nodes, form_->output); }

  Names<Nodes> returns;  ///< They come in order of first occurrence, as the word is its own image.
  std::vector<Word> images;

 private:
  template <class Sequence>
  static Word cut(const Sequence& factor, const Sequence& text, Names<Sequence>& found, std::size_t end) {
    if (auto derived = derived_sequence(factor, text, found, end)) return std::move(*derived);
    throw LimitError("too many return words");
  }

  [[nodiscard]] Nodes followed_by_prefix(Nodes nodes) const {
    nodes.insert(nodes.end(), prefix_.begin(), prefix_.end());
    return nodes;
  }

  template <class Sequence>
  Sequence substitute(const Nodes& nodes, const std::vector<Sequence>& rules) {
    constexpr std::uint64_t most_letters = 30'000'000;
    budget_->check("finding the derived word");
    Sequence result;
    for (const NormalForm::Node node : nodes) {
      work_ += rules[node].size();
      if (work_ > most_letters) throw LimitError("too long return words");
      result.insert(result.end(), rules[node].begin(), rules[node].end());
    }
    return result;
  }

  Nodes image(Nodes nodes) {
    for (std::uint32_t step = 0; step < form_->power; ++step) nodes = substitute(nodes, form_->rules);
    return nodes;
  }

  const NormalForm* form_;
  const Budget* budget_;
  std::uint64_t work_ = 0;
  Nodes prefix_;
};

}  // namespace

std::optional<MorphicWord> derived_word(const MorphicWord& word, const Word& factor, const Integer& position,
                                        const Budget& budget) {
  ReturnMorphism morphism(normal_form(word), budget);
  Names<Word> returns;
  std::vector<Word> coded;
  try {
    morphism.close(position + factor.size());
    coded = morphism.coding(factor, position.convert_to<std::size_t>(), returns);
  } catch (const LimitError&) {
    budget.check("finding the derived word");
    return std::nullopt;
  }
  const Alphabet letters = numerals(coded.size(), 1);
  std::optional<Morphism> coding;
  for (std::size_t letter = 0; letter < coded.size() && !coding; ++letter) {
    if (coded[letter] != Word{static_cast<Letter>(letter)})
      coding.emplace(letters, numerals(returns.size(), 1), coded);
  }
  return MorphicWord(Morphism(letters, letters, morphism.images), 0, coding, budget);
}

}  // namespace morphic
