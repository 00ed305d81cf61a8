#include "derived_words/cover.hpp"

#include <algorithm>

#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic::bispecial {
namespace {

/// Returns the images under a power of the morphism that fixes the word and about triples lengths.
std::vector<Runs> expanding_images(const NormalForm& form, const std::vector<bool>& occurs,
                                   StepLimit& steps) {
  std::vector<Runs> rules(form.rules.size());
  std::vector<Runs> images(rules.size());
  std::vector<Integer> lengths;
  Integer before = 0;
  for (Symbol node = 0; node < rules.size(); ++node) {
    for (const Symbol child : form.rules[node]) append(rules[node], {child});
    lengths.emplace_back(form.output[node].size());
    if (!occurs[node]) continue;
    images[node] = {{node}};
    before += lengths.back();
  }
  for (Integer after = 0; after < 3 * before;) {
    after = 0;
    for (Runs& image : images) {
      for (std::uint32_t step = 0; step < form.power && !image.empty(); ++step)
        image = substitute(image, rules, steps);
      after += weigh(image, lengths);
    }
  }
  return images;
}

/// Splits a word into `parts` of about equal length, the longer first, so that prefixes are lengthened.
void add_slices(const Runs& word, std::size_t parts, std::vector<Runs>& slices) {
  const Integer length = length_of(word);
  auto run = word.begin();
  Integer used = 0;  // This many letters of `run` are taken.
  for (std::size_t part = 0; part < parts; ++part) {
    Runs& slice = slices.emplace_back();
    for (Integer wanted = length / parts + (part < length % parts ? 1 : 0); wanted > 0;) {
      const Integer taken = std::min(wanted, run->count - used);
      slice.push_back({run->letter, taken});
      wanted -= taken;
      used += taken;
      if (used < run->count) continue;
      used = 0;
      ++run;
    }
  }
}

}  // namespace

Cover cover_of(const NormalForm& form, StepLimit& steps) {
  const std::vector<bool> occurs = occurring_nodes(form);
  const std::vector<Runs> images = expanding_images(form, occurs, steps);
  // Each node becomes a letter for each letter of its output, and those share out its image.
  Cover cover{{0}, {{{0}}}};
  std::vector<Runs> spelled(images.size());
  for (Symbol node = 0; node < images.size(); ++node) {
    if (!occurs[node]) continue;
    for (const Letter letter : form.output[node]) {
      spelled[node].push_back({static_cast<Symbol>(cover.coding.size())});
      cover.coding.push_back(letter + 1U);
    }
  }
  for (Symbol node = 0; node < images.size(); ++node) {
    if (occurs[node])
      add_slices(substitute(images[node], spelled, steps), spelled[node].size(), cover.images);
  }
  // So far H(0) = 0. The letter 0 takes over the image of the first letter, whose first occurrence is erased.
  const Symbol first = spelled[form.start][0].letter;
  const auto copy = static_cast<Symbol>(cover.coding.size());
  cover.coding.push_back(cover.coding[first]);
  cover.images[0].push_back({copy});
  Runs rest = cover.images[first];
  if (--rest[0].count == 0) rest.erase(rest.begin());
  append(cover.images[0], rest);
  cover.images.emplace_back();
  return minimized(cover, steps);
}

Cover minimized(const Cover& cover, StepLimit& steps) {
  std::vector<Symbol> classes = cover.coding;
  for (Symbol count = 0;;) {
    Names<std::pair<Symbol, Runs>> finer;
    std::vector<Symbol> next;
    for (Symbol letter = 0; letter < classes.size(); ++letter) {
      steps.spend(3 * cover.images[letter].size() + 20);
      next.push_back(finer({classes[letter], renamed(cover.images[letter], classes)}));
    }
    classes = std::move(next);
    if (std::exchange(count, finer.size()) == finer.size()) break;
  }
  constexpr Symbol unseen = UINT32_MAX;
  std::vector<Symbol> names(classes.size(), unseen);
  names[classes[0]] = 0;
  std::vector<Symbol> found{0};
  Cover result;
  for (std::size_t i = 0; i < found.size(); ++i) {
    result.coding.push_back(cover.coding[found[i]]);
    Runs& image = result.images.emplace_back();
    for (const auto& [letter, count] : cover.images[found[i]]) {
      Symbol& name = names[classes[letter]];
      if (name == unseen) {
        name = static_cast<Symbol>(found.size());
        found.push_back(letter);
      }
      append(image, {name, count});
    }
    steps.keep(image.size() + 1);
  }
  return result;
}

Runs first_runs(const Cover& cover, std::size_t runs, StepLimit& steps) {
  Runs prefix{{0}};
  while (prefix.size() < runs) {
    if (prefix.back().count > INT64_MAX)
      throw LimitError("it seems to be eventually periodic, beyond the search for a period");
    Runs longer;
    for (const auto& [letter, count] : prefix) {
      const Runs& image = cover.images[letter];
      // Copies of an image with two runs add at least a run each.
      const Integer copies =
          image.size() > 1 ? std::min<Integer>(count, runs / (image.size() - 1) + 1) : count;
      append_copies(longer, image, copies, steps);
      if (longer.size() >= runs) break;
    }
    prefix = std::move(longer);
  }
  prefix.resize(runs);
  return prefix;
}

}  // namespace morphic::bispecial
