#include "avoidance/decision.hpp"

#include <algorithm>
#include <cmath>

#include "avoidance/prefix_search.hpp"
#include "avoidance/realized_templates.hpp"
#include "bispecial_factors/theorem.hpp"
#include "core/budget_scope.hpp"
#include "core/format.hpp"
#include "morphic/core/error.hpp"
#include "morphic_words/appearance_bound.hpp"
#include "morphic_words/unbounded_powers.hpp"
#include "morphisms/numerals.hpp"

namespace morphic::avoidance {
namespace {

// The rounds are those of a PrefixSearch.
constexpr std::size_t first_round_of_proof = 4;
constexpr std::size_t last_brief_round = 7;
constexpr std::size_t last_counting_round = 13;
constexpr std::size_t last_round = 16;

class Decision {
 public:
  Decision(const MorphicWord& word, const PowerPattern& pattern, const AvoidanceOptions& options)
      : word_(word), pattern_(pattern), options_(options), search_(word, pattern, options.budget) {}

  Avoidance run(std::size_t at_most = SIZE_MAX) {
    for (std::size_t round = 0; round <= at_most && !is_decided() && goes_on(round); ++round) {
      const bool had_power = search_.first.has_value();
      search_.run_round(round);
      const bool is_news = search_.first && !had_power;
      if (is_news)
        rounds_to_count_ =
            options_.insists_on_count && !has_long_power() ? last_counting_round : last_brief_round;
      if ((is_news || round == first_round_of_proof) && count_ == Avoidance::Count::unknown &&
          has_endless_powers())
        count_ = Avoidance::Count::infinite;
      if (!is_decided() && !has_proof_ended_ && round >= round_of_proof_)
        attempt([&](const Budget& share) { prove(round, share); });
      if (round == last_brief_round && may_lie_far_ && !is_decided())
        attempt([&](const Budget& share) { confirm(far_power(word_, pattern_, share)); });
      if (round == last_brief_round && pattern_.k > 1 && !is_decided())
        attempt([&](const Budget& share) { try_abelian_powers(share); });
    }
    return result();
  }

 private:
  [[nodiscard]] const Budget& budget() const { return options_.budget; }
  [[nodiscard]] bool is_ordinary() const { return pattern_.kind == PowerPattern::Kind::ordinary; }
  [[nodiscard]] bool is_decided() const {
    return count_ == Avoidance::Count::finite ||
           (search_.first && (has_proof_ended_ || count_ == Avoidance::Count::infinite));
  }

  /// Under a time limit, a round is begun only if it is likely to end.
  bool goes_on(std::size_t round) {
    const auto left = budget().time_left();
    const auto before = std::exchange(time_left_, left);
    if (left && before && *left < 3 * (*before - *left)) return false;
    if (search_.first)
      return round <= std::max(rounds_to_count_, options_.insists_on_count ? round_of_proof_ : 0);
    if (search_.searched == most_scanned_letters || 60 * search_.searched > budget().memory_left())
      return false;
    return left || round <= last_round;
  }

  /// A proof that meets a limit of its own ends with that reason. Its share leaves time to search and to
  /// answer.
  void attempt(const std::function<void(const Budget& share)>& work) {
    const auto left = budget().time_left();
    const Budget share({.memory = budget().memory_left() + 1,
                        .time = left ? std::optional(*left * 0.6) : std::nullopt,
                        .progress = [whole = budget()](std::string_view stage) { whole.check(stage); }});
    try {
      const BudgetScope scope(share);
      work(share);
    } catch (const LimitError& error) {
      budget().check("deciding whether the word has the power");
      if (reason_.empty())
        reason_ = share.time_left() < std::chrono::seconds(0) && left ? "that needs more time" : error.what();
      has_proof_ended_ = true;
      ancestors_.reset();
    }
  }

  /// Such a word nearly always has infinitely many, which templates seldom show.
  [[nodiscard]] bool has_long_power() const {
    if (is_ordinary()) return false;
    PowerPattern longer = pattern_;
    longer.min_period = std::max<Integer>(pattern_.min_period, 100);
    PrefixSearch search(word_, longer, budget());
    search.run_round(first_round_of_proof);
    return search.first.has_value();
  }

