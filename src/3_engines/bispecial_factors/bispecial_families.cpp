#include "bispecial_factors/bispecial_families.hpp"

#include <algorithm>

#include "core/format.hpp"
#include "core/strong_components.hpp"
#include "morphic/core/error.hpp"

namespace morphic::bispecial {
namespace {

/// Turns initial bispecial factors into maximal repeats of x_0.
class Collector {
 public:
  /// `letters` is the size of the word's own alphabet. The letter after those ends a prefix.
  Collector(SAdicRepresentation& s_adic, ExtendedImages& images, std::size_t letters)
      : s_adic_(&s_adic), images_(&images), letters_(letters) {}

  FactorCounts counts_at_zero() { return counts_of(letter_pairs((*s_adic_)[0])).first; }

  /// Adds the descendants of the initial bispecials of x_k, in an order that depends only on their ancestry.
  void add_level(std::size_t k, std::vector<Repeat>& repeats) {
    const std::vector<Integer>& weights = s_adic_->weights(k);
    for (const InitialBispecial& initial : images_->initial_bispecials(k)) {
      const Integer weight = weigh(initial.word, weights);
      const Integer spread =
          initial.count == 1 ? Integer(0) : (initial.count - 1) * weights[initial.word[0].letter];
      add(k, initial.extensions, {weight, weight + spread, initial.count, {}}, repeats);
    }
  }

  /// Adds the descendants of the powers that are shorter than a lengthened marker.
  void add_powers_within_marker(std::size_t k, std::vector<Repeat>& repeats) {
    const Integer copies = s_adic_->marker_copies(k);
    if (copies == 1) return;
    const Symbol letter = (*s_adic_)[k].marker.letter;
    ExtensionType extensions = letter_pairs((*s_adic_)[k]);
    std::erase_if(extensions,
                  [&](const Extension& pair) { return pair.first != letter && pair.second != letter; });
    const Integer& whole = s_adic_->weights(k)[letter];
    add(k, extensions, {whole / copies, whole - whole / copies, copies - 1, {}}, repeats);
  }

 private:
  void add(std::size_t k, const ExtensionType& extensions, const Repeat& own, std::vector<Repeat>& repeats) {
    for (const auto& [gain, type] : images_->descendants(k, images_->types(extensions))) {
      if (const Effect& effect = effect_of(type); effect != Effect{})
        repeats.push_back({own.first + gain, own.last + gain, own.count, effect});
    }
  }

  /// Returns what a factor adds to the counts at its length, and what its extensions add at the next.
  [[nodiscard]] std::pair<FactorCounts, FactorCounts> counts_of(const ExtensionType& extensions) const {
    std::map<Symbol, std::int64_t> rights_after;
    std::map<Symbol, std::int64_t> lefts_before;
    for (const auto& [left, right] : extensions) {
      if (std::max(left, right) > letters_) continue;
      lefts_before[right] += left == 0 ? 0 : 1;
      if (left != 0) ++rights_after[left];
    }
    const FactorCounts own{std::ssize(lefts_before) - 1, lefts_before.size() > 1 ? 1 : 0,
                           rights_after.size() > 1 ? 1 : 0};
    FactorCounts next;
    for (const auto& [left, count] : rights_after) next += {count - 1, count > 1 ? 1 : 0, 0};
    for (const auto& [right, count] : lefts_before) next += {0, 0, count > 1 ? 1 : 0};
    return {own, next};
  }

  const Effect& effect_of(TypeId type) {
    if (!effects_.contains(type) && images_->are_palindromes()) {
      const auto is_symmetric = [](const Extension& extension) {
        return extension.first == extension.second;
      };
      effects_[type].palindromes = std::ranges::count_if(images_->types[type], is_symmetric) - 1;
    } else if (!effects_.contains(type)) {
      const auto [own, next] = counts_of(images_->types[type]);
      effects_[type] = {{next.slope - own.slope, next.right_special - own.right_special,
                         next.left_special - own.left_special},
                        own.right_special + own.left_special == 2};
    }
    return effects_[type];
  }

  SAdicRepresentation* s_adic_;
  ExtendedImages* images_;
  std::size_t letters_;
  std::map<TypeId, Effect> effects_;
};

/// Higher levels cost no less than lower ones. So a word whose steps will not last is given up early.
class Forecast {
 public:
  Forecast(const SAdicRepresentation& s_adic, const Rounds& rounds, std::size_t end, const StepLimit& steps)
      : stretch_(16 * s_adic.cycle()), rounds_(&rounds), end_(end), steps_(&steps) {}

  void pass(std::size_t k) {
    if (k % stretch_ != 0) return;
    const std::uint64_t spent = std::exchange(left_, steps_->left()) - steps_->left();
    if (k >= 3 * stretch_ && (end_ - k) / stretch_ > left_ / (spent + 1))
      throw LimitError(
          fmt::format("its many bispecial factors repeat only every {} derived words", rounds_->levels));
  }

