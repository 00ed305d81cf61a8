// R(n) - n + 1 is the longest gap between occurrences of a factor awb of up to n letters, with w bispecial.
// awb occurs where w's initial bispecial factor does, with the extensions that agree with awb far enough.
#include "bispecial_factors/recurrence_quotient.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "bispecial_factors/occurrence_search.hpp"
#include "bispecial_factors/rounds.hpp"
#include "core/format.hpp"
#include "derived_words/common_extension.hpp"
#include "morphic/core/error.hpp"

namespace morphic::bispecial {
namespace {

/// A limit is kept exactly and roughly. A rough length is a share of the level's total weight.
struct Scale {
  Algebraic exact;
  double rough = 0;
};

/// A branch is the letters on one side of a factor whose common extension with one of them passes a length.
struct Branch {
  std::set<Symbol> letters;
  Scale length;
};

using Occurrences = std::vector<RunLengthText::Occurrence>;

/// Finds the greatest limit of a gap over a length, among the descendants of the initial bispecial factors.
class GapSearch {
 public:
  GapSearch(SAdicRepresentation& s_adic, Scales& scales, StepLimit& steps)
      : s_adic_(&s_adic), scales_(&scales), steps_(&steps) {}

  std::optional<Algebraic> run(ExtendedImages& images) {
    // From this lap on, the letters on each side part in the same order.
    const Rotation rotation = rotation_of(*s_adic_, *steps_);
    const std::size_t first = scales_->start + (rotation.tail + rotation.period + 1) * scales_->levels;
    steps_->keep(first * s_adic_->letters(first));
    for (k_ = first; k_ < first + scales_->levels; ++k_) {
      start_level();
      for (const auto& [word, extensions, count] : images.initial_bispecials(k_)) {
        search(word, extensions);
        // Along the powers of a letter, gap and length are linear, so their quotient is greatest at an end.
        if (count > 1) search({{word[0].letter, word[0].count + count - 1}}, extensions);
        if (is_infinite_) return std::nullopt;
      }
    }
    return best_.exact + Algebraic(Integer(1));
  }

 private:
  void start_level() {
    common_lengths_.clear();
    expanded_.clear();
    rough_starts_.clear();
    weights_.assign(1, {});
    unit_ = scales_->of_counts(k_, std::vector<std::uint64_t>(s_adic_->letters(k_), 1));
    for (Symbol letter = 1; letter < s_adic_->letters(k_); ++letter) {
      weights_.push_back(scale_of(scales_->of_letter(k_, letter)));
      if (weights_.back().rough < 1e-12) throw LimitError("its return words differ too much in length");
    }
  }

  void search(const Runs& initial, const ExtensionType& extensions) {
    const std::vector<Branch> lefts = branches(extensions, Side::left);
    const std::vector<Branch> rights = branches(extensions, Side::right);
    const auto is_at_start = [](const Branch& left) { return left.letters == std::set<Symbol>{0}; };
    is_infinite_ = is_infinite_ || std::ranges::any_of(lefts, is_at_start);
    if (is_infinite_) return;
    const Scale own = scale_of(scales_->of_word(k_, initial));
    const std::vector<RunLengthText>& texts = pairs_that_hold(initial, extensions);
    std::vector<Occurrences> found;
    found.reserve(texts.size());
    for (const RunLengthText& text : texts) found.push_back(text.occurrences(initial));
    for (const Branch& left : lefts) {
      std::vector<Occurrences> after_left;
      after_left.reserve(found.size());
      for (const Occurrences& all : found) after_left.push_back(taken(all, left, &Extension::first));
      for (const Branch& right : rights) {
        const auto is_taken = [&](const Extension& extension) {
          return left.letters.contains(extension.first) && right.letters.contains(extension.second);
        };
        steps_->spend(extensions.size());
        if (std::ranges::none_of(extensions, is_taken)) continue;
        const auto recurs = [&](const Extension& other) { return other.first != 0 && is_taken(other); };
        if (std::ranges::none_of(extensions, recurs)) is_infinite_ = true;
        for (std::size_t i = 0; i < texts.size(); ++i)
          measure_gaps(texts[i], taken(after_left[i], right, &Extension::second),
                       {&left.length, &own, &right.length});
      }
    }
  }

  Occurrences taken(const Occurrences& all, const Branch& branch, Symbol Extension::*side) {
    steps_->spend(2 + all.size() / 8);
    std::vector<bool> holds(weights_.size());
    for (const Symbol letter : branch.letters) holds[letter] = true;
    Occurrences some;
    std::ranges::copy_if(all, std::back_inserter(some),
                         [&](const auto& occurrence) { return holds[occurrence.extension.*side]; });
    return some;
  }

  Scale scale_of(Algebraic exact) {
    constexpr std::size_t places = 30;
    steps_->spend(300 * scales_->ratio.field_degree());
    const double rough = scaled_quotient(exact, unit_, places).convert_to<double>() / 1e30;
    return {std::move(exact), rough};
  }

