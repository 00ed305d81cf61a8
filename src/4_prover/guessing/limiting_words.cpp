// This search is for a fixed point of a power of a morphism. The levels between two that the terms show are
// hidden, so images are built letter by letter, as far as spelling out the terms asks.
#include <algorithm>
#include <utility>
#include "guessing/fixed_point_search.hpp"

namespace morphic {
namespace {

class LimitingSearch {
 public:
  LimitingSearch(std::span<const Letter> terms, std::size_t power, const FitLimits& limits,
                 const Budget& budget)
      : terms_(terms), power_(power), limits_(limits), budget_(&budget), rules_(1) {}

  std::optional<Fit> run() {
    for (std::size_t size = 3; size <= limits_.size && spent_ < limits_.steps; ++size) {
      budget_->check("searching for a morphism");
      if (auto fit = complete(size)) return fit->size() <= limits_.size ? fit : std::nullopt;
    }
    return std::nullopt;
  }

 private:
  struct Rule {
    Word image;
    bool is_closed = false;
    int shows = -1;
  };
  enum class Stop { none, refuted, undecided, confirmed };

  /// The images may get at most `room` more letters.
  std::optional<Fit> complete(std::size_t room) {
    const Stop stop = spell();
    if (stop == Stop::confirmed) return as_fit();
    if (stop != Stop::undecided || 3 * position_ > 2 * terms_.size()) return std::nullopt;
    const std::size_t open = open_;
    const std::size_t known = rules_.size();
    std::optional<Fit> fit;
    if (!rules_[open].image.empty()) {
      rules_[open].is_closed = true;
      fit = complete(room);
      rules_[open].is_closed = false;
    }
    for (std::size_t letter = 0; !fit && room > 0 && letter <= known && letter < limits_.letters; ++letter) {
      rules_.resize(std::max(known, letter + 1));
      rules_[open].image.push_back(static_cast<Letter>(letter));
      fit = complete(room - 1);
      rules_[open].image.pop_back();
    }
    rules_.resize(known);
    return fit;
  }

  /// Compares ever deeper images of the letter 0 with the terms.
  Stop spell() {
    constexpr std::size_t deepest = 100;
    for (Rule& rule : rules_) rule.shows = -1;
    for (std::size_t depth = power_, before = 1; depth < deepest && spent_ < limits_.steps; depth += power_) {
      position_ = 0;
      if (const Stop stop = spell(0, depth); stop != Stop::none) return stop;
      if (std::exchange(before, position_) == position_) break;
    }
    return Stop::refuted;
  }

  Stop spell(std::size_t letter, std::size_t depth) {
    ++spent_;
    Rule& rule = rules_[letter];
    if (depth == 0) {
      if (rule.shows < 0) rule.shows = terms_[position_];
      if (rule.shows != terms_[position_] || (position_ == 0 && letter != 0)) return Stop::refuted;
      return ++position_ == terms_.size() ? Stop::confirmed : Stop::none;
    }
    for (const Letter child : rule.image) {
      if (const Stop stop = spell(child, depth - 1); stop != Stop::none) return stop;
    }
    open_ = letter;
    return rule.is_closed ? Stop::none : Stop::undecided;
  }

  [[nodiscard]] std::optional<Fit> as_fit() const {
    Fit fit;
    for (const Rule& rule : rules_) {
      if (!rule.is_closed || rule.shows < 0) return std::nullopt;
      fit.images.push_back(rule.image);
      fit.outputs.push_back({static_cast<Letter>(rule.shows)});
    }
    return fit;
  }

  std::span<const Letter> terms_;
  std::size_t power_;
  FitLimits limits_;
  const Budget* budget_;
  std::vector<Rule> rules_;
  std::uint64_t spent_ = 0;
  std::size_t position_ = 0;
  std::size_t open_ = 0;  ///< This letter's image must be extended or closed next.
};

}  // namespace

std::optional<Fit> fit_limiting_word(std::span<const Letter> terms, std::size_t power, FitLimits limits,
                                     const Budget& budget) {
  return LimitingSearch(terms, power, limits, budget).run();
}

}  // namespace morphic
