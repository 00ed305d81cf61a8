#include "experiments/survey_words.hpp"

#include <algorithm>
#include <random>
#include <set>

#include "built_words/word_expression.hpp"
#include "catalogue/catalogue.hpp"
#include "core/format.hpp"
#include "core/text_input.hpp"
#include "morphic_words/pansiot_pisot_growth.hpp"
#include "morphisms/fixed_point.hpp"
#include "morphisms/numerals.hpp"
#include "morphisms/word_definition.hpp"
#include "readers/rules_file.hpp"

namespace morphic {
namespace {

class FamilyLister {
 public:
  FamilyLister(const Family& family, Budget budget) : family_(&family), budget_(std::move(budget)) {}

  std::vector<WordSpec> list() {
    if (family_->sample) {
      draw(*family_->sample);
    } else {
      std::ranges::for_each(family_->letters, [&](std::size_t letters) { enumerate(letters); });
    }
    return std::move(words_);
  }

 private:
  [[noreturn]] static void fail_too_many() {
    throw LimitError(fmt::format("a survey may have at most {} morphisms; take a `sample` of the family",
                                 format_count(max_survey_words)));
  }

  void enumerate(std::size_t letters) {
    Integer per_letter = 0;
    for (unsigned length = 1; length <= family_->max_image; ++length)
      per_letter += pow(Integer(letters), length);
    const Integer total = pow(per_letter, static_cast<unsigned>(letters));
    if (total > max_survey_words) fail_too_many();
    for (std::uint64_t number = 0; number < total; ++number) {
      // Each image is a digit of the number, and is itself a number in bijective base `letters`.
      std::vector<Word> images(letters);
      for (std::uint64_t letter = letters, rest = number; letter-- > 0; rest /= saturate(per_letter)) {
        for (std::uint64_t code = rest % saturate(per_letter) + 1; code > 0; code = (code - 1) / letters) {
          images[letter].insert(images[letter].begin(), static_cast<Letter>((code - 1) % letters));
        }
      }
      consider(std::move(images), false);
    }
  }

  void draw(std::size_t count) {
    if (count > max_survey_words) fail_too_many();
    // Distributions differ between standard libraries, so none is used.
    std::mt19937 random(family_->seed);
    for (std::size_t misses = 0; words_.size() < count;) {
      const std::size_t letters = family_->letters[random() % family_->letters.size()];
      std::vector<Word> images(letters);
      for (Word& image : images) {
        image.resize(1 + random() % family_->max_image);
        for (Letter& letter : image) letter = static_cast<Letter>(random() % letters);
      }
      misses = consider(std::move(images), true) ? 0 : misses + 1;
      if (misses > 20'000)
        throw InputError(
            fmt::format("the family seems to have only {} words; take a smaller `sample`", words_.size()));
    }
  }

  /// Renaming makes any start letter 0, so that is the only one tried.
  bool consider(std::vector<Word> images, bool must_use_all_letters) {
    budget_.check("listing the family");
    const Alphabet alphabet = numerals(images.size());
    const Morphism morphism(alphabet, alphabet, std::move(images));
    const std::vector<bool> used = reachable_from(letter_graph(morphism), {0});
    if (must_use_all_letters && std::find(used.begin(), used.end(), false) != used.end()) return false;
    try {
      choose_fixed_point(morphism, 0);
    } catch (const InputError&) {
      return false;
    }
    if (!seen_.insert(renaming_invariant(morphism, 0, std::nullopt)).second) return false;
    if (family_->primitive || family_->pisot) {
      const Growth growth = analyze_growth(MorphicWord(morphism, 0, std::nullopt, budget_));
      if (!growth.primitive || (family_->pisot && !growth.pisot)) return false;
    }
    const std::string rules = replace_all(to_string(morphism), ", ", " ");
    words_.push_back({rules, rules, "0"});
    return true;
  }

  const Family* family_;
  Budget budget_;
  std::set<std::vector<int>> seen_;
  std::vector<WordSpec> words_;
};

std::vector<WordSpec> words_in_file(const std::filesystem::path& path, const Warn& note,
                                    const Budget& budget) {
  const std::string text = read_text(path);
  std::vector<WordSpec> words;
  std::set<std::vector<int>> seen;
  std::size_t duplicates = 0;
  for (const std::string_view raw : lines_of(text)) {
    budget.check("reading the morphisms");
    const std::string line(without_comment(raw));
    if (line.find_first_not_of(",;\t\"\x1a") == std::string::npos)
      continue;  // A spreadsheet's empty row is skipped too.
    if (words.size() == max_survey_words)
      throw LimitError(fmt::format("a survey may have at most {} morphisms", format_count(max_survey_words)));
    try {
      const auto of_line = [&](const std::string& each) { note("for " + quote(line) + ": " + each); };
      const WordExpression expression(line, of_line);
      const auto [morphism, start, coding, hides_letters] = from_one_letter(expression.source());
      const Letter seed =
          choose_fixed_point(morphism, start.empty() ? std::nullopt : std::optional(start[0])).seed;
      if (!expression.has_steps() && !seen.insert(renaming_invariant(morphism, seed, coding)).second) {
        ++duplicates;
        continue;
      }
    } catch (const Error&) {
      budget.check("reading the morphisms");  // The word's own row gives any other reason.
    }
    words.push_back({line, line});
  }
  if (words.empty())
    throw InputError(quote(path.native()) + " holds no morphisms; write one a line, such as 0->01,1->10");
  if (duplicates > 0)
    note(
        fmt::format("left out {} of the file's words, which repeat earlier ones up to renaming", duplicates));
  return words;
}

}  // namespace

std::vector<WordSpec> survey_words(const SurveySpec& survey, const Warn& note, const Budget& budget) {
  return survey.family ? FamilyLister(*survey.family, budget).list()
                       : words_in_file(survey.file, note, budget);
}

}  // namespace morphic