  /// The images of an abelian power among the nodes are powers again, and those of a 2-abelian one are
  /// k-abelian once each node's image has k letters.
  [[nodiscard]] bool has_endless_powers() const {
    const NormalForm& form = normal_form(word_);
    if (!is_ordinary() && form.rules.size() <= Alphabet::max_size) {
      const std::uint64_t letters =
          std::clamp<std::uint64_t>(search_.searched, 2000, search_.first ? 1U << 16U : 1U << 13U);
      const std::vector<NormalForm::Node> nodes = first_nodes(form, letters, budget());
      const PowerScan scan(
          packed_prefix(make_text(numerals(form.rules.size()), Word(nodes.begin(), nodes.end()), budget()),
                        letters, budget()),
          {pattern_.exponent, false, PowerPattern::Kind::abelian, std::min<std::size_t>(pattern_.k, 2)},
          budget());
      if (const auto power = scan.first()) {
        const std::vector<bool> grows = growing_nodes(form.rules);
        const auto block = std::span(nodes).subspan(saturate(power->position), saturate(power->period));
        const auto growing = std::ranges::count_if(block, [&](NormalForm::Node node) { return grows[node]; });
        if (growing >= (pattern_.k == 1 ? 1 : std::ssize(block))) return true;
      }
    }
    return !unbounded_powers(word_, budget()).empty();
  }

  void prove(std::size_t round, const Budget& share) {
    if (is_ordinary()) return prove_by_families(share);
    const std::size_t blocks = saturate(power_length(pattern_, 1));
    if (!ancestors_)
      ancestors_.emplace(points_ = cut_points(normal_form(word_), pattern_, budget()), blocks, budget());
    const std::uint64_t steps = std::uint64_t{3000} << std::min<std::size_t>(round, 50);
    if (!ancestors_->advance(steps)) return;
    const auto realized =
        realized_powers(points_, ancestors_->graph(), blocks,
                        std::max<std::uint64_t>(saturate(pattern_.min_period), points_.overhang),
                        !search_.first, 4 * steps, budget());
    if (!realized) return;
    has_proof_ended_ = true;
    has_power_ = realized->first.has_value();
    if (realized->are_infinitely_many) count_ = Avoidance::Count::infinite;
    if (realized->are_infinitely_many && search_.first) return;

    // The templates leave out the periods below their overhang.
    std::set<Integer> periods;
    for (Integer period = pattern_.min_period; period < points_.overhang; ++period) periods.insert(period);
    const std::vector<PowerOccurrence> short_powers = powers_with(periods);
    std::optional<PowerOccurrence> first = realized->first;
    if (!short_powers.empty() && (!first || ends_sooner(short_powers[0], *first))) first = short_powers[0];
    confirm(first);
    if (realized->are_infinitely_many) return;
    periods.insert(realized->periods.begin(), realized->periods.end());
    settle(powers_with(periods));
  }

  /// A k-abelian power is an abelian one, and the templates of those end more often.
  void try_abelian_powers(const Budget& share) {
    PowerPattern coarser = pattern_;
    coarser.k = 1;
    const Avoidance found =
        Decision(word_, coarser, {options_.insists_on_count, share}).run(last_counting_round);
    if (found.count != Avoidance::Count::finite) return;
    std::set<Integer> periods;
    for (const PowerOccurrence& power : found.distinct) periods.insert(power.period);
    settle(powers_with(periods));
  }

  void prove_by_families(const Budget& share) {
    has_proof_ended_ = true;
    may_lie_far_ = count_ == Avoidance::Count::infinite;
    if (may_lie_far_ || (search_.first && !options_.insists_on_count)) return;
    const std::optional<Integer> longest = bispecial::Theorem(word_, bispecial::patient_steps, share)
                                               .longest_repetition(pattern_.exponent, pattern_.exceeds);
    may_lie_far_ = true;
    if (!longest) {
      count_ = Avoidance::Count::infinite;
      return;
    }
    has_power_ = *longest > 0 && pattern_.min_period == 1;
    if (*longest < power_length(pattern_, pattern_.min_period)) return settle({});
    const PowerScan scan = scan_with_all(*longest);
    settle(listed(scan, scan.periods(saturate(*longest * pattern_.exponent.denominator /
                                              pattern_.exponent.numerator))));
  }