  /// Each branch has the least length that gives it. The letter 0 is no part of any factor.
  std::vector<Branch> branches(const ExtensionType& extensions, Side side) {
    CommonExtension& common = side == Side::left ? left_ : right_;
    std::set<Symbol> letters;
    for (const auto& [left, right] : extensions) letters.insert(side == Side::left ? left : right);
    std::map<std::set<Symbol>, std::pair<Integer, CommonExtension::Pair>> shortest;
    for (const Symbol own : letters) {
      for (const Symbol other : letters) {
        if (own == other) continue;
        steps_->spend(4 * letters.size());
        const Integer length = common.length(k_, std::minmax(own, other));
        if (own == 0 && length + 1 == s_adic_->weights(k_)[0]) continue;
        std::set<Symbol> alike;
        std::ranges::copy_if(letters, std::inserter(alike, alike.end()), [&](Symbol third) {
          return third == own || common.length(k_, std::minmax(own, third)) > length;
        });
        auto& known = shortest.try_emplace(std::move(alike), length, std::minmax(own, other)).first->second;
        if (length < known.first) known = {length, std::minmax(own, other)};
      }
    }
    std::vector<Branch> result;
    for (const auto& [alike, mismatch] : shortest) {
      const auto [known, is_new] = common_lengths_.try_emplace({side, mismatch.second});
      if (is_new) known->second = scale_of(scales_->of_common_extension(k_, common, mismatch.second));
      result.push_back({alike, known->second});
    }
    return result;
  }

  /// Returns the images of the factors of length 2 of a level at which each letter holds the initial
  /// bispecial factor with all its extensions. So no gap spans three letters.
  const std::vector<RunLengthText>& pairs_that_hold(const Runs& initial, const ExtensionType& extensions) {
    const auto recurring = static_cast<std::size_t>(
        std::ranges::count_if(extensions, [](const Extension& extension) { return extension.first != 0; }));
    const auto holds_all = [&](const RunLengthText& letter) {
      std::set<Extension> seen;
      for (const auto& occurrence : letter.occurrences(initial)) seen.insert(occurrence.extension);
      return seen.size() == recurring;
    };
    std::size_t height = 1;
    while (!std::ranges::all_of(expanded_words(height, false), holds_all)) ++height;
    return expanded_words(height, true);
  }

  const std::vector<RunLengthText>& expanded_words(std::size_t height, bool in_pairs) {
    const auto [known, is_new] = expanded_.try_emplace({height, in_pairs});
    if (!is_new) return known->second;
    std::vector<Runs> words;
    for (const auto& [first, second] : in_pairs ? letter_pairs((*s_adic_)[k_ + height]) : ExtensionType()) {
      if (first != 0) words.push_back({{first}, {second}});
    }
    for (Symbol letter = 1; !in_pairs && letter < s_adic_->letters(k_ + height); ++letter)
      words.push_back({{letter}});
    for (Runs& word : words) {
      Runs low = expanded(std::move(word), *s_adic_, k_, height, *steps_);
      if (!in_pairs && --low.back().count == 0) low.pop_back();  // The marker is the next letter's.
      known->second.emplace_back(std::move(low), s_adic_->letters(k_), *steps_);
    }
    return known->second;
  }

  void measure_gaps(const RunLengthText& text, const Occurrences& found,
                    const std::array<const Scale*, 3>& parts) {
    std::vector<double>& starts = rough_starts_[&text];
    for (double start = 0; starts.size() < text.runs().size();) {
      const auto& [letter, count] = text.runs()[starts.size()];
      starts.push_back(std::exchange(start, start + count.convert_to<double>() * weights_[letter].rough));
    }
    const auto place = [&](const RunLengthText::Occurrence& occurrence) {
      return starts[occurrence.run] +
             static_cast<double>(occurrence.offset) * weights_[text.runs()[occurrence.run].letter].rough;
    };
    const double length = parts[0]->rough + parts[1]->rough + parts[2]->rough;
    for (std::size_t i = 1; i < found.size(); ++i) {
      const RunLengthText::Occurrence& before = found[i - 1];
      // Two such occurrences in one run are neighbours, and no gap is shorter, or else stand at its two ends.
      if (before.run == found[i].run && before.extension == found[i].extension) continue;
      const double rough = (place(found[i]) * (1 + 1e-8) - place(before)) / length;
      if (rough > best_.rough * (1 - 1e-6))
        consider(text.parikh_between(before, found[i]), parts[0]->exact + parts[1]->exact + parts[2]->exact);
    }
  }

  void consider(const ParikhVector& gap, const Algebraic& length) {
    const Algebraic weight = scales_->of_counts(k_, gap);
    if (weight > best_.exact * length)
      best_ = {weight / length, scaled_quotient(weight, length, 12).convert_to<double>() / 1e12};
  }

  SAdicRepresentation* s_adic_;
  Scales* scales_;
  StepLimit* steps_;
  CommonExtension left_{*s_adic_, Side::left, *steps_};
  CommonExtension right_{*s_adic_, Side::right, *steps_};
  Scale best_;
  bool is_infinite_ = false;
  std::size_t k_ = 0;  ///< The members below belong to this level.
  Algebraic unit_;
  std::vector<Scale> weights_;
  std::map<std::pair<Side, CommonExtension::Pair>, Scale> common_lengths_;
  std::map<std::pair<std::size_t, bool>, std::vector<RunLengthText>> expanded_;
  std::map<const RunLengthText*, std::vector<double>> rough_starts_;  ///< The runs of each text start here.
};

}  // namespace

std::optional<Algebraic> recurrence_quotient(SAdicRepresentation& s_adic, ExtendedImages& images,
                                             Scales& scales, StepLimit& steps) {
  return GapSearch(s_adic, scales, steps).run(images);
}

}  // namespace morphic::bispecial
