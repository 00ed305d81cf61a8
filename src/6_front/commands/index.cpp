#include <algorithm>

#include "commands/command.hpp"
#include "core/format.hpp"
#include "core/strings.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

using Row = std::vector<std::string>;

std::optional<Word> read_factor(const Request& request, const Alphabet& alphabet, const std::string& text) {
  auto factor = alphabet.read(text);
  if (!factor) {
    request.note(quote(text) + " has a letter that is not in the word" +
                 (alphabet.is_compact() ? "" : "; separate letters with commas or spaces"));
  }
  return factor;
}

std::vector<Row> answer(const Request& request, const Index& index, const Alphabet& alphabet) {
  std::vector<Row> rows;
  const auto queries = {"--sa", "--isa", "--lcp", "--count", "--locate"};
  if (request.has("--stats") ||
      std::ranges::none_of(queries, [&](const char* query) { return request.has(query); })) {
    rows.push_back({"stats", "engine", std::string(to_string(index.engine()))});
    rows.push_back({"stats", "length", decimal(index.size())});
    for (const auto& [name, value] : index.statistics()) {
      rows.push_back({"stats", name, decimal(value)});
      if (name == "bytes" && index.size() > 0 && index.size() <= UINT64_MAX) {
        rows.push_back(
            {"stats", "bits_per_letter",
             fmt::format("{:.4g}", 8 * static_cast<double>(value) / index.size().convert_to<double>())});
      }
    }
  }
  for (const auto& [name, query] :
       {std::pair("sa", &Index::sa), {"isa", &Index::isa}, {"lcp", &Index::lcp}}) {
    for (const Integer& argument : request.naturals(std::string("--") + name))
      rows.push_back({name, decimal(argument), decimal((index.*query)(argument))});
  }
  for (const std::string& text : request.all("--count")) {
    const auto factor = read_factor(request, alphabet, text);
    rows.push_back({"count", text, decimal(factor ? index.count(*factor) : 0)});
  }
  const std::size_t limit = saturate(request.natural("--limit").value_or(1000));
  for (const std::string& text : request.all("--locate")) {
    const auto factor = read_factor(request, alphabet, text);
    if (!factor) continue;
    for (const Integer& position : index.locate(*factor, limit))
      rows.push_back({"locate", text, decimal(position)});
    if (const Integer count = index.count(*factor); count > limit && !request.has("--limit")) {
      request.note(fmt::format("these are the first {} of {} occurrences; --limit shows more", limit,
                               format_count(count)));
    }
  }
  return rows;
}

void run_index(Request& request) {
  const Subject& subject = *request.subject;
  if (!subject.length())
    throw InputError("an index is of a finite word; give --length, as in --length 1e6, or --level or --file");
  for (const char* option : {"--sa", "--isa", "--lcp", "--limit"})
    static_cast<void>(request.naturals(option));  // A typo is reported before the long work.
  const auto index = build_index(subject.text(0, request.budget()), request.options.engine, request.budget());
  TableWriter writer = request.output.open({{"query"}, {"argument"}, {"value"}});
  for (Row& row : answer(request, *index, subject.alphabet())) writer.row(std::move(row));
  writer.finish();
}

}  // namespace

Command index_command() {
  return {.name = "index",
          .summary = "Query the suffix array of a prefix or a file",
          .examples = {"morphic index kimberling --level 12 --engine suffix-array --stats",
                       "morphic index kimberling --length 1e100 --sa 0 --count 0110 --locate 0110 --limit 3"},
          .options = {{"--stats", "", "The size of the index. The default if nothing else is asked."},
                      {"--sa", "RANK", "The position of the suffix of this rank.", Option::many},
                      {"--isa", "POSITION", "The rank of the suffix at this position.", Option::many},
                      {"--lcp", "RANK", "The common prefix of the suffix of this rank and the one before.",
                       Option::many},
                      {"--count", "FACTOR", "The number of occurrences.", Option::many},
                      {"--locate", "FACTOR", "The first positions, in increasing order.", Option::many},
                      {"--limit", "M", "How many positions --locate gives. Default: 1000."}},
          .prepare = unprepared(run_index),
          .group = Command::Group::measures};
}

}  // namespace morphic
