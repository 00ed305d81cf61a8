// This file checks, applies and writes a Morphism.
#include "morphic/word/morphism.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "morphic/core/error.hpp"

namespace morphic {

Morphism::Morphism(Alphabet source, Alphabet target, std::vector<Word> images, Word typed_order)
    : source_(std::move(source)),
      target_(std::move(target)),
      images_(std::move(images)),
      typed_order_(std::move(typed_order)) {
  Word letters(source_.size());
  std::iota(letters.begin(), letters.end(), 0);
  if (typed_order_.empty()) typed_order_ = letters;
  const auto over_target = [&](const Word& image) {
    return std::ranges::all_of(image, [&](Letter letter) { return letter < target_.size(); });
  };
  if (images_.size() != letters.size() || !std::ranges::all_of(images_, over_target) ||
      !std::ranges::is_permutation(typed_order_, letters)) {
    throw InputError("a morphism needs exactly one image, over its target alphabet, for each source letter");
  }
}

Word Morphism::operator()(std::span<const Letter> word) const {
  Word result;
  for (const Letter letter : word)
    result.insert(result.end(), images_[letter].begin(), images_[letter].end());
  return result;
}

std::string to_string(const Morphism& morphism) {
  const bool compact = morphism.source().is_compact() && morphism.target().is_compact();
  std::string text;
  for (const Letter letter : morphism.typed_order()) {
    if (!text.empty()) text += ", ";
    text.append(morphism.source().name(letter)).append(compact ? "->" : "->{");
    std::string_view separator;
    for (const Letter next : morphism.image(letter)) {
      text.append(separator).append(morphism.target().name(next));
      if (!compact) separator = ",";
    }
    if (!compact) text += '}';
  }
  return text;
}

}  // namespace morphic
