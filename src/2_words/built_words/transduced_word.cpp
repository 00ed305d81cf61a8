#include "built_words/transduced_word.hpp"

#include <set>

#include "built_words/dekking_construction.hpp"
#include "built_words/shorter_rules.hpp"
#include "core/format.hpp"
#include "morphic/core/error.hpp"
#include "morphisms/word_definition.hpp"

namespace morphic {
namespace {

/// An image or an output of the result may have this many letters, all together.
constexpr std::uint64_t most_built_letters = 4'000'000;

/// The result is `outer` after `inner`, or is empty if that has too many letters.
std::optional<Digraph> composed(const Digraph& outer, const Digraph& inner) {
  Digraph result(inner.size());
  std::uint64_t size = 0;
  for (std::size_t letter = 0; letter < inner.size(); ++letter) {
    for (const std::uint32_t child : inner[letter]) {
      size += outer[child].size();
      if (size > most_built_letters) return std::nullopt;
      result[letter].insert(result[letter].end(), outer[child].begin(), outer[child].end());
    }
  }
  return result;
}

OwnRules periodic_rules(const EventualPeriod& parts, const Alphabet& alphabet) {
  if (parts.preperiod.empty()) return {{{0, 0}}, {parts.period}, alphabet};
  return {{{0, 1}, {1, 1}}, {parts.preperiod, parts.period}, alphabet};
}

/// The result has the power 1, and erases nothing.
OwnRules plain_rules(const MorphicWord& word) {
  if (const auto& parts = word.eventual_period()) return periodic_rules(*parts, word.alphabet());
  const NormalForm& form = normal_form(word);
  std::optional<Digraph> images = form.rules;
  for (std::uint32_t power = 1; power < form.power && images; ++power) images = composed(*images, form.rules);
  if (images) return {std::move(*images), form.output, form.alphabet, form.start};
  throw LimitError(
      fmt::format("only the power {} of the morphism fixes this word, and its images have over {} letters, "
                  "which is the limit",
                  form.power, format_count(most_built_letters)));
}

/// This runs a transducer along the outputs of the source's letters, and numbers its states and its letters.
class Reading {
 public:
  using State = BlockActions::State;

  Reading(const OwnRules& source, const SequentialTransducer& transducer, const Budget& budget)
      : source_(&source),
        transducer_(&transducer),
        budget_(budget),
        memory_(budget.reserve(0, "the transducer's states")) {
    states_(transducer.initial);
  }

  const std::pair<State, Word>& move(std::uint32_t node, State from) {
    const auto [number, is_new] = known_.insert(std::uint64_t{node} << 32U | from);
    if (!is_new) return moves_[number];
    SequentialTransducer::State state = states_[from];
    Word written;
    for (const Letter letter : source_->outputs[node]) {
      for (std::string& name : transducer_->read(state, letter))
        written.push_back(static_cast<Letter>(names_(std::move(name))));
      if (names_.size() > Alphabet::max_size)
        throw LimitError("the result has more than 255 different letters, which is the limit");
      size_ += state.size() + 1;
      if (size_ + written.size() > 10 * most_built_letters)
        throw LimitError("the states and the output of this step pass the limit of 40 million entries");
    }
    size_ += written.size() + 40;
    memory_.resize(8 * size_);
    budget_.check("transducing");
    return moves_.emplace_back(states_(std::move(state)), std::move(written));
  }

  /// This adds what the block of a level writes. It returns false once the `steps` have run out.
  bool write_block(std::size_t level, std::uint32_t node, State& state, Word& output, std::int64_t& steps) {
    if (level > 0)
      return --steps > 0 && std::ranges::all_of(source_->images[node], [&](std::uint32_t child) {
        return write_block(level - 1, child, state, output, steps);
      });
    const auto& [target, written] = move(node, state);
    state = target;
    output.insert(output.end(), written.begin(), written.end());
    steps -= 1 + std::ssize(written);
    return steps > 0;
  }