  /// The scanned prefix holds all the word's factors of this length.
  [[nodiscard]] PowerScan scan_with_all(const Integer& length) const {
    const std::optional<Integer> bound = appearance_bound(normal_form(word_), length, budget());
    if (!bound || *bound > 1U << 26U)
      throw LimitError(
          fmt::format("its powers of up to {} letters lie too far apart to be listed", format_count(length)));
    return search_.scan_of(saturate(*bound));
  }

  static std::vector<PowerOccurrence> listed(const PowerScan& scan,
                                             const std::vector<std::uint64_t>& periods) {
    auto powers = scan.distinct(periods, 10'000'000'000);
    if (!powers) throw LimitError("its powers are finitely many, but take too long to list");
    return std::move(*powers);
  }

  [[nodiscard]] std::vector<PowerOccurrence> powers_with(const std::set<Integer>& periods) const {
    if (periods.empty()) return {};
    std::vector<std::uint64_t> small(periods.size());
    std::ranges::transform(periods, small.begin(), saturate);
    return listed(scan_with_all(power_length(pattern_, *periods.rbegin())), small);
  }

  /// The first power of a proof must be in the word, and be the one that the search found, if it got so far.
  void confirm(const std::optional<PowerOccurrence>& first) {
    bool agrees = !first || first->position + first->length > search_.searched;
    if (search_.first)
      agrees = first && !ends_sooner(*first, *search_.first) && !ends_sooner(*search_.first, *first);
    if (first && !search_.first) agrees = agrees && is_power_of(word_, pattern_, *first, budget());
    if (!agrees)
      throw std::logic_error("the proof and the search for a power disagree; please report this word");
    search_.first = first;
  }

  void settle(std::vector<PowerOccurrence> powers) {
    confirm(powers.empty() ? std::nullopt : std::optional(powers[0]));
    distinct_ = std::move(powers);
    count_ = Avoidance::Count::finite;
  }

  [[nodiscard]] std::string why_open() const {
    if (!reason_.empty() || !ancestors_) return reason_.empty() ? "that takes more than a moment" : reason_;
    const auto is_one = [](double modulus) { return std::abs(modulus - 1) < 1e-9; };
    if (std::ranges::any_of(root_moduli(characteristic_polynomial(points_.maps.back().matrix)), is_one))
      return "its morphism has an eigenvalue of modulus 1, so that the templates need not end";
    return "the template method did not end within the work allowed";
  }

  Avoidance result() {
    const bool avoids = !search_.first && !has_power_ && count_ != Avoidance::Count::infinite;
    const bool is_counted = count_ == Avoidance::Count::finite;
    Avoidance found{avoids, avoids && !is_counted ? Status::observed : Status::proved, search_.first, count_,
                    is_counted ? std::move(distinct_) : search_.early_powers()};
    if (!is_counted && !search_.first)
      found.note =
          fmt::format("none of the powers ends within the first {} letters", format_count(search_.searched));
    if (found.status == Status::observed)
      found.note += "; there is no proof for the whole word, since " + why_open();
    if (search_.first && count_ == Avoidance::Count::unknown)
      found.note = "the powers were not counted, since " + why_open();
    return found;
  }

  MorphicWord word_;
  PowerPattern pattern_;
  AvoidanceOptions options_;
  PrefixSearch search_;
  std::optional<std::chrono::duration<double>> time_left_;
  std::size_t rounds_to_count_ = 0;
  CutPoints points_;
  std::optional<TemplateAncestors> ancestors_;
  /// The algebra for many letters takes a while, which the search gets first.
  std::size_t round_of_proof_ =
      first_round_of_proof + (is_ordinary() || normal_form(word_).rules.size() < 8 ? 0 : 5);
  bool has_proof_ended_ = false;
  bool has_power_ = false;    ///< A proof has shown one, which may lie out of reach.
  bool may_lie_far_ = false;  ///< The families have shown a repetition that reaches the exponent.
  std::string reason_;
  Avoidance::Count count_ = Avoidance::Count::unknown;
  std::vector<PowerOccurrence> distinct_;
};

}  // namespace

Avoidance decide_powers(const MorphicWord& word, const PowerPattern& pattern,
                        const AvoidanceOptions& options) {
  return Decision(word, pattern, options).run();
}

}  // namespace morphic::avoidance
