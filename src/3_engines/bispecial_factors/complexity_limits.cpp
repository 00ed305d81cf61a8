#include "bispecial_factors/complexity_limits.hpp"

#include <algorithm>

#include "morphic/core/error.hpp"

namespace morphic::bispecial {
namespace {

/// The orders of a factor's extended images add up to its own.
std::int64_t bilateral_order(const ExtensionType& type) {
  return std::ssize(type) - std::ssize(letters_on(type, Side::left)) -
         std::ssize(letters_on(type, Side::right)) + 1;
}

/// A quotient is compared by its first digits where those differ, since exact division is slow in a large
/// field.
struct Ratio {
  Algebraic top;
  Algebraic bottom;  ///< It is positive.
  Integer digits = scaled_quotient(top, bottom, 20);

  friend bool operator<(const Ratio& a, const Ratio& b) {
    return a.digits != b.digits ? a.digits < b.digits : a.top * b.bottom < b.top * a.bottom;
  }
};

/// The slope changes by this much at lengths of this scale.
struct ScaledChange {
  Algebraic scale;
  std::int64_t change;
};

/// Follows the extended images of an initial bispecial factor down, until each line of them repeats.
class Descendants {
 public:
  Descendants(ExtendedImages& images, Scales& scales, StepLimit& steps)
      : images_(&images), scales_(&scales), steps_(&steps) {}

  void add(std::size_t k, const InitialBispecial& initial) {
    top_ = k;
    initial_ = &initial;
    follow(k, images_->types(initial.extensions));
  }

  std::vector<ScaledChange> changes;

 private:
  void follow(std::size_t k, TypeId type) {
    const std::size_t depth = added_.size();
    Names<std::pair<std::size_t, TypeId>> seen;
    for (; seen({k, type}) == added_.size() - depth; k = scales_->below(k)) {
      steps_->spend(20);
      const std::vector<ExtendedImages::Image>& images = images_->one_level_down(scales_->below(k), type);
      if (images.size() != 1) {
        // Where a line branches, each image has fewer extensions or fewer letters, so that this ends.
        for (const ExtendedImages::Image& image : images) {
          added_.push_back(&image.added);
          follow(scales_->below(k), image.type);
          added_.pop_back();
        }
        return added_.resize(depth);
      }
      added_.push_back(&images[0].added);
      type = images[0].type;
    }
    if (const std::int64_t order = bilateral_order(images_->types[type]); order != 0)
      changes.push_back({scales_->of_word(top_, initial_->word) +
                             scales_->of_descent(top_, added_, depth + seen({k, type})),
                         order});
    added_.resize(depth);
  }

  ExtendedImages* images_;
  Scales* scales_;
  StepLimit* steps_;
  std::size_t top_ = 0;
  const InitialBispecial* initial_ = nullptr;
  std::vector<const Runs*> added_;  ///< Each level below the top has added these letters.
};

}  // namespace

// p(n) = 1 + Σ change·(n - length) over the lengths up to n. Its ratio to n is monotone between them, and
// from lap to lap the sum tends to a geometric series.
ComplexityLimits complexity_limits(SAdicRepresentation& s_adic, ExtendedImages& images, Scales& scales,
                                   StepLimit& steps) {
  Integer slope = std::ssize(letters_on(letter_pairs(s_adic[0]), Side::right)) - 1;
  Descendants descendants(images, scales, steps);
  for (std::size_t k = 0; k < scales.start + scales.levels; ++k) {
    for (const InitialBispecial& initial : images.initial_bispecials(k)) {
      if (initial.count > 1) continue;  // These and their descendants are all neutral.
      if (k < scales.start) slope += bilateral_order(initial.extensions);
      if (k >= scales.start) descendants.add(k, initial);
    }
  }
  std::vector<ScaledChange>& changes = descendants.changes;
  Algebraic greatest;
  std::int64_t drift = 0;
  for (const auto& [scale, change] : changes) {
    steps.spend(1000 * scales.ratio.field_degree());
    if (scale.sign() <= 0) throw LimitError("its bispecial factors do not all grow at one speed");
    greatest = std::max(greatest, scale);
    drift += change;
  }
  if (drift != 0) throw LimitError("its complexity is not linear");
  if (changes.empty()) return {Algebraic(slope), Algebraic(slope)};

  // All scales move on into one lap's range, and each leaves behind the changes that it passes.
  const Algebraic too_small = greatest / scales.ratio;
  std::multimap<Ratio, std::int64_t> ordered;
  Algebraic moment;
  for (auto& [scale, change] : changes) {
    for (; scale <= too_small; scale = scale * scales.ratio) slope += change;
    ordered.emplace(Ratio{scale, greatest}, change);
    moment = moment + Algebraic(Integer(change)) * scale;
  }
  moment = moment / (scales.ratio - Algebraic(Integer(1)));
  std::vector<Ratio> values;
  for (const auto& [place, change] : ordered) {
    slope += change;
    moment = moment + Algebraic(Integer(change)) * place.top;
    values.push_back({Algebraic(slope) * place.top - moment, place.top});
  }
  const auto [lowest, highest] = std::minmax_element(values.begin(), values.end());
  return {highest->top / highest->bottom, lowest->top / lowest->bottom};
}

}  // namespace morphic::bispecial
