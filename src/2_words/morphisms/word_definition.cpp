#include "morphisms/word_definition.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/strings.hpp"
#include "morphic/core/error.hpp"
#include "morphisms/fixed_point.hpp"

namespace morphic {
namespace {

/// A start u·a, where a grows and u does not, and what its image adds: h(lead) = next lead · rest.
struct Lead {
  Word letters;
  Word rest;
};

/// The leads of the iterates of the start, up to the one that leads back to it.
std::vector<Lead> cycle_of_leads(const Morphism& morphism, const Word& start) {
  const std::vector<bool> growing = growing_letters(morphism);
  const auto cut = [&](const Word& word) {
    const auto last = std::ranges::find_if(word, [&](Letter letter) { return growing[letter]; });
    if (last == word.end()) {
      throw InputError(
          fmt::format("the images of the start {} do not grow, so it has no infinite fixed point",
                      quote(morphism.source().spell(start))));
    }
    return Lead{{word.begin(), last + 1}, {last + 1, word.end()}};
  };
  std::vector<Lead> leads{cut(start)};
  if (leads[0].letters.size() == 1) return leads;
  while (leads.size() <= Alphabet::max_size) {
    std::size_t size = 0;
    for (const Letter letter : leads.back().letters) size += morphism.image(letter).size();
    if (size > 16'000'000) throw LimitError("the images of this start are too long; shorten it");
    Lead next = cut(morphism(leads.back().letters));
    leads.back().rest = std::move(next.rest);
    if (next.letters == leads[0].letters) return leads;
    leads.push_back({std::move(next.letters), {}});
  }
  throw InputError(
      fmt::format("none of the first {} iterated images of the start begins with {}; take another start",
                  Alphabet::max_size, quote(morphism.source().spell(leads[0].letters))));
}

/// S, T, ..., or S1, S2, ... once those are taken.
std::vector<std::string> unused_names(const Alphabet& alphabet, std::size_t count) {
  constexpr std::string_view capitals = "STUVWXYZ";
  std::vector<std::string> names;
  for (std::size_t i = 0; names.size() < count; ++i) {
    std::string name =
        i < capitals.size() ? std::string(1, capitals[i]) : fmt::format("S{}", i - capitals.size() + 1);
    if (!alphabet.find(name)) names.push_back(std::move(name));
  }
  return names;
}

}  // namespace

void Definition::set_coding(Morphism outer) {
  if (hides_letters && coding) {
    std::vector<Word> images;
    for (std::size_t letter = 0; letter < morphism.source().size(); ++letter)
      images.push_back(outer(coding->image(static_cast<Letter>(letter))));
    outer = Morphism(morphism.source(), outer.target(), std::move(images));
  }
  coding = std::move(outer);
}

Definition from_one_letter(const Definition& definition) {
  const auto& [morphism, start, coding, hides_letters] = definition;
  if (start.size() < 2) return definition;
  const std::vector<Lead> leads = cycle_of_leads(morphism, start);
  if (leads[0].letters.size() == 1) return {morphism, leads[0].letters, coding};

  const Alphabet& old = morphism.source();
  std::vector<std::string> names = unused_names(old, leads.size());
  for (const Letter letter : morphism.typed_order()) names.push_back(old.name(letter));
  const Alphabet alphabet(names);
  Word order;
  for (const std::string& name : names) order.push_back(alphabet.find(name).value_or(0));
  std::vector<Word> images(alphabet.size());
  std::vector<Word> outputs(alphabet.size());
  for (std::size_t i = 0; i < order.size(); ++i) {
    const bool is_new = i < leads.size();
    const Word meaning = is_new ? leads[i].letters : Word{morphism.typed_order()[i - leads.size()]};
    if (is_new) images[order[i]].push_back(order[(i + 1) % leads.size()]);
    for (const Letter letter : is_new ? leads[i].rest : morphism.image(meaning[0]))
      images[order[i]].push_back(alphabet.find(old.name(letter)).value_or(0));
    outputs[order[i]] = definition.coding ? (*definition.coding)(meaning) : meaning;
  }
  return {{alphabet, alphabet, std::move(images), order},
          {order[0]},
          Morphism(alphabet, coding ? coding->target() : old, std::move(outputs), order)};
}

}  // namespace morphic
