// A right-special factor is a suffix of a maximal repeat, and has the same occurrences as the shortest such
// repeat. A left-special factor is a prefix of one in the same way.

#include "morphic/measure/special.hpp"

#include <map>

#include "finite_words/lexicographic_order.hpp"
#include "measures/from_sample.hpp"
#include "measures/size_checks.hpp"

namespace morphic {

SpecialFactors special_factors_of(const Sample& sample, const Integer& length, Side side) {
  const Text& text = sample.source->text();
  const Integer n = sample.sampled_length(length);

  struct Found {
    Integer repeat_length;
    SpecialFactor factor;
  };
  std::map<Integer, Found, FactorOrder> found({&text, n});
  Budget::Reservation memory = sample.budget.reserve(0, "the list of special factors");
  sample.source->for_each_repeat([&](Repeat repeat) {
    if (repeat.count > 1 && repeat.length < n)  // the first of them that is long enough
      repeat.length +=
          std::min<Integer>((n - repeat.length - 1) / repeat.step + 1, repeat.count - 1) * repeat.step;
    if (repeat.length < n || (side == Side::both && repeat.length > n)) return;
    SpecialFactor factor{repeat.position, repeat.letters_on(&Extension::left),
                         repeat.letters_on(&Extension::right)};
    if ((side != Side::left && factor.right_extensions.size() < 2) ||
        (side != Side::right && factor.left_extensions.size() < 2))
      return;
    if (side == Side::right) factor.position += repeat.length - n;
    const auto [entry, is_new] = found.try_emplace(factor.position);
    if (!is_new && entry->second.repeat_length < repeat.length) return;
    if (repeat.length > n && side == Side::right) factor.left_extensions = {text.at(factor.position - 1)};
    if (repeat.length > n && side == Side::left) factor.right_extensions = {text.at(factor.position + n)};
    entry->second = {repeat.length, std::move(factor)};
    memory.resize(found.size() * 400);
  });

  SpecialFactors result{{}, sample.provenance.status(length + 1), sample.provenance};
  for (auto& [position, entry] : found) result.factors.push_back(std::move(entry.factor));
  return result;
}

SpecialFactors find_special_factors(const Subject& subject, const Integer& length, Side side,
                                    const MeasureOptions& options) {
  require_length(length);
  return special_factors_of(take_sample(subject, length + 1, options), length, side);
}

}  // namespace morphic