  /// The outputs were numbered as they came, and now get their ranks.
  void name_outputs(OwnRules& rules) const {
    std::vector<std::string> names;
    while (names.size() < names_.size()) names.push_back(names_[static_cast<std::uint32_t>(names.size())]);
    rules.alphabet = Alphabet(names);
    for (Word& output : rules.outputs) {
      for (Letter& letter : output) letter = rules.alphabet.find(names[letter]).value_or(0);
    }
  }

 private:
  const OwnRules* source_;
  const SequentialTransducer* transducer_;
  Budget budget_;
  Budget::Reservation memory_;
  Names<SequentialTransducer::State> states_;
  Names<std::string> names_;
  Numbering known_;
  std::deque<std::pair<State, Word>> moves_;
  std::uint64_t size_ = 0;
};

std::optional<OwnRules> rules_from(BlockActions& actions, Reading& reading, const Digraph& power,
                                   std::size_t first, std::size_t stride, std::uint64_t most_steps) {
  auto found = actions.rules(power, first, stride, most_steps);
  if (!found) return std::nullopt;
  OwnRules rules{std::move(found->images), {}, {}};
  auto steps = static_cast<std::int64_t>(most_steps);
  for (auto [node, state] : found->meanings) {
    if (!reading.write_block(first, node, state, rules.outputs.emplace_back(), steps)) return std::nullopt;
  }
  return rules;
}

/// A power of the morphism needs fewer letters and has longer images, and so do outputs from a higher level.
/// The choices are tried with ever more steps, until one gives a Morphism, or some give rules twice running.
OwnRules shortest_rules(BlockActions& actions, Reading& reading, const Budget& budget) {
  std::optional<std::pair<std::uint64_t, OwnRules>> best;
  for (std::uint64_t most_steps = most_built_letters / 100; most_steps <= most_built_letters;
       most_steps *= 10) {
    const bool had_rules = best.has_value();
    std::optional<Digraph> power = actions.images();
    for (std::size_t stride = 1; stride <= actions.period() && power &&
                                 size_of({*power, std::vector<Word>(power->size()), {}}) < most_steps;
         ++stride) {
      for (const std::size_t first : actions.period() % stride == 0
                                         ? std::set<std::size_t>{0, actions.preperiod()}
                                         : std::set<std::size_t>()) {
        const auto rules = rules_from(actions, reading, *power, first, stride, most_steps);
        if (!rules) continue;
        OwnRules shorter = shortened(*rules, budget);
        // The morphism's own growth rate is worth some length, and an alphabet that holds the letters much
        // more.
        const std::uint64_t cost =
            size_of(shorter) * (stride > 1 ? 4 : 1) * (shorter.images.size() > Alphabet::max_size ? 100 : 1);
        if (!best || cost < best->first) best.emplace(cost, std::move(shorter));
      }
      power = composed(*power, actions.images());
    }
    if (best && (had_rules || best->second.images.size() <= Alphabet::max_size)) break;
  }
  if (best) return std::move(best->second);
  throw LimitError(
      fmt::format("the rules of the result would take over {} steps to write, which is the limit",
                  format_count(most_built_letters)));
}

}  // namespace

MorphicWord transduced(const MorphicWord& word, const SequentialTransducer& transducer, std::string built_as,
                       const Budget& budget) {
  const OwnRules source = plain_rules(word);
  Reading reading(source, transducer, budget);
  BlockActions actions(
      source.images, source.start,
      [&](std::uint32_t node, Reading::State state) { return reading.move(node, state).first; }, budget);
  OwnRules rules = shortest_rules(actions, reading, budget);
  reading.name_outputs(rules);
  rules.built_as = built_as;
  try {
    MorphicWord result = make_word(std::move(rules), budget);
    if (!result.eventual_period()) return result;
    rules = periodic_rules(*result.eventual_period(), result.alphabet());
  } catch (const InputError&) {
    throw InputError("the result is a finite word");
  }
  rules.built_as = std::move(built_as);
  return make_word(std::move(rules), budget);
}

}  // namespace morphic
