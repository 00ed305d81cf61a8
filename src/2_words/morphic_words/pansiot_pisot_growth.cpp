#include "morphic_words/pansiot_pisot_growth.hpp"

#include <algorithm>

#include "morphic_words/incidence_matrix.hpp"
#include "morphic_words/unbounded_powers.hpp"
#include "morphic_words/word_facts.hpp"

namespace morphic {

Growth analyze_growth(const MorphicWord& word) {
  WordFacts& facts = known_facts(word);
  if (const std::scoped_lock lock(facts.mutex); facts.growth) return *facts.growth;
  const Incidence incidence(word);
  const Spectrum spectrum(incidence.matrix);
  const Algebraic one(Integer(1));
  Growth growth;
  growth.letters = incidence.letters;
  growth.rate = spectrum.start_order().rate;
  growth.polynomial_degree = spectrum.start_order().chain - 1;
  growth.primitive = spectrum.components.members.size() == 1 && cyclicity(spectrum.graph) == 1;
  growth.pisot = growth.rate > one && roots_outside_open_disc(growth.rate.minimal_polynomial()) == 1;
  growth.characteristic = spectrum.characteristic;

  OwnRules unerased = own_rules(word);
  std::ranges::fill(unerased.outputs, Word{0});
  if (const std::vector<Order> orders = spectrum.recurring_orders(); orders.size() > 1)
    growth.superlinear = orders.front().rate == orders.back().rate ? "n log log n" : "n log n";
  if (is_pushy(normalize(unerased))) growth.superlinear = "n^2";
  const std::scoped_lock lock(facts.mutex);
  return facts.growth.emplace(std::move(growth));
}

std::string_view superlinear_class(const MorphicWord& word) {
  const Growth growth = analyze_growth(word);
  std::vector<Word> images;
  images.reserve(growth.letters.size());
  for (const std::uint32_t letter : growth.letters) images.push_back(own_rules(word).outputs[letter]);
  std::ranges::sort(images);
  const auto begins = [](const Word& a, const Word& b) { return std::ranges::mismatch(a, b).in1 == a.end(); };
  return std::ranges::adjacent_find(images, begins) == images.end() ? growth.superlinear : std::string_view();
}

}  // namespace morphic
