#include "morphic/measure/returns.hpp"

#include "commands/factor_option.hpp"
#include "core/format.hpp"
#include "finite_words/spelling.hpp"

namespace morphic {
namespace {

void note_derived_word(Request& request, const ReturnWords& found) {
  if (found.are_infinitely_many) {
    return request.note(
        fmt::format("arbitrarily long factors avoid this one, so it has infinitely many return words; these "
                    "are those of the first {} letters",
                    format_count(found.provenance.prefix_length)));
  }
  if (found.status != Status::certified) return;
  if (found.words.empty()) return request.note("the factor occurs only once, so it has no return words");
  if (!found.derived)
    return request.note(
        "no rules were found for the derived word; that needs prefixes that recur at short distances");
  const auto& coding = found.derived->coding();
  request.note(fmt::format("the derived word is the fixed point from 1 of '{}'{}",
                           to_string(found.derived->morphism()),
                           coding ? fmt::format(", under the coding '{}'", to_string(*coding)) : ""));
}

void write_returns(Request& request, const std::string& typed, Spelling spelling) {
  const ReturnWords found =
      find_return_words(*request.subject, read_factor(typed, request.subject->alphabet()), request.options);
  const bool is_cut_short = found.status == Status::observed && !found.are_infinitely_many;
  request.rests_on(found.provenance, is_cut_short ? found.provenance.certified_length.value_or(0) + 1 : 0,
                   Request::Observed::part_of_a_list);
  note_derived_word(request, found);

  const Budget& budget = request.budget();
  FactorSpeller spell(request.subject->text(found.provenance.prefix_length, budget), spelling, budget);
  TableWriter writer = request.output.open({{"number", Column::Kind::number},
                                            {"return_word"},
                                            {"length", Column::Kind::integer},
                                            {"position", Column::Kind::integer},
                                            {"status"}});
  std::size_t number = 0;
  for (const auto& [position, length] : found.words)
    writer.row({std::to_string(++number), spell(position, length), decimal(length), decimal(position),
                text_of(found.status)});
  writer.finish();
  request.note_abbreviations(spell);
}

Job prepare_returns(const Arguments& arguments, const Length& /*length*/) {
  return [typed = typed_factor(arguments), spelling = read_spelling(arguments)](Request& request) {
    write_returns(request, typed, spelling);
  };
}

}  // namespace

Command returns_command() {
  return {.name = "returns",
          .summary = "List the return words of a factor, and the rules of its derived word",
          .examples = {"morphic returns thue-morse --factor 0", "morphic returns kimberling --factor 1111"},
          .options = {factor_option(), whole_option()},
          .prepare = prepare_returns};
}

}  // namespace morphic
