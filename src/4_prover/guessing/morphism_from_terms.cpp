// The smallest of several fits is chosen: a fixed point, one of a power, or one of a derived word.
#include "morphic/guess/morphism.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include "core/format.hpp"
#include "finite_words/derived_sequence.hpp"
#include "guessing/fixed_point_search.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

std::size_t letters_in(const Word& word) { return std::set(word.begin(), word.end()).size(); }

/// Terms that are nearly all alike are little evidence, so the rules get a letter for each four bits in them.
std::size_t largest_size(const Word& word) {
  constexpr std::size_t most = 2000;
  std::map<Letter, double> counts;
  for (const Letter letter : word) ++counts[letter];
  double bits = 0;
  for (const auto& [letter, count] : counts)
    bits += count * std::log2(static_cast<double>(word.size()) / count);
  return std::min({most, word.size() / 4, std::max<std::size_t>(4, static_cast<std::size_t>(bits / 4))});
}

/// The derived word of a long enough prefix is a fixed point, whatever the coding (Durand 1998). The return
/// words are then the coding.
std::optional<Fit> fit_derived_word(const Word& terms, std::size_t prefix_length, FitLimits limits,
                                    const Budget& budget) {
  Names<Word> returns;
  const auto derived = derived_sequence(Word(terms.data(), terms.data() + prefix_length), terms, returns);
  std::size_t coding_size = 0;
  for (std::uint32_t letter = 0; letter < returns.size(); ++letter) coding_size += returns[letter].size();
  if (!derived || derived->empty() || coding_size >= limits.size) return std::nullopt;
  auto fit = fit_fixed_point(
      *derived, {returns.size(), std::min(limits.size - coding_size, derived->size() / 4), limits.steps},
      budget);
  for (std::size_t letter = 0; fit && letter < fit->outputs.size(); ++letter)
    fit->outputs[letter] = returns[fit->outputs[letter][0]];
  return fit;
}

/// Without a coding the letters are the terms' own, and otherwise 0, 1, 2, ...
MorphicWord word_of(const Fit& fit, const Alphabet& alphabet, const Budget& budget) {
  std::vector<std::string> names;
  names.reserve(fit.images.size());
  for (const Word& output : fit.outputs)
    names.push_back(fit.needs_coding() ? std::to_string(names.size()) : alphabet.name(output[0]));
  const Alphabet letters(names);
  Word ranks;
  for (const std::string& name : names) ranks.push_back(letters.find(name).value());
  std::vector<Word> images(ranks.size());
  for (std::size_t letter = 0; letter < ranks.size(); ++letter) {
    for (const Letter each : fit.images[letter]) images[ranks[letter]].push_back(ranks[each]);
  }
  return MorphicWord(
      {letters, letters, images, ranks}, ranks[0],
      fit.needs_coding() ? std::optional(Morphism(letters, alphabet, fit.outputs)) : std::nullopt, budget);
}

/// A word often has shorter rules in which the first letter does not recur, but those are not primitive.
bool start_recurs(const Fit& fit) {
  std::ptrdiff_t count = 0;
  for (const Word& image : fit.images) count += std::ranges::count(image, 0);
  return count > 1;
}

bool begins_with(const MorphicWord& word, const Text& terms, const Budget& budget) {
  constexpr std::uint64_t block = 1U << 20U;
  const std::uint64_t length = saturate(terms.size());
  const TextPtr own = word.prefix(length, budget);
  Word renamed;
  for (std::size_t letter = 0; letter < word.alphabet().size(); ++letter)
    renamed.push_back(terms.alphabet().find(word.alphabet().name(static_cast<Letter>(letter))).value());
  for (std::uint64_t from = 0; from < length; from += block) {
    budget.check("confirming the morphism");
    const std::size_t size = std::min(block, length - from);
    if (!std::ranges::equal(own->letters(from, size), terms.letters(from, size), {},
                            [&](Letter letter) { return renamed[letter]; }))
      return false;
  }
  return true;
}

}  // namespace

std::optional<MorphicWord> guess_morphism(const Text& terms, const Budget& budget) {
  constexpr std::uint64_t most_read = 200'000;

  constexpr std::size_t most_spare_letters = 6;
  constexpr std::size_t most_power = 4;
  constexpr std::uint64_t steps = 10'000'000;
  const Word word = terms.letters(0, std::min(saturate(terms.size()), most_read));
  if (word.empty()) return std::nullopt;
  std::optional<MorphicWord> best;
  std::size_t size = largest_size(word);
  const auto consider = [&](const std::optional<Fit>& fit) {
    if (!fit || (best && !start_recurs(*fit))) return;
    MorphicWord candidate = word_of(*fit, terms.alphabet(), budget);
    if (!begins_with(candidate, terms, budget)) return;
    best = std::move(candidate);
    size = fit->size() - 1;
  };
  const std::size_t letters = letters_in(word);
  consider(fit_fixed_point(word, {letters, size, 2 * steps}, budget));
  const auto consider_powers = [&](std::size_t hidden) {
    for (std::size_t power = 2; power <= std::min(hidden, most_power); ++power)
      consider(fit_limiting_word(word, power, {hidden, size, steps}, budget));
  };
  consider_powers(letters);
  for (std::size_t length = 1; length < size; length += 1 + length / 2)
    consider(fit_derived_word(word, length, {0, size, steps / 4}, budget));
  for (std::size_t hidden = letters + 1;
       hidden <= std::min(letters + most_spare_letters, Alphabet::max_size) && 2 * hidden < size; ++hidden) {
    consider(fit_fixed_point(word, {hidden, size, steps}, budget));
    if (hidden <= most_power) consider_powers(hidden);
  }
  return best;
}

}  // namespace morphic
