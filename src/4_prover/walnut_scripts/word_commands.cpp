// The commands combine, morphism, promote, image and transduce make words from predicates and morphisms.

#include <fmt/format.h>

#include <algorithm>

#include "numeration/linear_constraints.hpp"
#include "readers/rule_syntax.hpp"
#include "walnut_scripts/command_table.hpp"

namespace morphic {
namespace {

/// The letters of Walnut's morphisms are integers. Images may use letters that have no rule.
using IntegerMorphism = std::map<std::int64_t, std::vector<std::int64_t>>;

std::int64_t integer_letter(std::string_view name) {
  if (name.size() > 1 && name[0] == '+') name.remove_prefix(1);
  if (!is_integer(name) || name.size() > 10)
    throw InputError("the letters of a morphism here are integers, written 0 to 9 or as [10]; " +
                     quote(name) + " is not one");
  return std::stoll(std::string(name));
}

IntegerMorphism read_integer_morphism(std::string_view rules, const Warn& warn) {
  IntegerMorphism morphism;
  for (const TypedRule& rule : split_rules(rules, warn)) {
    const auto [entry, is_new] = morphism.try_emplace(integer_letter(rule.head.text));
    if (!is_new) throw InputError("the letter " + quote(rule.head.text) + " has two rules; keep one of them");
    for (const RuleToken& token : rule.image) {
      const std::string_view text = token.text;
      for (const std::string_view name : token.bracketed ? std::vector{text} : characters_of(text))
        entry->second.push_back(integer_letter(name));
    }
  }
  return morphism;
}

/// Outputs the value of the last predicate that accepts, and 0 if none does. Tracks are matched by position.
Dfao combine(const std::vector<std::pair<std::shared_ptr<const Automaton>, std::int64_t>>& parts,
             const Budget& budget) {
  const Tracks& tracks = parts.front().first->tracks;
  if (tracks.empty()) throw InputError("only automata with free variables can be combined, not sentences");
  const Variables variables = by_position({tracks}).variables;
  Dfao result{{}, {0}};
  Relation outputs = universe(tracks, variables, budget);
  for (const auto& [automaton, value] : parts) {
    const auto same_kind = [](const Track& a, const Track& b) {
      return a.digits == b.digits && (a.system == b.system || !a.is_number() || !b.is_number());
    };
    if (!std::ranges::equal(automaton->tracks, tracks, same_kind))
      throw InputError("the automata to combine must all have the same tracks, in the same systems");
    const Label label = result.label_for(value);
    outputs = overlay(
        outputs, {close_padding(*automaton, budget), variables},
        [&](Label old, Label accepts) { return old != 0 && accepts != 0 ? label : old; }, budget);
  }
  result.automaton = std::move(outputs.automaton);
  return result;
}

/// Letters become states and images their transitions, in the base of the longest image.
Dfao promote(const IntegerMorphism& morphism, NamedSystems& systems) {
  if (morphism.begin()->first != 0)
    throw InputError("to be promoted, a morphism needs a rule for 0, and no negative letter");
  if (const auto& first = morphism.begin()->second; first.empty() || first[0] != 0) {
    throw InputError(
        "the image of 0 does not start with 0, so the morphism has no fixed point from 0 to promote; rename "
        "its letters or take a power of it, as --word NAME=RULES does by itself");
  }
  Dfao result;
  std::size_t base = 2;
  for (const auto& [letter, letters] : morphism) {
    base = std::max(base, letters.size());
    for (Symbol digit = 0; digit < letters.size(); ++digit) {
      const auto target = morphism.find(letters[digit]);
      if (target == morphism.end())
        throw InputError(
            fmt::format("the letter {} has no rule, so the morphism cannot be promoted", letters[digit]));
      result.automaton.transitions.push_back(
          {digit, static_cast<State>(std::distance(morphism.begin(), target))});
    }
    result.automaton.close_state(result.label_for(letter));
  }
  result.automaton.tracks = {systems.get(std::to_string(base))->track()};
  return result;
}

/// The image under a k-uniform morphism is h(W[n/k])[n mod k], in the word's own system.
Dfao image(const IntegerMorphism& morphism, const Dfao& word, NamedSystems& systems, const Budget& budget) {
  const std::size_t length = morphism.begin()->second.size();
  if (length == 0 ||
      !std::ranges::all_of(morphism, [&](const auto& rule) { return rule.second.size() == length; })) {
    throw InputError("an image needs a morphism whose images all have one length");
  }
  const Tracks& tracks = word.automaton.tracks;
  if (tracks.size() != 1 || !tracks[0].is_number())
    throw InputError("an image needs a word with one index, in a numeration system");
  const SystemPtr system = systems.get(tracks[0].system);
  enum : Variable { position, block };
  Dfao result;
  Relation outputs{single_state(tracks, false), {position}};
  for (std::size_t offset = 0; offset < length; ++offset) {
    const Relation split =
        solutions_of({system, {{{position, -1}, {block, length}}, offset}, Constraint::Kind::zero}, budget);
    const Relation letters = product(
        {word.automaton, {block}}, split,
        [&](Label letter, Label holds) -> Label {
          if (letter == 0 || holds == 0) return 0;
          const auto rule = morphism.find(word.outputs[letter - 1]);
          if (rule == morphism.end())
            throw InputError(fmt::format("the word has the letter {}, for which the morphism has no rule",
                                         word.outputs[letter - 1]));
          return result.label_for(rule->second[offset]);
        },
        budget);
    outputs = connect(
        outputs, exists(letters, {block}, budget), [](Label a, Label b) { return std::max(a, b); }, budget);
  }
  result.automaton = std::move(outputs.automaton);
  return result;
}

IntegerMorphism named_morphism(const Call& call) {
  return read_integer_morphism(call.library.morphism(std::string(call.fields[1])), {});
}

void run_morphism(Call& call) {
  call.require(1, 1);
  static_cast<void>(read_integer_morphism(*call.command.quoted, call.options.warn));
  call.library.define_text(Library::Kind::morphism, call.result.name, std::string(*call.command.quoted));
}

/// A part without a value gets its position.
void run_combine(Call& call) {
  const auto& items = call.fields;
  std::vector<std::pair<std::shared_ptr<const Automaton>, std::int64_t>> parts;
  for (std::size_t i = 1; i < items.size(); ++i) {
    if (items[i] != "=") {
      parts.emplace_back(call.library.predicate(std::string(items[i])), parts.size() + 1);
      continue;
    }
    if (parts.empty() || ++i == items.size() || !is_integer(items[i]) || items[i].size() > 18)
      throw InputError("'=' must stand between an automaton and an integer, as in a=5");
    parts.back().second = std::stoll(std::string(items[i]));
  }
  if (parts.empty()) call.fail_usage();
  call.keep(combine(parts, call.budget()));
}

void run_promote(Call& call) {
  call.require(2, 2);
  Dfao word = promote(named_morphism(call), call.library.systems());
  const Automaton& automaton = word.automaton;
  if (automaton.transitions.size() < automaton.size() * automaton.tracks[0].digits.size()) {
    call.warn(
        fmt::format("the morphism is not uniform, so in {} some indices have no letter; --word NAME=RULES "
                    "gives it its own system",
                    automaton.tracks[0].system));
  }
  call.keep(std::move(word));
}

void run_image(Call& call) {
  call.require(3, 3);
  call.keep(image(named_morphism(call), *call.library.word(std::string(call.fields[2])),
                  call.library.systems(), call.budget()));
}

void run_transduce(Call& call) {
  call.require(3, 3);
  const Budget& budget = call.budget();
  const Transducer transducer = call.library.transducer(std::string(call.fields[1]));
  Operand word = call.operand(2);
  const Track track = word.automaton.tracks[0];
  if (word.automaton.tracks.size() != 1 || !track.is_number() || track.is_signed())
    throw InputError("only a word with one index, which is a natural number, can be transduced");
  if (track.is_lsd()) word.automaton = reverse(word.automaton, budget);
  word.automaton = restrict_to_valid(by_position(close_padding(word.automaton, budget)), budget).automaton;
  Dfao result = transduce(word.is_word ? word : totalized(word, budget), transducer, budget);
  if (track.is_lsd()) result.automaton = reverse(result.automaton, budget);
  call.keep(std::move(result));
}

}  // namespace

WalnutCommands word_commands() {
  return {{"combine", "NAME a b=5 ...", {Library::Kind::word}, run_combine},
          {"morphism", R"(NAME "...")", {Library::Kind::morphism}, run_morphism, false},
          {"promote", "WORD MORPHISM", {Library::Kind::word}, run_promote},
          {"image", "NEW MORPHISM WORD", {Library::Kind::word}, run_image},
          {"transduce", "NEW TRANSDUCER OLD", {Library::Kind::word}, run_transduce}};
}

}  // namespace morphic
