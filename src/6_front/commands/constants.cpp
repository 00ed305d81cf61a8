#include <set>

#include "commands/command.hpp"
#include "commands/constant_table.hpp"
#include "commands/word_plots.hpp"
#include "core/format.hpp"
#include "crosschecks/verify.hpp"
#include "measures/further_constants.hpp"

namespace morphic {
namespace {

std::string note_of(const ConstantRow& row, const Subject& subject, Spelling spelling, const Budget& budget) {
  if (!row.attained_by || spelling == Spelling::abbreviated) return row.note;
  const auto& [from, to] = *row.attained_by;
  return row.note.substr(0, row.note.find(": ") + 2) +
         FactorSpeller(subject.text(to, budget), spelling, budget)(from, to - from);
}

/// The constants that automata prove take the place of the others.
void prove_by_automata(Request& request, std::size_t digits, ConstantRows& rows) {
  try {
    WordProofs proofs(*request.subject->word(), request.budget());
    for (const ConstantRow& proved : proved_constants(proofs, digits)) {
      if (adopt(proved, rows).verdict == Verdict::disagree) request.raise_code(exit_disagreed);
      if (proved.value.empty()) request.note(proved.quantity + " is not proved by automata: " + proved.note);
    }
  } catch (const InputError& reason) {
    request.note(std::string("automata cannot prove the limits: ") + reason.what());
  }
}

Job prepare_constants(const Arguments& arguments, const Length& length) {
  const std::size_t digits = saturate(arguments.natural("--digits").value_or(30));
  const bool prove = arguments.has("--prove");
  const bool all = arguments.has("--all");
  const Spelling spelling = read_spelling(arguments);
  if (prove && length)
    throw InputError("--prove is for an infinite word; leave out --length, --level and --file");
  return [=](Request& request) {
    ConstantRows rows;
    const auto write = [&] {
      if (!rows.empty()) write_constants(request.output, rows);
      std::set<std::string> noted{""};
      for (const ConstantRow& row : rows) {
        if (noted.insert(row.note).second)
          request.note(row.quantity + ": " + note_of(row, *request.subject, spelling, request.budget()));
      }
    };
    try {
      ConstantsSearch search = search_constants(*request.subject, digits, Effort::thorough, request.options);
      rows = std::move(search.constants);
      if (search.theorem) request.provenance = Provenance{Engine::formula};
      if (search.sample) request.provenance = std::exchange(search.sample, std::nullopt)->provenance;
      if (prove) prove_by_automata(request, digits, rows);
      for (const Quantity quantity : std::span(further_quantities).first(all ? further_quantities.size() : 0))
        rows.push_back(
            further_constant(quantity, *request.subject, digits, Effort::thorough, request.options));
    } catch (const LimitError& error) {
      if (const auto* unfinished = dynamic_cast<const UnfinishedConstants*>(&error)) rows = *unfinished->rows;
      if (!rows.empty()) request.note("the rows are those found before the limit below");
      write();
      throw;
    }
    write();
  };
}

/// A closed form in t leaves t's definition to the growth rate's line.
std::string short_form(const ConstantRow& row, const ConstantRow* rate) {
  if (rate == nullptr || !row.number || rate->number->field_degree() <= 2 ||
      row.number->field_polynomial() != rate->number->field_polynomial())
    return row.exact;
  return row.number == rate->number ? "t, largest root of " + rate->minimal_polynomial
                                    : row.number->closed_form(false);
}

std::string constant_text(const ConstantRow& row, const Analysis& analysis) {
  std::string text = row.value;
  if (!row.is_finite()) {
    text += (text.empty() ? "" : ": ") + row.note;
  } else if (row.exact != row.value) {
    const std::string exact = short_form(row, analysis.search.constants.find(Quantity::growth_rate));
    text = exact.empty() || exact.size() > 60 ? text : fmt::format("{:<23} = {}", text, exact);
  }
  if (row.is_finite() && row.status == Status::observed && !analysis.subject.length())
    text += row.kind == Quantity::palindromic_defect ? " or more" : " (fitted)";
  return text;
}

void describe_constants(const Analysis& analysis, Report& report) {
  constexpr std::size_t most_rows = 11;
  const std::map<Quantity, std::string> labels{{Quantity::complexity_limsup, "limsup p(n)/n"},
                                               {Quantity::complexity_liminf, "liminf p(n)/n"},
                                               {Quantity::asymptotic_exponent, "asymptotic exponent"}};
  auto& lines = report.section(Report::constants, "Constants", true);
  for (const ConstantRow& row : analysis.search.constants) {
    if (lines.size() >= most_rows && report.spelling != Spelling::whole) {
      lines.push_back({"...", "`morphic constants` lists the other frequencies"});
      break;
    }
    lines.push_back({labels.contains(row.kind) ? labels.at(row.kind) : replace_all(row.quantity, "_", " "),
                     constant_text(row, analysis), text_of(row.status)});
    if (row.kind == Quantity::critical_exponent && row.method == "formula")
      lines.push_back(
          {"", report.fitted(note_of(row, analysis.subject, report.spelling, analysis.options.budget))});
  }
}

void describe_estimates(const Scales& scales, Report& report) {
  auto& lines =
      report.section(Report::estimates, "Running estimates: highest p(n)/n, lowest p(n)/n, highest exponent");
  const auto digits = [](const Fraction& value) { return decimal_expansion(Algebraic(value), 18); };
  for (const ScaleWindow& window : scales.windows) {
    const auto edge = [](const Integer& n) {
      return n >= 1'000'000 && n == power_of_ten(decimal(n).size() - 1)
                 ? fmt::format("10^{}", decimal(n).size() - 1)
                 : format_count(n);
    };
    lines.push_back({edge(window.from) + " to " + edge(window.to),
                     std::string(trim(fmt::format(
                         "{:<22} {:<22} {}", digits(window.highest_ratio), digits(window.lowest_ratio),
                         window.highest_exponent ? digits(*window.highest_exponent) : ""))),
                     text_of(Status::certified)});
  }
}

void report_constants(const Analysis& analysis, Report& report) {
  describe_constants(analysis, report);
  const auto write = [&](const TableOutput& out) { write_constants(out, analysis.search.constants); };
  report.tables.insert(
      {Report::constants, {"constants", write, "Constants, with their minimal polynomials", write}});
  if (!analysis.search.scales) return;
  describe_estimates(*analysis.search.scales, report);
  if (analysis.options.engine == Engine::suffix_array ||
      !unbounded_powers(*analysis.subject.word(), analysis.options.budget).empty())
    return;
  // The analysis keeps 20 places, which prefixes of 10^20 letters already reach.
  report.plots.emplace_back("convergence", [&] {
    return convergence_plot(*analysis.subject.word(), analysis.up_to(20), analysis.search.constants,
                            analysis.options);
  });
}

void report_further_constants(const Analysis& analysis, Report& report) {
  for (const Quantity quantity : further_quantities) {
    const ConstantRow row = further_constant(quantity, analysis.subject, 20, Effort::quick, analysis.options);
    if (analysis.subject.length() && row.value.empty()) continue;
    report.further_lines().push_back(
        {replace_all(row.quantity, "_", " "), constant_text(row, analysis), text_of(row.status)});
  }
}

Plot draw_convergence(Request& request, const Integer& last) {
  const std::size_t digits = std::min<std::size_t>(3 * decimal(last).size(), 9000);
  return convergence_plot(*request.subject->word(), last,
                          plotted_constants(*request.subject, digits, request.budget()), request.options);
}

}  // namespace

Command constants_command() {
  return {"constants",
          "Growth rate, limits of complexity(n)/n, critical exponent and letter frequencies",
          {"morphic constants kimberling --digits 100", "morphic constants '0->0111,1->0'",
           "morphic constants tribonacci --all", "morphic constants tribonacci --prove"},
          {{"--digits", "D", "Decimal places, where that many can be trusted. Default: 30."},
           {"--all", "", "Add the recurrence quotient, the balance and the palindromic defect."},
           {"--prove", "", "Also derive the limits from automata, as an independent proof."},
           whole_option("Print the whole factor that attains the critical exponent.")},
          prepare_constants,
          report_constants,
          {{"convergence", draw_convergence}},
          Command::Takes::any_word,
          {},
          report_further_constants};
}

}  // namespace morphic
