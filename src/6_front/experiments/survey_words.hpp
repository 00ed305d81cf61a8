// This header lists a survey's words in a fixed order, and only once up to the names of their letters.
#pragma once

#include <vector>

#include "core/source.hpp"
#include "experiments/experiment.hpp"

namespace morphic {

constexpr std::size_t max_survey_words = 2'000'000;

/// A line of a file that is no word stays in the list, to get a row that says so.
std::vector<WordSpec> survey_words(const SurveySpec& survey, const Warn& note, const Budget& budget);

}  // namespace morphic
