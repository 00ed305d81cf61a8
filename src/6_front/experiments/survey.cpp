#include "experiments/survey.hpp"

#include <algorithm>
#include <array>
#include <boost/crc.hpp>
#include <cmath>

#include "core/budget_scope.hpp"
#include "core/format.hpp"
#include "core/machine.hpp"
#include "core/output_file.hpp"
#include "core/process.hpp"
#include "crosschecks/verify.hpp"
#include "experiments/survey_words.hpp"
#include "measures/constants_search.hpp"
#include "morphisms/word_definition.hpp"
#include "output/table.hpp"

namespace morphic {
namespace {

using Cells = std::vector<std::string>;

constexpr std::array surveyed_quantities{Quantity::growth_rate, Quantity::complexity_limsup,
                                         Quantity::complexity_liminf, Quantity::critical_exponent,
                                         Quantity::asymptotic_exponent};
constexpr std::size_t result_column = 3;
constexpr std::string_view crash_detail = "its process crashed with ";

bool is_crosscheck(const SurveySpec& spec) { return spec.measure == "verify" || spec.measure == "formula"; }

std::vector<Column> survey_columns(const SurveySpec& spec) {
  std::vector<Column> columns{{"number"}, {"word"}, {"start"}, {"result"}};
  columns.insert(columns.end(), spec.columns.begin(), spec.columns.end());
  if (is_crosscheck(spec))
    columns.insert(columns.end(), {{"agreements"}, {"not_applicable"}, {"proved_constants"}});
  for (const Quantity kind : surveyed_quantities) {
    const std::string quantity(to_string(kind));
    if (spec.measure == "constants")
      columns.insert(columns.end(), {{quantity}, {quantity + "_exact"}, {quantity + "_status"}});
  }
  columns.push_back({"detail"});
  return columns;
}

/// The cells before the last may stop early.
std::string survey_line(const SurveySpec& spec, Cells cells, const std::string& detail) {
  const std::vector<Column> columns = survey_columns(spec);
  cells.resize(columns.size() - 1);
  cells.push_back(detail.substr(0, detail.find('\n')));
  std::string line = capture_csv([&](TableOutput output) {
    output.header = false;
    TableWriter writer = output.open(columns);
    writer.row(cells);
    writer.finish();
  });
  line.pop_back();
  return line;
}

std::string measure_word(const SurveySpec& spec, std::size_t number, const WordSpec& word_spec) {
  const Budget budget({.memory = spec.memory, .processor_time = std::chrono::duration<double>(spec.seconds)});
  const BudgetScope scope(budget);
  Cells cells{std::to_string(number), word_spec.name, word_spec.start, "done"};
  std::vector<Check> checks;
  ConstantRows standing;
  std::string detail;
  try {
    const MorphicWord word = word_spec.make(budget);
    cells[2] =
        word.has_morphism() ? word.morphism().source().spell(word.start_word()) : spell_rules(word).start;
    const auto keep = [&](const Check& check) { checks.push_back(check); };
    if (spec.task.write) {
      TableData table;
      Request request{spec.task.arguments,
                      {Engine::automatic, budget},
                      {.sink = {}, .data = &table},
                      [&](std::string_view /*kind*/, const std::string& note) { detail = note; },
                      word};
      request.is_surveyed = true;
      spec.task.write(request);
      cells.insert(cells.end(), table.rows.at(0).begin(), table.rows.at(0).end());
    } else if (spec.measure == "verify") {
      standing = verify(word, keep, budget);
    } else if (spec.measure == "formula") {
      standing = verify_formula(word, keep, budget);
    } else {
      const ConstantsSearch search =
          search_constants(word, spec.digits, Effort::thorough, {Engine::automatic, budget});
      for (const Quantity quantity : surveyed_quantities) {
        const ConstantRow& constant = *search.constants.find(quantity);
        cells.insert(cells.end(), {constant.value, constant.exact, std::string(to_string(constant.status))});
      }
    }
  } catch (const LimitError&) {
    cells[result_column] = "limit";  // The message would differ from run to run.
    detail = "over the timeout or max_memory";
  } catch (const std::bad_alloc&) {
    cells[result_column] = "limit";
    detail = "the system had no more memory to give";
  } catch (const InputError& error) {
    cells[result_column] = "error";
    detail = error.what();
  }
  if (!is_crosscheck(spec)) return survey_line(spec, cells, detail);

  const auto count = [&](Verdict verdict) {
    return std::to_string(std::ranges::count(checks, verdict, &Check::verdict));
  };
  const auto is_proved = [&](Quantity quantity) { return standing.find(quantity)->status == Status::proved; };
  if (detail.empty())
    cells.insert(cells.end(), {count(Verdict::agree), count(Verdict::not_applicable),
                               std::to_string(std::ranges::count_if(limit_quantities, is_proved))});
  for (const Check& check : checks) {
    if (check.verdict == Verdict::disagree) cells[result_column] = to_string(Verdict::disagree);
    if (check.verdict == Verdict::disagree || (check.verdict == Verdict::not_applicable && detail.empty()))
      detail = check.claim + ": " + check.detail;
  }
  return survey_line(spec, cells, detail);
}

std::string line_of(const JobOutcome& outcome, const SurveySpec& spec, std::size_t number,
                    const WordSpec& word) {
  if (outcome.end == JobOutcome::End::done) return outcome.text;
  const bool crashed = outcome.end == JobOutcome::End::crashed;
  return survey_line(spec, {std::to_string(number), word.name, word.start, crashed ? "error" : "limit"},
                     crashed ? std::string(crash_detail) + outcome.text : "its process was stopped");
}

std::string result_of(const std::string& line) {
  Cells cells = split_csv_line(line);
  cells.resize(result_column + 1);
  return cells.back();
}

bool is_crash(const JournalRow& row) { return split_csv_line(row.line).back().starts_with(crash_detail); }

/// Another attempt, with this allowance, may give more after a crash or a limit.
bool may_improve(const JournalRow& row, const Allowance& allowance) {
  return is_crash(row) || (result_of(row.line) == "limit" && !row.allowance.covers(allowance));
}

bool supersedes(const JournalRow& later, const JournalRow& row) {
  if (is_crash(later)) return false;
  return may_improve(row,
                     result_of(later.line) == "limit" ? later.allowance : Allowance{UINT64_MAX, UINT64_MAX});
}

}  // namespace

Survey::Survey(SurveySpec spec, std::filesystem::path folder, Warn note, const Budget& budget)
    : spec_(std::move(spec)),
      folder_(std::move(folder)),
      note_(std::move(note)),
      budget_(budget),
      words_(survey_words(spec_, note_, budget)) {
  boost::crc_32_type hash;
  for (const WordSpec& word : words_) hash.process_bytes(word.rules.c_str(), word.rules.size() + 1);
  hash.process_bytes(spec_.options.data(), spec_.options.size());
  identity_ = fmt::format("{} {} {} {:08x}", spec_.measure, spec_.digits, words_.size(), hash.checksum());
}

std::vector<std::filesystem::path> Survey::journals() const {
  std::vector<std::filesystem::path> paths;
  std::error_code absent;
  for (const auto& entry : std::filesystem::directory_iterator(folder_, absent)) {
    if (entry.path().filename().string().starts_with(spec_.name + ".") &&
        entry.path().extension() == ".journal")
      paths.push_back(entry.path());
  }
  std::ranges::sort(paths);
  return paths;
}

std::map<std::size_t, JournalRow> Survey::finished_rows() const {
  std::map<std::size_t, JournalRow> rows;
  for (const auto& path : journals()) {
    for (const JournalRow& row : Journal::read(path, identity_)) {
      const auto [place, is_new] = rows.try_emplace(row.number, row);
      if (!is_new && supersedes(row, place->second)) place->second = row;
    }
  }
  return rows;
}

void Survey::run(const Shard& shard, std::size_t workers, std::optional<std::uint64_t> memory) {
  const auto finished = finished_rows();
  Journal journal(folder_ / fmt::format("{}.{}-of-{}.journal", spec_.name, shard.index, shard.count),
                  identity_);
  // A word's allowance does not shrink with the number of workers, or the rows would depend on that.
  const MemoryRoom room = memory_room();
  const std::uint64_t together =
      std::min(memory.value_or(std::min(room.free, room.group) / 5 * 4), room.group / 10 * 9);
  spec_.memory = Budget({.memory = std::clamp<std::uint64_t>(together, 1, spec_.memory)}).memory_left();
  if (const std::uint64_t fit =
          std::max<std::uint64_t>(together / std::max<std::uint64_t>(spec_.memory, 1), 1);
      fit < workers) {
    note_(
        fmt::format("measuring {} at a time, as each word may take {} of the {}; lower max_memory or raise "
                    "--max-memory for more",
                    fit, format_bytes(spec_.memory), format_bytes(together)));
    workers = fit;
  }
  const Allowance allowance{static_cast<std::uint64_t>(std::ceil(
                                1e6 * std::min(spec_.seconds, processor_limit().value_or(spec_.seconds)))),
                            spec_.memory};
  std::vector<std::size_t> numbers;
  std::size_t resumed = 0;
  for (std::size_t number = shard.index; number <= words_.size(); number += shard.count) {
    if (finished.contains(number) && !may_improve(finished.at(number), allowance)) {
      ++resumed;
    } else {
      numbers.push_back(number);
    }
  }
  if (resumed > 0) note_(fmt::format("resuming: {} words are done, and {} remain", resumed, numbers.size()));
  const auto start = std::chrono::steady_clock::now();
  run_isolated(
      numbers, workers, std::chrono::duration<double>(spec_.seconds + 2),
      [&](std::size_t number) { return measure_word(spec_, number, words_[number - 1]); },
      [&](std::size_t number, const JobOutcome& outcome) {
        const std::string line = line_of(outcome, spec_, number, words_[number - 1]);
        journal.add(line, result_of(line) == "limit" ? std::optional(allowance) : std::nullopt);
      },
      budget_);
  const double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  if (!numbers.empty())
    note_(fmt::format("surveyed {} words in {:.1f} s: {:.3g} words a second", numbers.size(), seconds,
                      static_cast<double>(numbers.size()) / seconds));
}

bool Survey::merge() const {
  const auto rows = finished_rows();
  std::string table =
      capture_csv([&](const TableOutput& output) { output.open(survey_columns(spec_)).finish(); });
  std::map<std::string, std::size_t> results;
  for (std::size_t number = 1; number <= words_.size(); ++number) {
    if (!rows.contains(number)) {
      throw InputError(
          fmt::format("the journals in {} have only {} of the {} rows, and row {} is the first one missing; "
                      "finish every shard first",
                      quote(folder_.native()), rows.size(), words_.size(), number));
    }
    table.append(rows.at(number).line).append("\n");
    ++results[result_of(rows.at(number).line)];
  }
  write_file(folder_ / (spec_.name + ".csv"), table);
  for (const auto& [result, count] : results) {
    if (result != "done") note_(fmt::format("{} of {} rows are marked `{}`", count, words_.size(), result));
  }
  return !results.contains(std::string(to_string(Verdict::disagree)));
}

void Survey::remove_journals() const {
  for (const auto& path : journals()) std::filesystem::remove(path);
}

}  // namespace morphic
