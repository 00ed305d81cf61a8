#include "morphisms/fixed_point.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "core/strings.hpp"
#include "morphic/core/error.hpp"
#include "morphisms/normal_form.hpp"

namespace morphic {
namespace {

/// The morphism without its mortal letters, those that some power erases. They are left with empty images.
Digraph immortal_part(Digraph rules) {
  for (bool changed = true; changed;) {
    changed = false;
    std::vector<bool> mortal;
    for (const auto& image : rules) mortal.push_back(image.empty());
    for (auto& image : rules) {
      if (std::erase_if(image, [&](std::uint32_t letter) { return mortal[letter]; }) > 0) changed = true;
    }
  }
  return rules;
}

/// The first letter of h^steps(seed), for an immortal seed.
Letter first_letter(const Morphism& morphism, Letter seed, std::size_t steps) {
  constexpr int none = -1;
  std::vector<int> first(morphism.source().size());
  for (std::size_t a = 0; a < first.size(); ++a) first[a] = static_cast<int>(a);
  for (std::size_t step = 0; step < steps; ++step) {
    std::vector<int> next(first.size(), none);
    for (std::size_t a = 0; a < first.size(); ++a) {
      const Word& image = morphism.image(static_cast<Letter>(a));
      const auto survivor = std::ranges::find_if(image, [&](Letter b) { return first[b] != none; });
      if (survivor != image.end()) next[a] = first[*survivor];
    }
    first = std::move(next);
  }
  return static_cast<Letter>(first[seed]);
}

/// The default fixed point comes first.
std::vector<FixedPoint> fixed_points(const Morphism& morphism) {
  const Digraph rules = immortal_part(letter_graph(morphism));
  const std::vector<bool> growing = growing_nodes(rules);
  const bool erases = std::ranges::any_of(rules, [](const auto& image) { return image.empty(); });
  std::vector<FixedPoint> found;
  for (const Letter seed : morphism.typed_order()) {
    if (!growing[seed]) continue;
    unsigned power = 1;
    for (std::uint32_t letter = rules[seed].front(); letter != seed && power <= rules.size();
         letter = rules[letter].front())
      ++power;
    if (power > rules.size()) continue;
    // Mortal letters are gone after σ steps. Then the first letter depends only on the step modulo the power.
    const std::size_t steps = (rules.size() / power + 1) * power;
    found.push_back({erases ? first_letter(morphism, seed, steps) : seed, seed, power});
  }
  std::ranges::stable_sort(
      found, {}, [](const FixedPoint& point) { return std::tuple(point.first != point.seed, point.power); });
  return found;
}

std::string why_not(const Morphism& morphism, Letter letter) {
  const std::string name = quote(morphism.source().name(letter));
  const Digraph rules = immortal_part(letter_graph(morphism));
  if (rules[letter].empty()) return fmt::format("the letter {} is erased in the end", name);
  if (!growing_nodes(rules)[letter]) return fmt::format("the images of the letter {} do not grow", name);
  return fmt::format("no iterated image of the letter {0} begins with {0}", name);
}

}  // namespace

Digraph letter_graph(const Morphism& morphism) {
  Digraph graph;
  for (std::size_t a = 0; a < morphism.source().size(); ++a) {
    const Word& image = morphism.image(static_cast<Letter>(a));
    graph.emplace_back(image.begin(), image.end());
  }
  return graph;
}

Letter default_start(const Morphism& morphism) {
  const std::vector<FixedPoint> found = fixed_points(morphism);
  return found.empty() ? morphism.typed_order().front() : found.front().seed;
}

std::vector<bool> growing_letters(const Morphism& morphism) {
  return growing_nodes(immortal_part(letter_graph(morphism)));
}

FixedPoint choose_fixed_point(const Morphism& morphism, std::optional<Letter> start) {
  const Alphabet& alphabet = morphism.source();
  if (alphabet.size() == 0 || alphabet != morphism.target() || (start && *start >= alphabet.size())) {
    throw InputError("a fixed point needs a morphism from an alphabet to itself, and a start letter in it");
  }
  const std::vector<FixedPoint> found = fixed_points(morphism);
  if (found.empty()) {
    const Letter letter = start.value_or(morphism.typed_order().front());
    throw InputError(fmt::format(
        "this morphism has no infinite fixed point: {0}, and no other letter starts one. "
        "It needs a rule that begins with its own letter and keeps growing, such as {1}->{1}{2}{1}",
        why_not(morphism, letter), alphabet.name(letter), alphabet.is_compact() ? "" : ","));
  }
  if (!start) return found.front();
  for (const auto member : {&FixedPoint::seed, &FixedPoint::first}) {
    if (const auto point = std::ranges::find(found, *start, member); point != found.end()) return *point;
  }
  throw InputError(fmt::format("no infinite fixed point starts with {}: {}; --start {} would work",
                               quote(alphabet.name(*start)), why_not(morphism, *start),
                               alphabet.name(found.front().seed)));
}

}  // namespace morphic
