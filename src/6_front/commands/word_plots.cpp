#include "commands/word_plots.hpp"

#include <algorithm>
#include <cmath>

#include "catalogue/catalogue.hpp"
#include "core/format.hpp"
#include "measures/constants_search.hpp"
#include "morphisms/normal_form.hpp"
#include "morphisms/word_definition.hpp"
#include "output/findings.hpp"

namespace morphic {
namespace {

const ConstantRow* finite_constant(const ConstantRows& constants, Quantity quantity) {
  const ConstantRow* row = constants.find(quantity);
  return row != nullptr && row->is_finite() ? row : nullptr;
}

}  // namespace

double to_double(const Fraction& value) {
  return (value.numerator * power_of_ten(15) / value.denominator).convert_to<double>() / 1e15;
}

void add_level(Plot& plot, const ConstantRows& constants, Quantity quantity, std::string_view name) {
  const ConstantRow* constant = finite_constant(constants, quantity);
  if (constant == nullptr) return;
  const bool is_short = !constant->exact.empty() && constant->exact.size() <= 24;
  const std::string value = is_short ? constant->exact : shorten(constant->value, 13);
  plot.series.push_back({fmt::format("{} = {} ({})", name, value, to_string(constant->status)),
                         Series::Style::level,
                         {{0, std::stod(constant->value.substr(0, 20))}}});
}

std::string with_status(std::string_view name, Status status) {
  return fmt::format("{} ({})", name, to_string(status));
}

std::string title_of(const Subject& subject) {
  const auto& word = subject.word();
  const auto& length = subject.length();
  if (!word) return fmt::format("a word of {} letters", format_count(length.value_or(0)));
  const CatalogueWord* entry = find_in_catalogue(*word);
  const auto [rules, start, coding] = spell_rules(*word);
  const OwnRules& own = own_rules(*word);
  std::string name = rules.size() > 48 ? fmt::format("a morphism on {} letters", own.images.size()) : rules;
  if (!coding.empty()) name += ", coded";
  if (entry != nullptr) name = entry->name;
  if (!own.built_as.empty()) name = shorten(own.built_as, 60);
  return length ? fmt::format("{}, first {} letters", name, format_count(*length)) : name;
}

ConstantRows plotted_constants(const Subject& subject, std::size_t digits, const Budget& budget) {
  return search_constants(subject, digits, Effort::quick, {Engine::automatic, budget}).constants;
}

Plot ratio_plot(const Subject& subject, const ComplexityTable& table, const Integer& last,
                const ConstantRows& constants, const std::optional<Formula>& formula) {
  Plot plot{"Complexity of " + title_of(subject), {"factor length n", true}, {"complexity(n) / n"}};
  plot.caption = "The number of distinct factors of length n, divided by n.";
  Series curve{with_status("complexity(n) / n", table.provenance().status(last)),
               formula ? Series::Style::points : Series::Style::line};
  Series proved{with_status("formula", Status::proved), Series::Style::line};
  const Integer first = last >= 10'000 ? 10 : 1;  // The first ratios would flatten the rest.
  if (last <= first) return plot;
  const Integer factor(std::llround(std::pow(10, std::min(log10_of(last) / 300, 9.0)) * 1e6));
  const auto add = [&](const Integer& n) {
    curve.points.emplace_back(log10_of(n), to_double({table.row(n).complexity, n}));
    if (formula) proved.points.emplace_back(log10_of(n), to_double({formula->complexity(n), n}));
  };
  table.for_each_piece(first, last, [&](const ComplexityPiece& piece) {
    // The ratio is a hyperbola on each piece, so a wide piece needs points between its ends.
    for (Integer n = piece.from; n < piece.to; n = std::max(n + 1, n * factor / 1'000'000)) add(n);
  });
  add(last);
  plot.series.push_back(std::move(curve));
  if (formula) {
    plot.series.push_back(std::move(proved));
    plot.caption += " The points are measured, and the line is the formula.";
  }
  add_level(plot, constants, Quantity::complexity_limsup, "limsup");
  add_level(plot, constants, Quantity::complexity_liminf, "liminf");
  return plot;
}

Plot right_special_plot(const Subject& subject, const ComplexityTable& table, const Integer& last) {
  Plot plot{"Right-special factors of " + title_of(subject),
            {"factor length n", true},
            {"right-special factors", false, true}};
  plot.caption = "How many factors of length n can be followed by more than one letter.";
  if (last <= 1) return plot;
  const auto& word = subject.word();
  const CatalogueWord* entry = word && !subject.length() ? find_in_catalogue(*word) : nullptr;
  if (entry != nullptr && entry->complexity && entry->complexity->corners) {
    const PublishedComplexity& formula = *entry->complexity;
    const auto slope = [&](const Integer& n) { return formula.value(n + 1) - formula.value(n); };
    const std::vector<Integer> corners = formula.corners(last);
    Series bands{fmt::format("steeper intervals in {}", formula.source), Series::Style::bands};
    for (std::size_t i = 0; i + 1 < corners.size(); ++i) {
      const bool steeper =
          corners[i] >= formula.holds_from && corners[i] < last && slope(corners[i]) > slope(corners[i + 1]);
      if (steeper) bands.points.emplace_back(log10_of(corners[i]), log10_of(std::min(last, corners[i + 1])));
    }
    plot.series.push_back(std::move(bands));
  }
  Series steps{with_status("measured", table.provenance().status(last + 1)), Series::Style::line};
  std::vector<Integer> lengths = table.breakpoints();
  std::erase_if(lengths, [&](const Integer& n) { return n <= 1 || n >= last; });
  lengths.push_back(last);
  steps.points.emplace_back(0, table.row(1).right_special.convert_to<double>());
  for (const Integer& n : lengths) {
    const double before = steps.points.back().second;
    const auto count = table.row(n).right_special.convert_to<double>();
    if (count != before || n == last)
      steps.points.insert(steps.points.end(), {{log10_of(n), before}, {log10_of(n), count}});
  }
  plot.series.push_back(std::move(steps));
  return plot;
}

Plot exponent_plot(const Subject& subject, const std::vector<Repetition>& rows, const Integer& last,
                   const ConstantRows& constants) {
  Plot plot{"Repetitions in " + title_of(subject), {"least period", true}, {"exponent"}};
  plot.caption = "For each period of a square, the length of its longest factor divided by the period.";
  Series points{"", Series::Style::points};
  Status status = Status::certified;
  for (const Repetition& row : rows) {
    if (row.period > last) break;
    if (!row.length) {
      plot.caption += fmt::format(" The period {} has unbounded powers, and is not drawn.", row.period);
      continue;
    }
    points.points.emplace_back(log10_of(row.period), to_double({*row.length, row.period}));
    status = std::min(status, row.status);
  }
  points.label = with_status("longest factor of each period", status);
  plot.series.push_back(std::move(points));
  add_level(plot, constants, Quantity::critical_exponent, "critical exponent");
  return plot;
}

Plot convergence_plot(const MorphicWord& word, const Integer& last, const ConstantRows& constants,
                      const MeasureOptions& options) {
  Plot plot{"Convergence of the estimates for " + title_of(word),
            {"prefix length", true},
            {"decimal places of agreement", false, true}};
  plot.caption =
      "How closely the estimate from a prefix agrees with each limit. An estimate that equals its limit in "
      "every known digit is not drawn.";
  constexpr std::array<std::pair<Quantity, const char*>, 3> quantities{
      {{Quantity::complexity_limsup, "limsup of complexity(n) / n"},
       {Quantity::complexity_liminf, "liminf of complexity(n) / n"},
       {Quantity::asymptotic_exponent, "asymptotic critical exponent"}}};
  for (const auto& quantity : quantities)
    plot.series.push_back({quantity.second, Series::Style::line_with_points});
  const bool with_exponents = finite_constant(constants, quantities[2].first) != nullptr;
  const std::size_t digits = decimal(last).size() - 1;
  for (std::size_t step = 1; step <= 10 && digits >= 20; ++step) {
    const Sample sample = take_sample(word, power_of_ten(digits * step / 10), options, Effort::thorough);
    const auto scales = measure_scales(sample, with_exponents, options.budget);
    if (!scales) continue;
    const ScaleWindow& window = scales->windows.back();
    const std::array<std::optional<Fraction>, 3> estimates{window.highest_ratio, window.lowest_ratio,
                                                           window.highest_exponent};
    for (std::size_t i = 0; i < quantities.size(); ++i) {
      const ConstantRow* limit = finite_constant(constants, quantities.at(i).first);
      if (limit == nullptr || !estimates.at(i)) continue;
      const Fraction known = parse_fraction(limit->value);
      const double places = agreement(*estimates.at(i), known);
      const bool ends = limit->number == Algebraic(known);
      if (places < (ends ? HUGE_VAL : log10_of(known.denominator) - 1))
        plot.series[i].points.emplace_back(log10_of(sample.provenance.prefix_length), places);
    }
  }
  return plot;
}

}  // namespace morphic
