#include "built_words/shorter_rules.hpp"

#include "core/numbering.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

using Classes = std::vector<std::uint32_t>;

/// A letter shows if some iterate of it has an output.
std::vector<bool> showing_letters(const OwnRules& rules) {
  std::vector<std::uint32_t> shown;
  for (std::uint32_t letter = 0; letter < rules.images.size(); ++letter) {
    if (!rules.outputs[letter].empty()) shown.push_back(letter);
  }
  return reachable_from(reversed(rules.images), shown);
}

Classes equivalent_letters(const OwnRules& rules, const Budget& budget) {
  Names<Word> outputs;
  Classes classes;
  for (const Word& output : rules.outputs) classes.push_back(outputs(output));
  for (std::uint32_t count = outputs.size();;) {
    budget.check("merging letters");
    Names<Classes> finer;
    Classes next;
    for (std::size_t letter = 0; letter < classes.size(); ++letter) {
      Classes key{classes[letter]};
      for (const std::uint32_t child : rules.images[letter]) key.push_back(classes[child]);
      next.push_back(finer(std::move(key)));
    }
    if (std::exchange(count, finer.size()) == finer.size()) return classes;
    classes = std::move(next);
  }
}

/// The fixed point is its own image, so each letter may show what its image did.
OwnRules shown_one_level_up(const OwnRules& rules) {
  OwnRules result = rules;
  for (std::size_t letter = 0; letter < rules.images.size(); ++letter) {
    Word& output = result.outputs[letter] = {};
    for (const std::uint32_t child : rules.images[letter])
      output.insert(output.end(), rules.outputs[child].begin(), rules.outputs[child].end());
  }
  return result;
}

}  // namespace

OwnRules merged(OwnRules rules, const Budget& budget) {
  const std::vector<bool> shows = showing_letters(rules);
  for (auto& image : rules.images) std::erase_if(image, [&](std::uint32_t letter) { return !shows[letter]; });
  if (!shows[0]) throw InputError("the result is a finite word, the empty one");
  const Classes classes = equivalent_letters(rules, budget);
  OwnRules result{{}, {}, rules.alphabet};
  Numbering numbers;
  numbers.insert(classes[0]);
  for (std::vector<std::uint32_t> found{0}; result.images.size() < found.size();) {
    const std::uint32_t letter = found[result.images.size()];
    result.outputs.push_back(rules.outputs[letter]);
    auto& image = result.images.emplace_back();
    for (const std::uint32_t child : rules.images[letter]) {
      const auto [number, is_new] = numbers.insert(classes[child]);
      if (is_new) found.push_back(child);
      image.push_back(number);
    }
  }
  return result;
}

std::uint64_t size_of(const OwnRules& rules) {
  std::uint64_t size = 0;
  for (std::size_t letter = 0; letter < rules.images.size(); ++letter)
    size += 16 + rules.images[letter].size() + rules.outputs[letter].size();
  return size;
}

OwnRules shortened(const OwnRules& rules, const Budget& budget) {
  OwnRules best = merged(rules, budget);
  // Letters with one image and different outputs merge one level up.
  OwnRules higher = best;
  for (int level = 0; level < 4 && size_of(higher) < 5000; ++level) {
    higher = merged(shown_one_level_up(higher), budget);
    if (size_of(higher) < size_of(best)) best = higher;
  }
  return best;
}

}  // namespace morphic
