#include "experiment/runner.hpp"

#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>
#include <set>

#include "core/format.hpp"
#include "core/output_file.hpp"
#include "crosscheck/verify.hpp"
#include "experiment/cost_plot.hpp"
#include "measure/constants_search.hpp"
#include "paper/paper.hpp"
#include "registry/word_plots.hpp"
#include "report/measure_tables.hpp"
#include "report/report_folder.hpp"

namespace morphic {
namespace {

using Json = nlohmann::ordered_json;

Json describe_input(const WordSpec& spec, const MorphicWord& word,
                    const std::optional<Provenance>& provenance) {
  Json entry{{"word", spec.name},
             {"rules", to_string(word.morphism())},
             {"start", word.morphism().source().name(word.start())}};
  if (const auto& coding = word.coding()) entry["coding"] = to_string(*coding);
  if (!provenance) return entry;
  entry["engine"] = to_string(provenance->engine);
  entry["prefix_length"] = decimal(provenance->prefix_length);
  if (const auto& certified = provenance->certified_length) entry["certified_length"] = decimal(*certified);
  return entry;
}

bool ignores_case(const std::filesystem::path& folder) {
  const std::string probe = fmt::format(".case.{}.part", getpid());
  write_file(folder / (".A" + probe), "");
  const bool found = std::filesystem::exists(folder / (".a" + probe));
  std::filesystem::remove(folder / (".A" + probe));
  return found;
}

class Runner {
 public:
  explicit Runner(const RunOptions& options) : options_(&options), budget_(options.budget) {}

  RunOutcome run(const Experiment& experiment) {
    if ((options_->shard || options_->merge) && !experiment.survey)
      throw InputError("--shard and --merge are for an experiment with a [survey]");
    check_files(experiment);
    if (const auto& spec = experiment.survey) {
      try {
        write_survey(*spec);
      } catch (const LimitError& error) {
        if (experiment.tables.empty() && experiment.plots.empty()) throw;
        record_failure(spec->name, error.what(), true);
      }
      if (options_->shard) return outcome_;
    }
    for (const OutputSpec& table : experiment.tables) attempt(table.name, [&] { write_table(table); });
    for (const OutputSpec& plot : experiment.plots) attempt(plot.name, [&] { write_plot(plot); });
    Json manifest{{"manifest_format", 1},
                  {"version", MORPHIC_VERSION},
                  {"experiment", experiment.name},
                  {"input", lines_of(experiment.text)},
                  {"outputs", outputs_}};
    if (!outcome_.failures.empty()) manifest["failures"] = outcome_.failures;
    write_file(options_->folder / (experiment.name + ".manifest.json"),
               manifest.dump(2, ' ', false, Json::error_handler_t::replace) + "\n");
    return outcome_;
  }

 private:
  /// Refuses outputs that would replace an input, or each other.
  void check_files(const Experiment& experiment) const {
    std::vector<std::string> names;
    std::vector<std::filesystem::path> inputs;
    names.reserve(experiment.tables.size() + experiment.plots.size() + 1);
    for (const OutputSpec& table : experiment.tables) names.push_back(table.name);
    for (const OutputSpec& plot : experiment.plots) {
      names.push_back(plot.name);
      inputs.push_back(plot.data);
    }
    if (const auto& survey = experiment.survey) {
      names.push_back(survey->name);
      inputs.push_back(survey->file);
    }
    std::map<std::string, std::string> spellings;
    for (const std::string& name : names) {
      for (const auto& input : inputs) {
        if (std::error_code absent;
            std::filesystem::equivalent(input, options_->folder / (name + ".csv"), absent))
          throw InputError(fmt::format("the output {} would replace the input {}; give it another `name`",
                                       quote(name), quote(input.native())));
      }
      const auto [other, is_new] = spellings.try_emplace(lowercase(name), name);
      if (is_new) continue;
      const std::string clash = fmt::format("the outputs {} and {} share a file on a disk that ignores case",
                                            quote(other->second), quote(name));
      if (ignores_case(options_->folder) || ignores_case(options_->plot_folder))
        throw InputError(clash + ", as this one does; rename one");
      options_->note(clash);
    }
  }

