#include <fmt/format.h>

#include "catalogue/catalogue.hpp"
#include "commands/command.hpp"

namespace morphic {
namespace {

std::string published_facts(const CatalogueWord& word) {
  std::string facts = fmt::format("{} [OEIS {}]", word.description, word.oeis);
  if (word.complexity)
    facts += fmt::format("; complexity: {} [{}]", word.complexity->statement, word.complexity->source);
  for (const PublishedConstant& constant : word.constants)
    facts += fmt::format("; {}: {} [{}]", to_string(constant.quantity), constant.statement, constant.source);
  return facts;
}

void run_list(Request& request) {
  // The facts would wrap a terminal's lines.
  const bool with_facts = request.output.format != TableFormat::aligned || request.has("--facts");
  std::vector<Column> columns{{"name"}, {"oeis"}, {"rules"}, {"coding"}};
  if (with_facts) columns.push_back({"published"});
  TableWriter writer = request.output.open(columns);
  for (const CatalogueWord& word : catalogue()) {
    std::vector<std::string> cells{std::string(word.name), std::string(word.oeis), std::string(word.rules),
                                   std::string(word.coding)};
    if (with_facts) cells.push_back(published_facts(word));
    writer.row(cells);
  }
  writer.finish();
}

}  // namespace

Command list_command() {
  return {
      .name = "list",
      .summary = "The words that have a name",
      .examples = {"morphic list", "morphic list --facts"},
      .options = Options{{"--facts", "",
                          "Show the published facts and their sources in a table too, as CSV and JSON do."}},
      .prepare = unprepared(run_list),
      .takes = Command::Takes::no_word,
      .group = Command::Group::words};
}

}  // namespace morphic
