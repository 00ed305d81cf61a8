#include "bispecial_factors/bispecial_generation.hpp"

#include <algorithm>

#include "core/format.hpp"

namespace morphic::bispecial {

std::vector<InitialBispecial> ExtendedImages::find_initials(std::size_t k) {
  return initial_bispecials_of((*s_adic_)[k], *steps_);
}

std::vector<BispecialExtension> ExtendedImages::find_extensions(
    std::size_t /*k*/, const std::vector<Surroundings>& occurrences) {
  return bispecial_extensions(occurrences, *steps_);
}

const std::vector<InitialBispecial>& ExtendedImages::initial_bispecials(std::size_t k) {
  const std::size_t place = s_adic_->place(k);
  if (!initials_.contains(place)) initials_.emplace(place, find_initials(k));
  return initials_[place];
}

const std::vector<ExtendedImages::Image>& ExtendedImages::one_level_down(std::size_t k, TypeId type) {
  const Key key{s_adic_->place(k), type};
  if (const auto known = images_.find(key); known != images_.end()) return known->second;
  const Level& level = (*s_adic_)[k];
  std::deque<Runs> sides;
  std::vector<Surroundings> occurrences;
  for (const auto& [left, right] : types[type]) {
    occurrences.push_back({sides.emplace_back(outwards(level, left, Side::left)),
                           sides.emplace_back(outwards(level, right, Side::right))});
  }
  std::vector<Image> images;
  for (BispecialExtension& bispecial : find_extensions(k, occurrences)) {
    bispecial.left.push_back(level.marker);
    append(bispecial.left, bispecial.right);
    steps_->keep(bispecial.left.size() + bispecial.extensions.size() / 4 + 2);
    images.push_back({std::move(bispecial.left), types(std::move(bispecial.extensions))});
  }
  return images_[key] = std::move(images);
}

const std::vector<ExtendedImages::Descendant>& ExtendedImages::descendants(std::size_t k, TypeId type) {
  if (const auto known = descendants_.find({k, type}); known != descendants_.end()) return known->second;
  if (k == 0) return descendants_[{k, type}] = {{0, type}};
  std::vector<Descendant> all;
  for (const Image& image : one_level_down(k - 1, type)) {
    const Integer gain = weigh(image.added, s_adic_->weights(k - 1));
    const std::vector<Descendant>& below = descendants(k - 1, image.type);
    steps_->keep(4 + below.size() * (1 + heap_bytes(gain) / 48));
    steps_->spend(image.added.size() * (1 + heap_bytes(gain) / 128));
    for (const Descendant& descendant : below) all.push_back({gain + descendant.gain, descendant.type});
  }
  return descendants_[{k, type}] = std::move(all);
}

}  // namespace morphic::bispecial