  void record_failure(const std::string& part, std::string_view reason, bool is_limit) {
    outcome_.failures.push_back(fmt::format("{}: {}", part, reason));
    outcome_.hit_limit = outcome_.hit_limit || is_limit;
  }

  void attempt(const std::string& part, const std::function<void()>& work) {
    try {
      work();
    } catch (const Error& error) {
      record_failure(part, error.what(), dynamic_cast<const LimitError*>(&error) != nullptr);
    } catch (const std::bad_alloc&) {
      record_failure(part, "the system has no more memory to give", true);
    }
  }

  void write_survey(const SurveySpec& spec) {
    Survey survey(spec, options_->folder, options_->note, budget_);
    if (!options_->merge) survey.run(options_->shard.value_or(Shard{}), options_->workers, options_->memory);
    if (options_->shard) return;
    outcome_.agreed = survey.merge();
    if (!options_->merge) survey.remove_journals();
    outputs_.push_back({{"file", spec.name + ".csv"},
                        {"survey", spec.measure},
                        {"words", survey.size()},
                        {"engine", "auto"}});
  }

  void write_table(const OutputSpec& spec) {
    Json inputs = Json::array();
    const std::size_t failures = outcome_.failures.size();
    std::string csv;
    TableOutput output{TableFormat::csv, [&](std::string_view rows) { csv += rows; }};
    for (const Paper& paper : papers()) {
      if (spec.kind == paper.name) write_rows(output, paper.table(saturate(spec.to), budget_));
    }
    for (const WordSpec& word_spec : spec.words) {
      attempt(spec.name + ", for " + quote(word_spec.name), [&] {
        const MorphicWord word = word_spec.make(budget_);
        output.word = word_spec.name;
        output.header = csv.empty();
        inputs.push_back(describe_input(word_spec, word, write_measure(spec, word, output)));
      });
    }
    if (csv.empty()) return;
    const bool complete = outcome_.failures.size() == failures;
    const std::string aside = spec.name + ".partial.csv";
    std::string file = spec.name + ".csv";
    std::error_code ignored;
    if (!complete && std::filesystem::exists(options_->folder / file, ignored)) {
      options_->note(
          fmt::format("{} is from an earlier run; this run's incomplete table is {}", file, aside));
      file = aside;
    }
    write_file(options_->folder / file, csv);
    if (complete) std::filesystem::remove(options_->folder / aside, ignored);
    outputs_.push_back({{"file", file}, {"measure", spec.kind}, {"words", inputs}});
    if (!complete) outputs_.back()["complete"] = false;
  }

  void write_verify(const MorphicWord& word, const TableOutput& output) {
    std::vector<Check> checks;
    const auto keep = [&](const Check& check) {
      checks.push_back(check);
      outcome_.agreed = outcome_.agreed && check.verdict != Verdict::disagree;
    };
    try {
      verify(word, keep, budget_);
    } catch (const LimitError&) {
      if (!checks.empty()) write_checks(output, checks);
      throw;
    }
    write_checks(output, checks);
  }

  /// After a limit: the rows of the lengths `at` that are within reach.
  static void write_reachable(const OutputSpec& spec, const Subject& subject, const MeasureOptions& options,
                              const TableOutput& output) {
    std::optional<ComplexityTable> table;
    std::vector<Integer> lengths = spec.at;
    try {
      for (const Integer& length : std::set(lengths.begin(), lengths.end())) {
        if (length < spec.to) table = measure_complexity(subject, length, options);
      }
    } catch (const LimitError&) {  // the caller reports the limit
    }
    if (!table) return;
    std::erase_if(lengths, [&](const Integer& length) { return length > table->last(); });
    write_complexity_at(output, lengths, [&](const Integer& /*last*/) { return *table; });
  }

