#include "built_words/word_expression.hpp"

#include "built_words/steps.hpp"
#include "catalogue/names.hpp"
#include "core/budget_scope.hpp"
#include "core/format.hpp"
#include "morphic/word/building.hpp"
#include "readers/block_recurrence.hpp"
#include "readers/rules_file.hpp"

namespace morphic {
namespace {

std::string_view first_word_of(std::string_view text) {
  text = trim(text);
  return {text.begin(), std::ranges::find_if_not(text, is_alpha)};
}

const Step* find_step(std::string_view text) {
  const auto found = std::ranges::find(steps(), lowercase(first_word_of(text)), &Step::name);
  return found == steps().end() ? nullptr : &*found;
}

[[noreturn]] void fail_unknown_step(const Source& source) {
  std::vector<std::string> names;
  for (const Step& step : steps()) names.emplace_back(step.name);
  const std::string_view name = first_word_of(source.text);
  const std::string hint = suggestion(lowercase(name), names);
  source.fail(0, fmt::format("there is no step {}{} The steps are {}", quote(name), hint.empty() ? "." : hint,
                             fmt::join(names, ", ")));
}

/// A word that had no name is described by its rules.
std::string description_of(const MorphicWord& word) {
  if (const std::string& steps = own_rules(word).built_as; !steps.empty()) return steps;
  const auto [rules, start, coding] = spell_rules(word);
  return fmt::format("{}, start={}{}", rules, start, coding.empty() ? "" : " | code " + coding);
}

/// A source describes its word unless it takes several lines, or a start or a coding has changed the word.
bool is_all_of(std::string_view source, const MorphicWord& word, const Budget& budget) {
  try {
    const WordText alone = spell_rules(make_word(read_definition(source), budget));
    const WordText given = spell_rules(word);
    return alone.start == given.start && alone.coding == given.coding &&
           source.find('\n') == std::string_view::npos;
  } catch (const InputError&) {
    return false;
  }
}

MorphicWord apply_typed_step(const MorphicWord& word, const Source& source, const std::string& before,
                             const Budget& budget, const Warn& note) {
  const BudgetScope scope(budget);
  const Step* step = find_step(source.text);
  if (step == nullptr) fail_unknown_step(source);
  const std::string_view argument = trim(source.text.substr(step->name.size()));
  if (argument.empty() != step->example.empty())
    source.fail(0, fmt::format("this step is written like `{}`",
                               trim(fmt::format("{} {}", step->name, step->example))));
  try {
    const StepInput input{word, source.part(argument), budget, note};
    return transduced(word, step->transducer(input), fmt::format("{} | {}", before, source.text), budget);
  } catch (const InputError& error) {
    if (std::string_view(error.what()).starts_with("line "))  // The message already points into the argument.
      throw InputError(fmt::format("in the step `{}`, {}", step->name, error.what()));
    source.fail(0, error.what());
  } catch (const LimitError& error) {
    throw LimitError(source.describe(0, error.what()));
  }
}

/// A bar in a comment is no step. Before the first step, a bar may also be a letter or part of a title.
std::vector<std::size_t> bars_of(std::string_view text) {
  std::vector<std::size_t> bars;
  for (const std::string_view line : lines_of(text)) {
    const std::string_view content = without_comment(line);
    for (std::size_t at = content.find('|'); at != std::string_view::npos; at = content.find('|', at + 1)) {
      const auto place = static_cast<std::size_t>(content.data() - text.data()) + at;
      const std::string_view rest = trim(text.substr(place + 1));
      if (find_step(rest) != nullptr || (!bars.empty() && (rest.empty() || first_word_of(rest).size() > 1)))
        bars.push_back(place);
    }
  }
  return bars;
}

/// "The Fibonacci word A003849" is named twice, and the number fixes its letters.
std::string_view plain_source(std::string_view text) {
  text = trim(text.substr(0, text.find_last_not_of(". ") + 1));
  const std::size_t space = text.rfind(' ');
  if (space == std::string_view::npos || !looks_like_name(text) || !is_natural(text.substr(space + 2)))
    return text;
  const std::string_view number = text.substr(space + 1);
  return find_named(replace_all(std::string(text.substr(0, space)), "infinite ", "")).word ==
                 find_named(number).word
             ? number
             : text;
}

/// The result is the source and the steps that an OEIS name stands for, or else the text itself.
std::string with_named_steps(std::string_view text, int depth = 0) {
  constexpr auto phrases =
      std::to_array<std::pair<std::string_view, std::string_view>>({{"run lengths of", "runs"},
                                                                    {"run lengths in", "runs"},
                                                                    {"run-lengths of", "runs"},
                                                                    {"lengths of runs in", "runs"},
                                                                    {"lengths of runs of", "runs"},
                                                                    {"first differences of", "differences"},
                                                                    {"differences of", "differences"}});
  std::string_view name = trim(text);
  if (name.size() > 8 && name[0] == 'A' && is_natural(name.substr(1, 6)))
    name = trim(name.substr(7 + (name[7] == ':' ? 1 : 0)));
  if (lowercase(name).starts_with("the ")) name = trim(name.substr(4));
  const std::string lower = lowercase(name);
  const auto built = [&](std::size_t from, std::string_view step) {
    const std::string_view source = name.substr(std::min(name.find_first_not_of(":; \n", from), name.size()));
    try {
      return fmt::format("{} | {}", with_named_steps(plain_source(source), depth + 1), step);
    } catch (const InputError& error) {
      throw InputError(fmt::format("{}. Type that word's rules and then the step, as in 'RULES | {}'",
                                   error.what(), step));
    }
  };
  if (depth > 10) return std::string(text);
  for (const auto& [phrase, step] : phrases) {
    if (lower.starts_with(phrase)) return built(phrase.size(), step);
  }
  constexpr std::string_view transform = "}-transform of";
  if (const std::size_t end = lower.find(transform); name.starts_with('{') && end != std::string::npos)
    return built(end + transform.size(), fmt::format("replace {}", name.substr(1, end - 1)));
  return std::string(text);
}

}  // namespace

WordExpression::WordExpression(std::string_view text, NoteHandler note)
    : text_(text), bars_(bars_of(text)), note_(std::move(note)) {
  if (!note_) note_ = [](const std::string& /*note*/) {};
  const std::size_t end = has_steps() ? bars_[0] : text.size();
  const std::string named = with_named_steps(text.substr(0, end));
  if (named == text.substr(0, end)) return;
  text_ = named + (has_steps() ? " " : "") + std::string(text.substr(end));
  bars_ = bars_of(text_);
  note_(fmt::format("{} is read as '{}'", quote(trim(text.substr(0, end))), replace_all(named, "\n", "; ")));
}

Definition WordExpression::source(std::string_view start, std::string_view coding, StartOf use) const {
  const std::string_view text = std::string_view(text_).substr(0, has_steps() ? bars_[0] : text_.size());
  if (has_steps() && use == StartOf::iterates)
    throw InputError("steps apply to an infinite word, and not to an iterate");
  try {
    return read_definition(text, start, coding, note_, use);
  } catch (const InputError& error) {
    const std::size_t bar = text.find('|');
    if (trim(text).ends_with(" |"))
      Source{text_, "", trim(text).substr(trim(text).size() - 1)}.fail(
          0, "a step, such as `runs`, must follow this bar");
    if (bar != std::string_view::npos && first_word_of(text.substr(bar + 1)).size() > 2 &&
        text.find("|->") == std::string_view::npos)
      fail_unknown_step({text_, "", trim(text.substr(bar + 1))});
    if (!has_steps() || !looks_like_name(text)) throw;
    throw InputError(fmt::format("{}. Rules may stand in place of the name, as in 'RULES {}'", error.what(),
                                 text_.substr(bars_[0])));
  }
}

MorphicWord WordExpression::with_steps(MorphicWord word, const Budget& budget) const {
  const std::string_view text = text_;
  for (std::size_t i = 0; i < bars_.size(); ++i) {
    const std::string_view typed =
        text.substr(bars_[i] + 1, (i + 1 < bars_.size() ? bars_[i + 1] : text.size()) - bars_[i] - 1);
    const std::string_view source = trim(text.substr(0, bars_[0]));
    const std::string before =
        i == 0 && is_all_of(source, word, budget) ? std::string(source) : description_of(word);
    word = apply_typed_step(word, {text, "", trim(without_comment(trim(typed)))}, before, budget, note_);
  }
  return word;
}

MorphicWord parse_word(std::string_view name_or_rules, std::string_view start, std::string_view coding,
                       const Budget& budget, const NoteHandler& note) {
  const WordExpression expression(name_or_rules, note);
  return expression.with_steps(make_word(expression.source(start, coding), budget), budget);
}

MorphicWord parse_word(std::string_view name_or_rules, std::string_view start, std::string_view coding,
                       const Budget& budget) {
  return parse_word(name_or_rules, start, coding, budget, {});
}

MorphicWord sturmian_word(std::string_view slope, const Budget& budget) {
  return parse_word(fmt::format("sturmian {}", slope), "", "", budget);
}

MorphicWord episturmian_word(std::string_view directive, const Budget& budget) {
  return parse_word(fmt::format("episturmian {}", directive), "", "", budget);
}

MorphicWord limit_of_blocks(std::string_view blocks, const Budget& budget) {
  return make_word(read_block_recurrence({blocks, ""}, StartOf::limit), budget);
}

MorphicWord apply_step(const MorphicWord& word, std::string_view step, const Budget& budget) {
  return apply_typed_step(word, {trim(step), ""}, description_of(word), budget,
                          [](const std::string& /*note*/) {});
}

}  // namespace morphic
