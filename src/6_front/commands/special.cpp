#include "morphic/measure/special.hpp"
#include "commands/command.hpp"
#include "core/format.hpp"
#include "finite_words/spelling.hpp"

namespace morphic {
namespace {

std::string list_letters(const Alphabet& alphabet, const Word& letters) {
  std::string text;
  for (const Letter letter : letters) text.append(text.empty() ? "" : " ").append(alphabet.name(letter));
  return text;
}

void write_special(const Request& request, const Integer& length, const SpecialFactors& special,
                   Spelling spelling) {
  const Subject& subject = *request.subject;
  const Budget& budget = request.budget();
  Integer end = 0;
  for (const SpecialFactor& factor : special.factors) end = std::max(end, factor.position + length);
  FactorSpeller spell(subject.text(end, budget), spelling, budget);
  TableWriter writer = request.output.open({{"length", Column::Kind::integer},
                                            {"position", Column::Kind::integer},
                                            {"left_extensions"},
                                            {"right_extensions"},
                                            {"factor"},
                                            {"status"}});
  for (const SpecialFactor& factor : special.factors) {
    budget.check("writing the table");
    writer.row({decimal(length), decimal(factor.position),
                list_letters(subject.alphabet(), factor.left_extensions),
                list_letters(subject.alphabet(), factor.right_extensions), spell(factor.position, length),
                text_of(special.status)});
  }
  writer.finish();
  request.note_abbreviations(spell);
}

Job prepare_special(const Arguments& arguments, const Length& /*finite*/) {
  const auto side = static_cast<Side>(arguments.choice("--side", {"right", "left", "both"}));
  static_cast<void>(arguments.required_natural("--at", "the factor length"));
  return [side, lengths = arguments.naturals("--at"), spelling = read_spelling(arguments)](Request& request) {
    for (const Integer& length : lengths) {
      const SpecialFactors special = find_special_factors(*request.subject, length, side, request.options);
      if (length == *std::ranges::max_element(lengths))
        request.rests_on(special.provenance, length + 1, Request::Observed::part_of_a_list);
      write_special(request, length, special, spelling);
      request.output.header = false;
    }
  };
}

}  // namespace

Command special_command() {
  return {"special",
          "List the special factors of one length",
          {"morphic special kimberling --at 10", "morphic special fibonacci --at 11 --side both"},
          {{"--at", "N", "The length.", Option::list_in_experiments},
           {"--side", "SIDE", "right (default), left, or both for the bispecial factors.", Option::one,
            "right left both"},
           whole_option()},
          prepare_special};
}

}  // namespace morphic
