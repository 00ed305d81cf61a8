#include "experiments/runner.hpp"

#include <unistd.h>

#include <nlohmann/json.hpp>
#include <set>

#include "core/format.hpp"
#include "core/output_file.hpp"
#include "experiments/cost_plot.hpp"
#include "morphisms/word_definition.hpp"
#include "report/report_folder.hpp"

namespace morphic {
namespace {

using Json = nlohmann::ordered_json;

Json describe_input(const WordSpec& spec, const MorphicWord& word,
                    const std::optional<Provenance>& provenance) {
  const WordText text = spell_rules(word);
  Json entry{{"word", spec.name}, {"rules", text.rules}, {"start", text.start}};
  if (!text.coding.empty()) entry["coding"] = text.coding;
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
  /// No output may replace an input, or another output.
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
    if (spec.words.empty()) run_on(spec, nullptr, output, spec.tasks[0], inputs);
    for (std::size_t i = 0; i < spec.words.size(); ++i) {
      const WordSpec& word = spec.words[i];
      output.word = word.name;
      output.header = csv.empty();
      attempt(spec.name + ", for " + quote(word.name),
              [&] { run_on(spec, &word, output, spec.tasks[i], inputs); });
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

  /// The word, if there is one, is added to the manifest's `inputs`.
  void run_on(const OutputSpec& spec, const WordSpec* word, const TableOutput& output, const Task& task,
              Json& inputs) {
    const std::string part = word == nullptr ? spec.name : spec.name + ", for " + quote(word->name);
    Request request{
        task.arguments,
        {spec.engine, budget_},
        output,
        [&](std::string_view /*kind*/, const std::string& note) { options_->note(part + ": " + note); }};
    if (word != nullptr) {
      const MorphicWord made = word->make(budget_, request.notes());
      request.subject = spec.length ? Subject(made, *spec.length) : made;
    }
    try {
      task.write(request);
    } catch (const LimitError&) {
      outcome_.agreed = outcome_.agreed && request.code != exit_disagreed;
      throw;
    }
    outcome_.agreed = outcome_.agreed && request.code != exit_disagreed;
    if (word != nullptr)
      inputs.push_back(describe_input(*word, *request.subject->word(), request.provenance));
  }

  void write_plot(const OutputSpec& spec) {
    Json inputs = Json::array();
    Plot plot = spec.draw ? Plot() : cost_plot(spec);
    if (spec.draw)
      run_on(spec, &spec.words.front(), {}, {.write = [&](Request& request) { plot = spec.draw(request); }},
             inputs);
    if (plot.has_data()) {
      const SavedPlot saved = save_plot(plot, spec.name, options_->folder, options_->plot_folder, budget_);
      if (plot_problems_.insert(saved.problem).second) options_->note(saved.problem);
      outputs_.push_back({{"file", spec.name + ".csv"}, {"plot", spec.kind}, {"words", inputs}});
      if (!saved.problem.empty()) budget_.check("drawing");
    } else {
      options_->note("the plot " + quote(spec.name) + " is left out, since it would have no points");
    }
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
