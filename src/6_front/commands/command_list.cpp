#include "commands/command.hpp"
#include "core/format.hpp"
#include "paper/paper.hpp"

namespace morphic {

// NOLINTBEGIN(readability-redundant-declaration): a folder is compiled as one unit
Command formula_command();
Command complexity_command();
Command pieces_command();
Command special_command();
Command periods_command();
Command avoids_command();
Command factors_command();
Command returns_command();
Command occurrences_command();
Command discrepancy_command();
Command palindromes_command();
Command abelian_command();
Command recurrence_command();
Command forbidden_command();
Command rauzy_command();
Command constants_command();
Command certify_command();
Command verify_command();
Command list_command();
Command generate_command();
Command equal_command();
Command index_command();
Command numeration_command();
Command prove_command();
Command count_command();
Command guess_command();
Command draw_command();
// NOLINTEND(readability-redundant-declaration)

namespace {

Command table_of(const Paper& paper) {
  const auto prepare = [&paper](const Arguments& arguments, const Length& /*length*/) -> Job {
    const Integer last = arguments.required_natural("--to", "the last index");
    if (last > most_rows(arguments))
      throw LimitError(fmt::format("a table may have at most {} rows", format_count(most_rows(arguments))));
    return [&paper, last](Request& request) {
      write_rows(request.output, paper.table(saturate(last), request.budget()));
    };
  };
  return {.name = paper.name,
          .options = {{"--to", "N", ""}},
          .prepare = prepare,
          .takes = Command::Takes::no_word};
}

}  // namespace

const std::vector<Command>& commands() {
  static const std::vector<Command> all = [] {
    std::vector list{formula_command(),     complexity_command(),  pieces_command(),      special_command(),
                     periods_command(),     avoids_command(),      factors_command(),     returns_command(),
                     occurrences_command(), discrepancy_command(), palindromes_command(), abelian_command(),
                     recurrence_command(),  forbidden_command(),   rauzy_command(),       constants_command(),
                     certify_command(),     verify_command(),      list_command(),        generate_command(),
                     equal_command(),       index_command(),       numeration_command(),  prove_command(),
                     count_command(),       guess_command(),       draw_command()};
    for (const Paper& paper : papers()) list.push_back(table_of(paper));
    return list;
  }();
  return all;
}

}  // namespace morphic
