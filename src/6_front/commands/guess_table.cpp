
#include "commands/command.hpp"
#include "core/format.hpp"
#include "morphic/guess/guess.hpp"
#include "recursive_definitions/definition_terms.hpp"

namespace morphic {
namespace {

void write_definitions(Request& request, const std::vector<std::string>& definitions,
                       const std::string& numeration) {
  constexpr std::size_t shown = 12;
  const Budget& budget = request.budget();
  TableWriter writer = request.output.open({{"definition"},
                                            {"kind"},
                                            {"numeration"},
                                            {"states", Column::Kind::number},
                                            {"terms", Column::Kind::number},
                                            {"status"},
                                            {"sequence"},
                                            {"rules"},
                                            {"begins"}});
  for (const std::string& definition : definitions) {
    const Guess guess = prove_definition(definition, {.numeration = numeration, .budget = budget});
    for (const std::string& note : guess.notes) request.note(note);
    RecurrenceTerms terms(parse_recurrence(definition, budget));
    for (std::size_t i = 0; i < guess.sequences.size(); ++i) {
      writer.row({definition, "function", guess.numeration, std::to_string(guess.sequences[i].states),
                  std::to_string(guess.terms), text_of(Status::proved), guess.sequences[i].name, guess.rules,
                  fmt::format("{}", fmt::join(terms.from_start(shown, budget, i), " "))});
    }
  }
  writer.finish();
}

Job prepare_definitions(const Arguments& arguments, const Length& /*length*/) {
  const std::vector<std::string>& definitions = arguments.all("--recurrence");
  if (definitions.empty())
    throw InputError("give a list of definitions with " + arguments.spelled("--recurrence"));
  arguments.reading("--recurrence", [&] {
    for (const std::string& definition : definitions) static_cast<void>(parse_recurrence(definition));
  });
  return [definitions, numeration = arguments.text("--numeration")](Request& request) {
    write_definitions(request, definitions, numeration);
  };
}

}  // namespace

Command guess_table() {
  return {.name = "guess",
          .options = {{"--recurrence", "TEXT", "", Option::many}, {"--numeration", "SYSTEM", ""}},
          .prepare = prepare_definitions,
          .takes = Command::Takes::no_word};
}

}  // namespace morphic