  std::optional<Provenance> write_measure(const OutputSpec& spec, const MorphicWord& word,
                                          TableOutput output) {
    const Subject subject = spec.length ? Subject(word, *spec.length) : Subject(word);
    const MeasureOptions options{spec.engine, budget_};
    if (spec.kind == "verify") {
      write_verify(word, output);
      return std::nullopt;
    }
    if (spec.kind == "constants") {
      const ConstantsSearch search = search_constants(subject, spec.digits, Effort::thorough, options);
      write_constants(output, search.constants);
      return search.sample ? std::optional(search.sample->provenance) : std::nullopt;
    }
    if (spec.kind == "periods") {
      const Repetitions found = find_repetitions(subject, spec.to, spec.min_exponent, options);
      if (found.complete_to < spec.to)
        options_->note(
            fmt::format("{}: rows for periods above {} may be missing", spec.name, found.complete_to));
      write_periods(output, found.rows);
      return found.provenance;
    }
    if (spec.kind == "special") {
      Provenance longest;
      for (const Integer& length : spec.at) {
        const SpecialFactors special = find_special_factors(subject, length, spec.side, options);
        write_special(output, subject, length, special, budget_);
        output.header = false;
        if (length == spec.to) longest = special.provenance;
      }
      return longest;
    }
    const ComplexityTable table = [&] {
      try {
        return measure_complexity(subject, spec.to, options);
      } catch (const LimitError&) {
        write_reachable(spec, subject, options, output);
        throw;
      }
    }();
    if (spec.kind == "pieces") {
      write_pieces(output, table, spec.from);
    } else if (spec.at.empty()) {
      write_complexity(output, table, spec.from, budget_);
    } else {
      write_complexity_at(output, spec.at, [&](const Integer& /*last*/) { return table; });
    }
    return table.provenance();
  }

  void write_plot(const OutputSpec& spec) {
    Json inputs = Json::array();
    const Plot plot = spec.words.empty() ? cost_plot(spec) : word_plot(spec, inputs);
    if (plot.has_data()) {
      const SavedPlot saved = save_plot(plot, spec.name, options_->folder, options_->plot_folder, budget_);
      if (plot_problems_.insert(saved.problem).second) options_->note(saved.problem);
      outputs_.push_back({{"file", spec.name + ".csv"}, {"plot", spec.kind}, {"words", inputs}});
      if (!saved.problem.empty()) budget_.check("drawing");
    } else {
      options_->note("the plot " + quote(spec.name) + " is left out, since it would have no points");
    }
  }

  Plot word_plot(const OutputSpec& spec, Json& inputs) {
    const MorphicWord word = spec.words.front().make(budget_);
    const MeasureOptions options{spec.engine, budget_};
    const auto record = [&](const std::optional<Provenance>& provenance) {
      inputs.push_back(describe_input(spec.words.front(), word, provenance));
    };
    const auto constants = [&](std::size_t digits) {
      return search_constants(word, digits, Effort::quick, {Engine::automatic, budget_}).constants;
    };
    if (spec.kind == "convergence") {
      record(std::nullopt);
      return convergence_plot(word, spec.to,
                              constants(std::min<std::size_t>(3 * decimal(spec.to).size(), 9000)), options);
    }
    if (spec.kind == "exponents") {
      const Repetitions found = find_repetitions(word, spec.to, spec.min_exponent, options);
      record(found.provenance);
      return exponent_plot(word, found.rows, spec.to, constants(20));
    }
    const ComplexityTable table = measure_complexity(word, spec.to, options);
    record(table.provenance());
    return spec.kind == "ratio" ? ratio_plot(word, table, spec.to, constants(20))
                                : right_special_plot(word, table, spec.to);
  }

  const RunOptions* options_;
  Budget budget_;
  Json outputs_ = Json::array();
  RunOutcome outcome_;
  std::set<std::string> plot_problems_{""};
};

}  // namespace

RunOutcome run_experiment(const Experiment& experiment, const RunOptions& options) {
  return Runner(options).run(experiment);
}

}  // namespace morphic