 private:
  std::size_t stretch_;
  const Rounds* rounds_;
  std::size_t end_;
  const StepLimit* steps_;
  std::uint64_t left_ = 0;
};

/// The vertices are the extension types at the start of a round, with an edge to each image one round down.
Digraph type_graph(ExtendedImages& images, const Rounds& rounds, StepLimit& steps) {
  Names<TypeId> vertices;
  const auto descend = [&](std::vector<TypeId> types, std::size_t from) {
    for (std::size_t k = from; k-- > rounds.start;) {
      std::vector<TypeId> below;
      for (const TypeId type : types) {
        for (const ExtendedImages::Image& image : images.one_level_down(k, type)) below.push_back(image.type);
      }
      steps.spend(below.size() + 1);
      types = std::move(below);
    }
    for (TypeId& type : types) type = vertices(type);
    return types;
  };
  for (std::size_t k = rounds.start; k < rounds.level(1); ++k) {
    for (const InitialBispecial& initial : images.initial_bispecials(k))
      descend({images.types(initial.extensions)}, k);
  }
  Digraph graph;
  for (Symbol vertex = 0; vertex < vertices.size(); ++vertex)
    graph.push_back(descend({vertices[vertex]}, rounds.level(1)));
  return graph;
}

/// Returns the most edges on a path that leaves out loops. No path may have a choice of loops.
std::size_t depth_of(const Digraph& graph) {
  std::vector<std::size_t> depths(graph.size());
  std::vector<std::size_t> loops(graph.size());
  for (const auto& members : strong_components(graph).members) {
    const Symbol vertex = members[0];
    for (const Symbol next : graph[vertex]) {
      if (next == vertex) continue;
      depths[vertex] = std::max(depths[vertex], depths[next] + 1);
      loops[vertex] = std::max(loops[vertex], loops[next]);
    }
    loops[vertex] += static_cast<std::size_t>(std::ranges::count(graph[vertex], vertex));
    if (members.size() > 1 || loops[vertex] > 1)
      throw LimitError("its bispecial factors form infinitely many families");
  }
  return depths.empty() ? 0 : *std::ranges::max_element(depths);
}

/// Leaves the first members as sporadic, until the lengths are proved to increase.
void add_family(Family family, const Rounds& rounds, Repeats& repeats) {
  std::size_t from = 0;
  for (Terms* terms : {&family.firsts, &family.lasts}) {
    Terms gains;
    for (std::size_t m = 0; m < rounds.degree(); ++m) gains.push_back((*terms)[m + 1] - (*terms)[m]);
    confirm_recurrence(rounds.recurrence, *terms);
    if (family.count == 1 && terms == &family.lasts) break;
    const std::optional<std::size_t> increasing = rounds.asymptotics->positive_from(gains);
    if (!increasing) throw LimitError("a family of its bispecial factors could not be shown to grow");
    from = std::max(from, *increasing);
  }
  for (; from > 0; --from) {
    repeats.sporadic.push_back({step_on(rounds.recurrence, family.firsts),
                                step_on(rounds.recurrence, family.lasts), family.count, family.effect});
  }
  repeats.families.push_back(std::move(family));
}

}  // namespace

std::size_t rounds_to_loops(ExtendedImages& images, const Rounds& rounds, StepLimit& steps) {
  return depth_of(type_graph(images, rounds, steps));
}

Repeats all_repeats(SAdicRepresentation& s_adic, ExtendedImages& images, const Rounds& rounds,
                    StepLimit& steps) {
  Collector collector(s_adic, images, s_adic.letters(0) - 1);
  Repeats repeats{collector.counts_at_zero(), {}, {}, rounds.recurrence, logarithm(rounds.ratio)};
  // From here on every path of extended images passes a loop, and each round lists the same paths with one
  // more turn of it.
  const std::size_t regular = rounds.settled + rounds_to_loops(images, rounds, steps);
  Forecast forecast(s_adic, rounds, rounds.level(regular + rounds.degree() + 1), steps);
  const auto add_level = [&](std::size_t k, std::vector<Repeat>& found) {
    collector.add_level(k, found);
    forecast.pass(k);
  };
  for (std::size_t k = 0; k < rounds.level(regular); ++k) add_level(k, repeats.sporadic);
  std::vector<Family> families;
  for (std::size_t m = 0; m <= rounds.degree(); ++m) {
    std::vector<Repeat> members;
    for (std::size_t k = rounds.level(regular + m); k < rounds.level(regular + m + 1); ++k)
      add_level(k, members);
    steps.keep(2 * members.size());
    if (m > 0 && members.size() != families.size())
      throw std::logic_error("the families do not line up; please report this word");
    families.resize(members.size());
    for (std::size_t i = 0; i < members.size(); ++i) {
      families[i].firsts.push_back(members[i].first);
      families[i].lasts.push_back(members[i].last);
      families[i].count = members[i].count;
      families[i].effect = members[i].effect;
    }
  }
  for (Family& family : families) {
    steps.spend(40 * rounds.degree() * rounds.degree());
    add_family(std::move(family), rounds, repeats);
  }
  return repeats;
}

Repeats repeats_up_to(const Integer& longest, SAdicRepresentation& s_adic, StepLimit& steps) {
  ExtendedImages images(s_adic, steps);
  const bool is_infinite = s_adic.marker_memory() > 0;
  Collector collector(s_adic, images, s_adic.letters(0) - (is_infinite ? 1 : 2));
  if (is_infinite) s_adic.cap_weights(longest + 1);
  Repeats repeats{collector.counts_at_zero()};
  for (std::size_t k = 0; is_infinite ? s_adic.overhang(k) <= longest : k < s_adic.size(); ++k) {
    steps.keep(2 * s_adic.letters(k));
    collector.add_level(k, repeats.sporadic);
    collector.add_powers_within_marker(k, repeats.sporadic);
  }
  std::erase_if(repeats.sporadic, [&](const Repeat& repeat) { return repeat.first > longest; });
  return repeats;
}

}  // namespace morphic::bispecial
