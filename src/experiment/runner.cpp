#include "experiment/runner.hpp"

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>
#include <set>

#include "core/format.hpp"
#include "core/output_file.hpp"
#include "core/text_input.hpp"
#include "crosscheck/verify.hpp"
#include "measure/constants_search.hpp"
#include "numeration/registry.hpp"
#include "proof/irvine.hpp"
#include "report/measure_tables.hpp"
#include "report/report_folder.hpp"
#include "report/word_plots.hpp"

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

/// The paper's four tables, side by side.
void write_irvine(const TableOutput& output, std::size_t last, const Budget& budget) {
  std::map<std::string, std::vector<std::int64_t>> terms;
  for (const char* name : {"gut", "aa", "bb", "qq", "hh"}) terms[name] = irvine_terms(name, last + 1, budget);
  const Word letters = parse_word("kimberling").prefix(last, budget)->letters(0, last);
  const SystemPtr system = SystemRegistry(LibraryPath(), budget).get("msd_kim");
  TableWriter writer =
      output.open({{"n"}, {"representation"}, {"k"}, {"g"}, {"A"}, {"B"}, {"Q"}, {"g_mod_2"}, {"h"}});
  for (std::size_t n = 0; n <= last; ++n) {
    const auto term = [&](const char* name) { return std::to_string(terms[name][n]); };
    writer.row({std::to_string(n), fmt::format("{}", fmt::join(system->encode(n), "")),
                std::to_string(n == 0 ? 0 : letters[n - 1]), term("gut"), term("aa"), term("bb"), term("qq"),
                std::to_string(terms["gut"][n] % 2), term("hh")});
  }
  writer.finish();
}

/// From a file with the columns method,length,seconds,peak_bytes.
Plot cost_plot(const OutputSpec& spec) {
  const bool time = spec.kind == "time";
  Plot plot{time ? "Time to index a prefix" : "Peak memory to index a prefix",
            {"prefix length", true},
            {time ? "seconds" : "bytes", true}};
  const std::string text = read_text(spec.data);
  for (const std::string_view line : lines_of(text)) {
    const std::vector<std::string> cells = split_csv_line(line);
    if (trim(line).empty() || cells[0] == "method") continue;
    const auto logarithm = [&](std::size_t column) {
      const Fraction value = cells.size() == 4 ? parse_fraction(cells[column]) : Fraction{};
      if (value.numerator <= 0)
        Source{text, spec.data.native(), line}.fail(
            0, "expected method,length,seconds,peak_bytes, with positive numbers");
      return log10_of(value.numerator) - log10_of(value.denominator);
    };
    auto series = std::ranges::find(plot.series, cells[0], &Series::label);
    if (series == plot.series.end())
      series = plot.series.insert(series, {cells[0], Series::Style::line_with_points});
    series->points.emplace_back(logarithm(1), logarithm(time ? 2 : 3));
  }
  return plot;
}

class Runner {
 public:
  explicit Runner(const RunOptions& options) : options_(&options), budget_(options.budget) {}

  bool run(const Experiment& experiment) {
    if ((options_->shard || options_->merge) && !experiment.survey)
      throw InputError("--shard and --merge are for an experiment with a [survey]");
    if (const auto& spec = experiment.survey) {
      Survey survey(*spec, options_->folder, options_->note, budget_);
      if (!options_->merge)
        survey.run(options_->shard.value_or(Shard{}), options_->workers, options_->memory);
      if (options_->shard) return true;
      agreed_ = survey.merge();
      if (!options_->merge) survey.remove_journals();
      outputs_.push_back({{"file", spec->name + ".csv"},
                          {"survey", spec->measure},
                          {"words", survey.size()},
                          {"engine", "auto"}});
    }
    for (const OutputSpec& table : experiment.tables) write_table(table);
    for (const OutputSpec& plot : experiment.plots) write_plot(plot);
    const Json manifest{{"manifest_format", 1},
                        {"version", MORPHIC_VERSION},
                        {"experiment", experiment.name},
                        {"input", lines_of(experiment.text)},
                        {"outputs", outputs_}};
    write_file(options_->folder / (experiment.name + ".manifest.json"),
               manifest.dump(2, ' ', false, Json::error_handler_t::replace) + "\n");
    return agreed_;
  }

 private:
  void write_table(const OutputSpec& spec) {
    Json inputs = Json::array();
    const std::string csv = capture_csv([&](TableOutput output) {
      if (spec.kind == "irvine") write_irvine(output, saturate(spec.to), budget_);
      for (const WordSpec& word_spec : spec.words) {
        const MorphicWord word = word_spec.make(budget_);
        output.word = word_spec.name;
        inputs.push_back(describe_input(word_spec, word, write_measure(spec, word, output)));
        output.header = false;
      }
    });
    write_file(options_->folder / (spec.name + ".csv"), csv);
    outputs_.push_back({{"file", spec.name + ".csv"}, {"measure", spec.kind}, {"words", inputs}});
  }

  std::optional<Provenance> write_measure(const OutputSpec& spec, const MorphicWord& word,
                                          TableOutput output) {
    const Subject subject = spec.length ? Subject(word, *spec.length) : Subject(word);
    const MeasureOptions options{spec.engine, budget_};
    if (spec.kind == "verify") {
      std::vector<Check> checks;
      verify(
          word, [&](const Check& check) { checks.push_back(check); }, budget_);
      write_checks(output, checks);
      agreed_ = agreed_ && !any_disagreement(checks);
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
    const ComplexityTable table = measure_complexity(subject, spec.to, options);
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
  bool agreed_ = true;
  std::set<std::string> plot_problems_{""};
};

}  // namespace

bool run_experiment(const Experiment& experiment, const RunOptions& options) {
  return Runner(options).run(experiment);
}

}  // namespace morphic
