// Minimal forbidden words awb are read off the maximal repeats: if aw and wb are factors and awb is not, the
// occurrences of w differ on both sides.
#include "morphic/measure/forbidden.hpp"

#include <set>

#include "finite_words/lexicographic_order.hpp"
#include "measures/from_sample.hpp"
#include "measures/size_checks.hpp"

namespace morphic {
namespace {

/// The pairs of a left and a right extension that never come together.
std::vector<Extension> missing_extensions(const Repeat& repeat) {
  std::set<std::pair<Letter, Letter>> present;
  for (const auto [left, right] : repeat.extensions) present.emplace(left, right);
  std::vector<Extension> missing;
  const Word rights = repeat.letters_on(&Extension::right);
  for (const Letter left : repeat.letters_on(&Extension::left)) {
    for (const Letter right : rights) {
      if (!present.contains({left, right})) missing.push_back({left, right});
    }
  }
  return missing;
}

std::vector<ForbiddenWord> unused_letters(const Alphabet& alphabet, const Word& used) {
  std::vector<ForbiddenWord> words;
  for (std::size_t rank = 0; rank < alphabet.size(); ++rank) {
    const auto letter = static_cast<Letter>(rank);
    if (!std::ranges::binary_search(used, letter)) words.push_back({1, letter, 0, letter});
  }
  return words;
}

}  // namespace

ForbiddenWords forbidden_words_of(const Sample& sample, const Integer& last) {
  const Text& text = sample.source->text();
  std::vector<ForbiddenWord> words;
  Integer size = 0;
  const auto add = [&](const Repeat& repeat) {
    if (repeat.length == 0 && last > 0) {
      std::ranges::copy(unused_letters(text.alphabet(), repeat.letters_on(&Extension::right)),
                        std::back_inserter(words));
    }
    if (repeat.length + 2 > last) return;
    const std::vector<Extension> missing = missing_extensions(repeat);
    if (missing.empty()) return;
    const Integer members =
        repeat.count == 1 ? 1 : std::min<Integer>(repeat.count, (last - 2 - repeat.length) / repeat.step + 1);
    size += members * missing.size();
    for (Integer i = 0; i < members && size <= most_listed; ++i) {
      for (const auto [left, right] : missing)
        words.push_back({repeat.length + i * repeat.step + 2, left, repeat.position, right});
    }
  };
  sample.source->for_each_repeat(add);
  require_short_list(size, "minimal forbidden words of these lengths", "ask for shorter ones");

  // The words are sorted while the lengths are still the sample's.
  std::sort(words.begin(), words.end(), [&](const ForbiddenWord& a, const ForbiddenWord& b) {
    if (a.length != b.length) return a.length < b.length;
    if (a.first != b.first) return a.first < b.first;
    return a.position == b.position ? a.last < b.last
                                    : FactorOrder{&text, a.length - 2}(a.position, b.position);
  });
  for (ForbiddenWord& word : words) {
    if (word.length > 2) word.length = sample.true_length(word.length - 2).value_or(last) + 2;
    word.status = sample.provenance.status(word.length);
  }
  std::erase_if(words, [&](const ForbiddenWord& word) { return word.length > last; });
  return {std::move(words), sample.provenance};
}

ForbiddenWords find_forbidden_words(const Subject& subject, const Integer& last,
                                    const MeasureOptions& options) {
  require_length(last);
  return forbidden_words_of(take_sample(subject, last, options), last);
}

}  // namespace morphic
