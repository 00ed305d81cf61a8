#include "bispecial_factors/occurrence_search.hpp"

#include <algorithm>

#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic::bispecial {

RunLengthText::RunLengthText(Runs word, std::size_t letters, StepLimit& steps)
    : word_(std::move(word)), steps_(&steps), runs_of_(letters + 1) {
  constexpr std::uint64_t most_letters = std::uint64_t{1} << 46U;
  if (length_of(word_) > most_letters) throw LimitError("its runs are too long to search for returns");
  steps.spend(word_.size());
  for (const auto& [letter, count] : word_) {
    runs_of_[letter].push_back(counts_.size());
    runs_of_.back().push_back(counts_.size());
    counts_.push_back(saturate(count));
  }
}

ParikhVector RunLengthText::parikh_between(const Occurrence& first, const Occurrence& second) const {
  ParikhVector counts(runs_of_.size() - 1);
  steps_->spend((second.run - first.run + counts.size()) / 8);
  for (std::size_t run = first.run; run < second.run; ++run) counts[word_[run].letter] += counts_[run];
  counts[word_[second.run].letter] += second.offset;
  counts[word_[first.run].letter] -= first.offset;
  return counts;
}

bool RunLengthText::is_primitive_between(const Occurrence& first, const Occurrence& second) const {
  if (first.run == second.run) return second.offset == first.offset + 1;
  steps_->spend(second.run - first.run);
  // A conjugate that starts with a whole run is a power just if its list of runs is.
  Runs cyclic(&word_[first.run + 1], &word_[second.run]);
  append(cyclic, {word_[second.run].letter, second.offset});
  append(cyclic, {word_[first.run].letter, counts_[first.run] - first.offset});
  if (cyclic.size() == 1) return cyclic[0].count == 1;
  for (std::size_t period = 2; 2 * period <= cyclic.size(); ++period) {
    const auto rest = std::span(cyclic).subspan(period);
    if (cyclic.size() % period == 0 && std::equal(rest.begin(), rest.end(), cyclic.begin())) return false;
  }
  return true;
}

void RunLengthText::add(std::size_t first, std::uint64_t offset, std::size_t last, std::uint64_t rest,
                        std::vector<Occurrence>& found) const {
  if ((offset == 0 && first == 0) || (rest == 0 && last + 1 == word_.size())) return;
  found.push_back({first,
                   offset,
                   {word_[offset > 0 ? first : first - 1].letter, word_[rest > 0 ? last : last + 1].letter}});
}

std::vector<RunLengthText::Occurrence> RunLengthText::occurrences(const Runs& factor) const {
  const std::vector<std::size_t>& runs = factor.empty() ? runs_of_.back() : runs_of_[factor[0].letter];
  steps_->spend(1 + runs.size() / 2);
  std::vector<Occurrence> found;
  const std::uint64_t head = factor.empty() ? 0 : saturate(factor[0].count);
  for (const std::size_t run : runs) {
    if (run + factor.size() > word_.size() || counts_[run] < head) continue;
    const std::uint64_t spare = counts_[run] - head;
    if (factor.size() <= 1) {
      for (std::uint64_t offset = 0; offset < spare + factor.size();
           offset = offset == 1 && spare > 3 ? spare - 1 : offset + 1)
        add(run, offset, run, spare - offset, found);
      continue;
    }
    const std::size_t last = run + factor.size() - 1;
    if (std::equal(factor.begin() + 1, factor.end() - 1, &word_[run + 1]) &&
        word_[last].letter == factor.back().letter && word_[last].count >= factor.back().count)
      add(run, spare, last, counts_[last] - saturate(factor.back().count), found);
  }
  return found;
}

Runs expanded(Runs word, const SAdicRepresentation& s_adic, std::size_t k, std::size_t height,
              StepLimit& steps) {
  for (std::size_t level = k + height; level-- > k;) {
    Runs below;
    for (const auto& [letter, count] : word)
      append_copies(below, s_adic[level].return_word(letter), count, steps);
    word = std::move(below);
  }
  append(word, s_adic[k].marker);
  return word;
}

}  // namespace morphic::bispecial
