#include "built_words/steps.hpp"

#include <map>
#include <numeric>

#include "built_words/step_arguments.hpp"
#include "core/format.hpp"
#include "core/text_input.hpp"
#include "morphic/word/notes.hpp"
#include "morphic_words/unbounded_powers.hpp"
#include "readers/transducer_file.hpp"
#include "readers/walnut_fields.hpp"

namespace morphic {
namespace step {
namespace {

using State = SequentialTransducer::State;
using Output = SequentialTransducer::Output;

constexpr std::int64_t most_counted = 100'000;

Output names_of(const Alphabet& alphabet, std::span<const Letter> word) {
  Output names;
  for (const Letter letter : word) names.push_back(alphabet.name(letter));
  return names;
}

SequentialTransducer code(const StepInput& input) {
  return {{},
          [coding = parse_coding(input.argument.text, input.word.alphabet(), input.note)](
              State& /*state*/, Letter letter) { return names_of(coding.target(), coding.image(letter)); }};
}

SequentialTransducer shift(const StepInput& input) {
  return {{read_count(input.argument, 0, most_counted)}, [&input](State& left, Letter letter) {
            if (left[0] == 0) return Output{input.word.alphabet().name(letter)};
            --left[0];
            return Output();
          }};
}

SequentialTransducer prepend(const StepInput& input) {
  return {{0},
          [&input, front = read_letter_names(input.argument, input.word.alphabet())](State& has_begun,
                                                                                     Letter letter) {
            Output output = std::exchange(has_begun[0], 1) == 0 ? front : Output();
            output.push_back(input.word.alphabet().name(letter));
            return output;
          }};
}

SequentialTransducer every(const StepInput& input) {
  return {{0}, [&input, stride = read_count(input.argument, 1, most_counted)](State& place, Letter letter) {
            return std::exchange(place[0], (place[0] + 1) % stride) == 0
                       ? Output{input.word.alphabet().name(letter)}
                       : Output();
          }};
}

/// Letters of several characters are joined by underscores.
SequentialTransducer blocks(const StepInput& input) {
  const auto size = static_cast<std::size_t>(read_count(input.argument, 1, 1000));
  return {{}, [&input, size, named = std::map<std::string, State>()](State& recent, Letter letter) mutable {
            recent.push_back(letter);
            if (recent.size() < size) return Output();
            const std::string name =
                replace_all(input.word.alphabet().spell(Word(recent.begin(), recent.end())), " ", "_");
            if (named.try_emplace(name, recent).first->second != recent)
              throw InputError(fmt::format("two blocks are spelled {}; rename the letters first, with `code`",
                                           quote(name)));
            recent.erase(recent.begin());
            return Output{name};
          }};
}

SequentialTransducer sums(const StepInput& input) {
  const std::int64_t modulus = read_count(input.argument, 1, most_counted);
  return {{0}, [modulus, values = letter_values(input.word.alphabet())](State& sum, Letter letter) {
            sum[0] = (sum[0] + modulus + (values[letter] % modulus).convert_to<std::int64_t>()) % modulus;
            return Output{std::to_string(sum[0])};
          }};
}

SequentialTransducer differences(const StepInput& input) {
  return {{}, [values = letter_values(input.word.alphabet())](State& last, Letter letter) {
            const State before = std::exchange(last, {letter});
            return before.empty()
                       ? Output()
                       : Output{decimal(values[letter] - values[static_cast<std::size_t>(before[0])])};
          }};
}

/// The result is a letter whose runs are unbounded, if there is one.
std::optional<std::string> unbounded_run(const MorphicWord& word, const Budget& budget) {
  for (const Word& root : unbounded_powers(word, budget)) {
    if (root.size() == 1) return word.alphabet().name(root[0]);
  }
  return std::nullopt;
}

SequentialTransducer runs(const StepInput& input) {
  if (const auto letter = unbounded_run(input.word, input.budget)) {
    throw InputError(
        input.word.eventual_period()
            ? fmt::format("the result is a finite word, since the last run of {} never ends", quote(*letter))
            : fmt::format(
                  "the runs of {} are unbounded, so their lengths are infinitely many different letters",
                  quote(*letter)));
  }
  return {{0, 0}, [](State& run, Letter letter) {
            const State before = std::exchange(run, {letter, run[0] == letter ? run[1] + 1 : 1});
            return before[0] == letter || before[1] == 0 ? Output() : Output{std::to_string(before[1])};
          }};
}

SequentialTransducer gaps(const StepInput& input) {
  const Word factor = read_factor_of(input.argument, input.word.alphabet());
  // This is the automaton of Knuth, Morris and Pratt, whose state counts the letters matched.
  std::vector<State> next(factor.size() + 1, State(input.word.alphabet().size()));
  for (std::size_t matched = 0, border = 0; matched <= factor.size(); ++matched) {
    next[matched] = next[border];
    if (matched == factor.size()) break;
    border = static_cast<std::size_t>(
        std::exchange(next[matched][factor[matched]], static_cast<std::int64_t>(matched + 1)));
  }
  const auto ends_factor = [next](State& state, Letter letter) {
    state[0] = next[static_cast<std::size_t>(state[0])][letter];
    return state[0] + 1 == std::ssize(next);
  };
  const MorphicWord ends = transduced(
      input.word,
      {{0}, [&](State& state, Letter letter) { return Output{ends_factor(state, letter) ? "1" : "0"}; }}, "",
      input.budget);
  if (unbounded_run(ends, input.budget) == "0") {
    throw InputError(
        ends.eventual_period()
            ? "the result is a finite word, since this factor occurs only finitely often, if at all"
            : "the gaps of this factor are unbounded, so they are infinitely many different letters");
  }
  return {{0, 0}, [ends_factor](State& state, Letter letter) {
            const std::int64_t distance = state[1];  // It stays 0 before the first occurrence.
            const bool occurs = ends_factor(state, letter);
            state[1] = occurs ? 1 : distance + (distance > 0 ? 1 : 0);
            return occurs && distance > 0 ? Output{std::to_string(distance)} : Output();
          }};
}

SequentialTransducer replace(const StepInput& input) {
  return {{},
          [&input, rules = read_block_rules(input.argument, input.word.alphabet())](State& waiting,
                                                                                    Letter letter) {
            Output output;
            for (waiting.push_back(letter); !waiting.empty();) {
              const auto rule = std::ranges::find_if(rules, [&](const auto& each) {
                return std::equal(waiting.begin(),
                                  waiting.begin() + std::min(std::ssize(waiting), std::ssize(each.first)),
                                  each.first.begin());
              });
              if (rule != rules.end() && rule->first.size() > waiting.size())
                break;  // The next letters decide.
              const Output image = rule != rules.end()
                                       ? rule->second
                                       : Output{input.word.alphabet().name(static_cast<Letter>(waiting[0]))};
              output.insert(output.end(), image.begin(), image.end());
              waiting.erase(waiting.begin(),
                            waiting.begin() + (rule != rules.end() ? std::ssize(rule->first) : 1));
            }
            return output;
          }};
}

SequentialTransducer colour(const StepInput& input) {
  return {
      State(input.word.alphabet().size()), [colours = parse_coding(input.argument.text, input.word.alphabet(),
                                                                   input.note)](State& turns, Letter letter) {
        const Word& own = colours.image(letter);
        if (own.empty())
          throw InputError(fmt::format("the letter {} needs a colour", quote(colours.source().name(letter))));
        const std::int64_t turn = std::exchange(turns[letter], (turns[letter] + 1) % std::ssize(own));
        return Output{colours.target().name(own[static_cast<std::size_t>(turn)])};
      }};
}

/// The state holds the next N - 1 letters, and then the one that they lack.
SequentialTransducer pansiot(const StepInput& input) {
  State initial(static_cast<std::size_t>(read_count(input.argument, 2, Alphabet::max_size)));
  std::iota(initial.begin(), initial.end(), 1);
  return {initial, [&input](State& next, Letter letter) {
            const std::string& bit = input.word.alphabet().name(letter);
            if (bit != "0" && bit != "1")
              throw InputError("a Pansiot encoding has the letters 0 and 1, and this word has " + quote(bit));
            Output output{std::to_string(next[0])};
            std::rotate(next.begin(), next.begin() + 1, next.end() - (bit == "0" ? 1 : 0));
            return output;
          }};
}

std::vector<int> listed_letters(const Source& line) {
  std::vector<int> letters;
  if (!line.text.starts_with('{')) return letters;
  for (const std::string_view field : split(line.text, "{,}"))
    letters.push_back(read_number<int>(line, field, "a letter"));
  std::ranges::sort(letters);
  return letters;
}

SequentialTransducer transduce(const StepInput& input) {
  const std::string path(input.argument.text);
  return {
      {0},
      [file = read_transducer({read_text(path), path}, listed_letters),
       values = letter_values(input.word.alphabet())](State& state, Letter letter) {
        const auto& moves = file.moves[static_cast<std::size_t>(state[0])];
        const auto move = abs(values[letter]) > INT_MAX
                              ? moves.end()
                              : moves.find(values[letter].convert_to<std::int64_t>());
        if (move == moves.end())
          throw InputError(fmt::format(
              "the transducer meets the letter {} in a state that has no transition for it", values[letter]));
        state[0] = move->second.target;
        return Output{std::to_string(move->second.output)};
      }};
}

constexpr auto table = std::to_array<Step>({
    {"code", "0->01,1->", "The image under a morphism", code},
    {"shift", "1", "The word without so many first letters", shift},
    {"prepend", "01", "The word with these letters in front", prepend},
    {"every", "2", "The letters at the multiples of a number", every},
    {"blocks", "2", "The overlapping blocks of so many letters, named by their spelling", blocks},
    {"sums", "2", "The running sums modulo a number", sums},
    {"differences", "", "The first differences", differences},
    {"runs", "", "The lengths of the maximal runs", runs},
    {"gaps", "01", "The distances from each occurrence of a factor to the next", gaps},
    {"replace", "00->1,01->", "The OEIS's block transform", replace},
    {"colour", "0->01,1->2345", "The occurrences of each letter take its colours in turn", colour},
    {"color", "0->01,1->2345", "Another spelling of colour", colour},
    {"pansiot", "4", "The word on so many letters whose Pansiot encoding this is", pansiot},
    {"transduce", "RUNSUM2.txt", "The output of a transducer in Walnut's format", transduce},
});

}  // namespace
}  // namespace step

std::span<const Step> steps() { return step::table; }

}  // namespace morphic
