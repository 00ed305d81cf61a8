#include "commands/command.hpp"
#include "core/format.hpp"
#include "paper/paper.hpp"

namespace morphic {

// NOLINTBEGIN(readability-redundant-declaration): a folder is compiled as one unit
Measure formula_measure();
Measure complexity_measure();
Measure pieces_measure();
Measure special_measure();
Measure periods_measure();
Measure factors_measure();
Measure returns_measure();
Measure palindromes_measure();
Measure abelian_measure();
Measure recurrence_measure();
Measure forbidden_measure();
Measure rauzy_measure();
Measure constants_measure();
Measure verify_measure();
Measure guess_measure();
// NOLINTEND(readability-redundant-declaration)

namespace {

Measure table_of(const Paper& paper) {
  const auto prepare = [&paper](const Arguments& arguments, const Length& /*length*/) -> Job {
    const Integer last = arguments.required_natural("--to", "the last index");
    if (last > most_rows(arguments))
      throw LimitError(fmt::format("a table may have at most {} rows", format_count(most_rows(arguments))));
    return [&paper, last](Request& request) {
      write_rows(request.output, paper.table(saturate(last), request.options.budget));
    };
  };
  return {.name = paper.name,
          .options = {{"--to", "N", ""}},
          .prepare = prepare,
          .takes = Measure::Takes::no_word};
}

}  // namespace

const std::vector<Measure>& measures() {
  static const std::vector<Measure> all = [] {
    std::vector list{formula_measure(),   complexity_measure(), pieces_measure(),    special_measure(),
                     periods_measure(),   factors_measure(),    returns_measure(),   palindromes_measure(),
                     abelian_measure(),   recurrence_measure(), forbidden_measure(), rauzy_measure(),
                     constants_measure(), verify_measure(),     guess_measure()};
    for (const Paper& paper : papers()) list.push_back(table_of(paper));
    return list;
  }();
  return all;
}

}  // namespace morphic
