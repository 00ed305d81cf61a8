
#include "commands/command.hpp"
#include "core/format.hpp"
#include "finite_words/spelling.hpp"
#include "measures/from_sample.hpp"

namespace morphic {
namespace {

std::string spell_forbidden(const ForbiddenWord& word, const Alphabet& alphabet, FactorSpeller& spell) {
  return word.length == 1 ? alphabet.name(word.first)
                          : spell(word.position, word.length - 2, {word.first}, {word.last});
}

/// The speller is returned, since it knows whether it has cut a word.
FactorSpeller write_forbidden(const TableOutput& output, const Subject& subject, const ForbiddenWords& found,
                              Spelling spelling, const Budget& budget) {
  FactorSpeller spell(subject.text(found.provenance.prefix_length, budget), spelling, budget);
  TableWriter writer = output.open({{"length", Column::Kind::integer}, {"factor"}, {"status"}});
  for (const ForbiddenWord& word : found.words) {
    budget.check("writing the table");
    writer.row(
        {decimal(word.length), spell_forbidden(word, subject.alphabet(), spell), text_of(word.status)});
  }
  writer.finish();
  return spell;
}

Job prepare_forbidden(const Arguments& arguments, const Length& length) {
  const Integer last = length && !arguments.has("--to")
                           ? *length + 1
                           : arguments.required_natural("--to", "the greatest length");
  return [last, spelling = read_spelling(arguments)](Request& request) {
    const ForbiddenWords found = find_forbidden_words(*request.subject, last, request.options);
    request.rests_on(found.provenance, last, Request::Observed::may_differ);
    request.note_abbreviations(
        write_forbidden(request.output, *request.subject, found, spelling, request.budget()));
  };
}

void report_forbidden(const Analysis& analysis, Report& report) {
  constexpr std::size_t most_rows = 100;
  const Integer last = std::min<Integer>(analysis.up_to(2), 64);
  ForbiddenWords found = forbidden_words_of(*analysis.search.sample, last);
  found.words.resize(std::min(found.words.size(), most_rows));
  FactorSpeller spell(analysis.subject.text(found.provenance.prefix_length), Spelling::whole, {});
  std::string list;
  Status status = found.words.empty() ? found.provenance.status(last) : Status::certified;
  for (auto word = found.words.begin();
       word != found.words.end() && extend(list, spell_forbidden(*word, analysis.subject.alphabet(), spell));
       ++word)
    status = std::min(status, word->status);
  report.further_lines().push_back({"forbidden words",
                                    list.empty() ? fmt::format("none of up to {} letters", last) : list,
                                    text_of(status)});
  const auto write = [&analysis, found](const TableOutput& out) {
    write_forbidden(out, analysis.subject, found, Spelling::whole, {});
  };
  report.tables.insert(
      {Report::further, {"forbidden", write, "Minimal forbidden words: the first ones", write}});
}

}  // namespace

Command forbidden_command() {
  return {.name = "forbidden",
          .summary = "List the minimal forbidden words",
          .examples = {"morphic forbidden fibonacci --to 100", "morphic forbidden kimberling --to 1e30"},
          .options = {{"--to", "N", "The greatest length. Default for a finite word: all."}, whole_option()},
          .prepare = prepare_forbidden,
          .further_report = report_forbidden};
}

}  // namespace morphic
