#include "morphic/measure/constants.hpp"

#include <algorithm>
#include <numeric>

#include "core/format.hpp"
#include "measure/limit_search.hpp"
#include "morphic/core/error.hpp"
#include "structure/periodicity.hpp"
#include "text/letter_counts.hpp"

namespace morphic {
namespace {

constexpr std::size_t max_digits = 10'000;
/// Beyond this degree, closed forms of frequencies fill pages and take minutes.
constexpr std::size_t largest_printed_degree = 12;

/// Whether no letter's coding begins another's. Different factors of one length then keep different images,
/// so superlinear complexity stays so.
bool is_prefix_code(const MorphicWord& word, const Word& letters) {
  const auto& coding = word.coding();
  if (!coding) return true;
  std::vector<Word> images;
  for (const Letter letter : letters) images.push_back(coding->image(letter));
  std::ranges::sort(images);
  return std::ranges::adjacent_find(images, [](const Word& a, const Word& b) {
           return std::ranges::mismatch(a, b).in1 == a.end();
         }) == images.end();
}

void add_limits(const MorphicWord& word, std::size_t digits, Effort effort, const MeasureOptions& options,
                ConstantsSearch& result) {
  const bool periodic = word.eventual_period().has_value();
  const bool superlinear = result.growth->superlinear && is_prefix_code(word, result.growth->letters);
  const bool unbounded = !result.unbounded_powers.empty();
  std::array<Constant, 4> limits;
  if (!periodic && !(superlinear && unbounded))
    limits = measure_limits(word, digits, effort, !superlinear, !unbounded, options, result);

  for (const auto& [quantity, limit] :
       {std::pair("complexity_limsup", &limits.at(0)), {"complexity_liminf", &limits.at(1)}}) {
    if (periodic) *limit = exact_constant(quantity, Algebraic(), digits, Status::proved);
    if (!periodic && superlinear)
      *limit = infinite_constant(quantity, "the complexity is superlinear, by Pansiot's classification");
  }
  if (unbounded) {
    const Word& root = result.unbounded_powers.front();
    const std::string reason = fmt::format(
        "all powers of {} are factors",
        root.size() <= 40 ? word.alphabet().spell(root) : fmt::format("a word of {} letters", root.size()));
    limits[2] = infinite_constant("critical_exponent", reason);
    limits[3] = infinite_constant("asymptotic_critical_exponent", reason);
  }
  result.constants.insert(result.constants.end(), limits.begin(), limits.end());
}

void add_frequencies(const Alphabet& alphabet, const std::optional<std::vector<Algebraic>>& weights,
                     std::size_t digits, Status status, std::vector<Constant>& constants) {
  const Algebraic total =
      weights ? std::accumulate(weights->begin(), weights->end(), Algebraic()) : Algebraic();
  for (std::size_t letter = 0; letter < alphabet.size(); ++letter) {
    std::string quantity = "frequency_" + alphabet.name(static_cast<Letter>(letter));
    if (!weights) {
      constants.push_back({std::move(quantity), "", "", "", Status::observed,
                           "the fastest-growing parts of the word differ in composition, so letter "
                           "frequencies need not exist"});
    } else if (total.field_degree() > largest_printed_degree) {
      constants.push_back({std::move(quantity),
                           place_point(scaled_quotient((*weights)[letter], total, digits), digits), "", "",
                           status, ""});
    } else {
      constants.push_back(exact_constant(std::move(quantity), (*weights)[letter] / total, digits, status));
    }
  }
}

void add_finite_constants(const Subject& subject, std::size_t digits, const MeasureOptions& options,
                          ConstantsSearch& result) {
  if (subject.length() == 0) throw InputError("the empty word has no constants; give a length of 1 or more");
  const Sample& sample = result.sample.emplace(take_sample(subject, 0, options));
  const Run run = highest_run(sample).value_or(Run{1, 1, 0});
  result.constants.push_back(exact_constant("critical_exponent", Algebraic(Fraction{run.length, run.period}),
                                            digits, Status::observed));
  std::vector<Algebraic> weights;
  for (const Integer& count : letter_counts(subject.text(0, options.budget), options.budget))
    weights.emplace_back(count);
  add_frequencies(subject.alphabet(), weights, digits, Status::observed, result.constants);
}

}  // namespace

Constant exact_constant(std::string quantity, const Algebraic& value, std::size_t digits, Status status) {
  return {std::move(quantity),
          decimal_expansion(value, digits),
          value.closed_form(),
          format_polynomial(value.minimal_polynomial()),
          status,
          ""};
}

Constant infinite_constant(std::string quantity, std::string reason) {
  return {std::move(quantity), "inf", "inf", "", Status::proved, std::move(reason)};
}

const Constant* ConstantsSearch::find(std::string_view quantity) const {
  const auto found = std::ranges::find(constants, quantity, &Constant::quantity);
  return found == constants.end() ? nullptr : &*found;
}

ConstantsSearch search_constants(const Subject& subject, std::size_t digits, Effort effort,
                                 const MeasureOptions& options) {
  if (digits > max_digits)
    throw LimitError(
        fmt::format("constants are given to at most {} decimal places", format_count(max_digits)));
  ConstantsSearch result;
  const auto& word = subject.word();
  if (!word || subject.length()) {
    add_finite_constants(subject, digits, options, result);
    return result;
  }
  const Growth& growth = result.growth.emplace(analyze_growth(*word));
  result.unbounded_powers = unbounded_powers(*word, options.budget);
  result.constants.push_back(exact_constant("growth_rate", growth.rate, digits, Status::proved));
  const auto weights = frequency_weights(*word, options.budget);
  add_limits(*word, digits, effort, options, result);
  add_frequencies(word->alphabet(), weights, digits, Status::proved, result.constants);
  if (result.stopped) throw UnfinishedConstants(*result.stopped, result.constants);
  return result;
}

std::vector<Constant> find_constants(const Subject& subject, std::size_t digits,
                                     const MeasureOptions& options) {
  return search_constants(subject, digits, Effort::thorough, options).constants;
}

}  // namespace morphic
