#include "crosscheck/analysis.hpp"

#include "core/format.hpp"
#include "crosscheck/published.hpp"

namespace morphic {
namespace {

constexpr std::size_t shown_digits = 20;

}  // namespace

Analysis analyze(const Subject& subject, const MeasureOptions& options) {
  ConstantsSearch search = search_constants(subject, shown_digits, Effort::quick, options);
  const auto& word = subject.word();
  Sample& sample =
      search.sample
          ? *search.sample
          : search.sample.emplace(take_sample(subject, power_of_ten(60) + 1, options, Effort::quick));

  Integer last =
      subject.length().value_or(std::max<Integer>(sample.provenance.certified_length.value_or(0) - 1, 20));
  if (!subject.length() && last > 1000) last = power_of_ten(decimal(last).size() - 1);
  ComplexityTable complexity = complexity_of(sample, last, options.budget);
  const Integer max_period =
      subject.length() ? last / 2 : (search.scales ? search.scales->windows.back().to : last / 2);
  std::vector<Repetition> repetitions = repetitions_of(sample, subject, max_period, search.unbounded_powers);

  const CatalogueWord* entry = word && !subject.length() ? find_in_catalogue(*word) : nullptr;
  std::vector<Check> published;
  if (entry != nullptr) {
    published = compare_with_published_constants(*entry, search.constants);
    if (const auto& formula = entry->complexity) {
      published.insert(published.begin(), compare_with_formula(*formula, complexity));
      if (published.front().verdict == Verdict::disagree) {  // the table loses its certificate
        sample.provenance.certified_length = 0;
        complexity = complexity_of(sample, last, options.budget);
        search.scales.reset();
      }
    }
  }
  return {subject,
          options,
          std::move(search),
          complexity,
          std::move(repetitions),
          max_period,
          std::move(published)};
}

}  // namespace morphic
