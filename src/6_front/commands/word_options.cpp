#include "commands/word_options.hpp"

#include "core/format.hpp"
#include "core/strings.hpp"
#include "finite_words/packed_text.hpp"
#include "morphic/core/error.hpp"
#include "morphisms/normal_form.hpp"
#include "readers/rules_file.hpp"

namespace morphic {

Options word_options() {
  return {{"WORD", "WORD",
           "A name from `morphic list`, rules such as '1->110,0->11', blocks, or a slope as in 'sturmian "
           "[0;(2)]'. Steps may follow, as in 'paperfolding | runs'."},
          {"--rules-file", "PATH", "Read the rules from a file, in place of WORD."},
          {"--start", "A",
           "The first letter, or a word to iterate. Default: the start that the rules state, or else the "
           "first letter, as typed, that starts an infinite fixed point."},
          {"--coding", "RULES",
           "A second morphism, applied to the fixed point. It may erase or lengthen letters."}};
}

Option file_format_option() {
  return {"--file-format", "LAYOUT", "letters, terms or bfile, for a file whose layout is ambiguous.",
          Option::one, "letters terms bfile"};
}

WordFormat read_file_format(const Request& request) {
  return static_cast<WordFormat>(request.choice("--file-format", {"auto", "letters", "terms", "bfile"}));
}

Options text_options() {
  return word_options() + Options{{"--file", "PATH",
                                   "A finite word in place of WORD: bare letters, separated terms or a "
                                   "b-file. - is standard input."},
                                  file_format_option()};
}

Options prefix_options(const std::string& length_help) {
  return {{"--length", "N", length_help},
          {"--level", "K", "The same as --length, with the length of h^K(start)."}};
}

Options subject_options() {
  return text_options() +
         prefix_options("Measure the prefix of N letters as a finite word. Default: the infinite word.") +
         Options{{"--engine", "E",
                  "auto (default), suffix-array, graph, or for `complexity` and `constants` also formula.",
                  Option::one, "auto suffix-array graph formula"}};
}

WordExpression read_expression(const Request& request, const std::string& suffix) {
  request.forbid_together("WORD", "--rules-file");
  if (!request.has("WORD" + suffix) && !request.has("--rules-file"))
    throw InputError("give a word: a name such as kimberling, or rules such as '0->01,1->10'");
  const std::string rules = request.has("WORD" + suffix) ? request.text("WORD" + suffix)
                                                         : read_rules_file(request.text("--rules-file"));
  return WordExpression(rules, request.notes());
}

MorphicWord read_word(const Request& request, const std::string& suffix) {
  const WordExpression expression = read_expression(request, suffix);
  const Definition definition =
      expression.source(request.text("--start" + suffix), request.text("--coding" + suffix));
  MorphicWord word = make_word(definition, request.budget());
  const Alphabet& letters = word.morphism().source();
  const std::string& start = letters.name(word.start());
  if (definition.start.size() > 1) {
    request.note(
        fmt::format("the iterates of {} tend to the word that {} gives from the letter {}{}",
                    quote(letters.spell(word.start_word())), quote(to_string(word.morphism())), start,
                    letters == definition.morphism.source()
                        ? ""
                        : ", under the coding " + quote(to_string(word.coding().value_or(word.morphism())))));
  }
  if (word.power() > 1) {
    request.note(fmt::format(
        "the morphism itself has no infinite fixed point{}; using its power {}, from the letter {}{}",
        definition.start.empty() ? "" : " from this letter", word.power(), start,
        request.has("--level") ? ". --level K takes a prefix of that fixed point as long as h^K(start); "
                                 "`generate --iterate K` prints h^K(start) itself"
                               : ""));
  }
  return expression.with_steps(std::move(word), request.budget());
}

Subject read_whole_subject(const Request& request) {
  if (!request.has("--file")) {
    if (request.has("--file-format")) throw InputError("--file-format describes a --file, and none is given");
    return read_word(request);
  }
  for (const char* option : {"WORD", "--rules-file", "--start", "--coding", "--level"})
    request.forbid_together("--file", option);
  const WordFormat format = read_file_format(request);
  return read_word_file(request.text("--file"), {format, request.notes()}, request.budget());
}

std::optional<Integer> read_length(const Request& request, const Subject& whole) {
  request.forbid_together("--length", "--level");
  const auto& word = whole.word();
  const auto level = request.natural("--level");
  if (level && word && !own_rules(*word).built_as.empty())
    throw InputError("a word that steps have built has no levels of its own; give a --length");
  return level && word ? level_length(*word, *level, request.budget()) : request.natural("--length");
}

Subject read_subject(const Request& request) {
  Subject whole = read_whole_subject(request);
  const auto length = read_length(request, whole);
  if (!length) return whole;
  if (const auto& word = whole.word()) return {*word, *length};
  const TextPtr text = whole.text(0);
  if (*length > text->size())
    throw InputError(fmt::format("--length is {}, but the file has only {} letters", *length, text->size()));
  return {packed_prefix(text, saturate(*length), request.budget())};
}

}  // namespace morphic
