#include "morphic/measure/special.hpp"
#include "core/format.hpp"
#include "registry/measure.hpp"
#include "text/spelling.hpp"

namespace morphic {
namespace {

std::string list_letters(const Alphabet& alphabet, const Word& letters) {
  std::string text;
  for (const Letter letter : letters) text.append(text.empty() ? "" : " ").append(alphabet.name(letter));
  return text;
}

void write_special(const TableOutput& output, const Subject& subject, const Integer& length,
                   const SpecialFactors& special, const Budget& budget) {
  Integer end = 0;
  for (const SpecialFactor& factor : special.factors) end = std::max(end, factor.position + length);
  const TextPtr text = subject.text(end, budget);
  TableWriter writer = output.open({{"length", Column::Kind::integer},
                                    {"position", Column::Kind::integer},
                                    {"left_extensions"},
                                    {"right_extensions"},
                                    {"factor"},
                                    {"status"}});
  for (const SpecialFactor& factor : special.factors) {
    budget.check("writing the table");
    writer.row({decimal(length), decimal(factor.position),
                list_letters(subject.alphabet(), factor.left_extensions),
                list_letters(subject.alphabet(), factor.right_extensions),
                abbreviate(*text, factor.position, length), text_of(special.status)});
  }
  writer.finish();
}

Job prepare_special(const Arguments& arguments, const Scope& /*scope*/) {
  const auto side = static_cast<Side>(arguments.choice("--side", {"right", "left", "both"}));
  static_cast<void>(arguments.required_natural("--at", "the factor length"));
  return [side, lengths = arguments.naturals("--at")](Request& request) {
    for (const Integer& length : lengths) {
      const SpecialFactors special = find_special_factors(*request.subject, length, side, request.options);
      if (length == *std::ranges::max_element(lengths))
        request.rests_on(special.provenance, length + 1, Request::Observed::part_of_a_list);
      write_special(request.output, *request.subject, length, special, request.options.budget);
      request.output.header = false;
    }
  };
}

}  // namespace

Measure special_measure() {
  return {"special",
          "List the special factors of one length",
          {"morphic special kimberling --at 10", "morphic special fibonacci --at 11 --side both"},
          {{"--at", "N", "The length."},
           {"--side", "SIDE", "right (default), left, or both for the bispecial factors."}},
          prepare_special};
}

}  // namespace morphic
