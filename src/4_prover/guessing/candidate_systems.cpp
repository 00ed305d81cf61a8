#include "guessing/candidate_systems.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "core/format.hpp"
#include "first_order_logic/library.hpp"
#include "guessing/fixed_point_search.hpp"
#include "morphic/guess/morphism.hpp"
#include "morphic/word/notes.hpp"
#include "morphisms/numerals.hpp"

namespace morphic {
namespace {

constexpr std::size_t most_values = 20;

std::size_t count_values(const std::vector<std::int64_t>& values) {
  return std::set(values.begin(), values.end()).size();
}

/// The letters are the ranks of the terms if those take few values, or else of their differences or signs.
Word as_letters(const std::vector<std::int64_t>& terms) {
  constexpr std::ptrdiff_t most_read = 20'000;
  std::vector<std::int64_t> values(terms.begin(), terms.begin() + std::min(std::ssize(terms), most_read));
  if (count_values(values) > most_values) {
    std::adjacent_difference(values.begin(), values.end(), values.begin());
    values.erase(values.begin());
  }
  if (count_values(values) > most_values) {
    for (std::int64_t& value : values) value = value > 0 ? 1 : 0;
  }
  const std::set distinct(values.begin(), values.end());
  Word word;
  word.reserve(values.size());
  for (const std::int64_t value : values)
    word.push_back(static_cast<Letter>(std::distance(distinct.begin(), distinct.find(value))));
  return word;
}

/// Where a definition starts is a matter of taste, so the word may gain or lose a letter or two in front.
std::vector<MorphicWord> words_in_terms(const std::vector<std::int64_t>& terms, const Budget& budget) {
  const Word word = as_letters(terms);
  const std::size_t letters = std::set(word.begin(), word.end()).size();
  std::vector<MorphicWord> words;
  if (letters < 2) return words;
  for (std::ptrdiff_t skipped = 0; skipped <= 2; ++skipped) {
    if (auto found = guess_morphism(
            *make_text(numerals(letters), {word.begin() + skipped, word.end()}, budget), budget))
      words.push_back(std::move(*found));
  }
  for (std::size_t front = 0; front < letters * (letters + 1); ++front) {
    Word longer{static_cast<Letter>(front % letters)};
    if (front >= letters) longer.push_back(static_cast<Letter>(front / letters - 1));
    longer.insert(longer.end(), word.begin(), word.end());
    if (const auto fit =
            fit_fixed_point(longer, {letters, std::min<std::size_t>(word.size() / 4, 100), 100'000}, budget))
      words.emplace_back(Morphism(numerals(letters), numerals(letters), fit->images), 0, std::nullopt,
                         budget);
  }
  std::erase_if(words, [](const MorphicWord& each) { return each.eventual_period().has_value(); });
  return words;
}

/// Writes the smallest morphism that has this system.
std::string rules_of(const System& system) {
  const Automaton& valid = system.ranking().valid();
  if (valid.size() > Alphabet::max_size) return "a large morphism";
  std::vector<Word> images(valid.size());
  for (State state = 0; state < valid.size(); ++state) {
    for (const Transition& transition : valid.from(state))
      images[state].push_back(static_cast<Letter>(transition.target));
  }
  return to_string(Morphism(numerals(valid.size()), numerals(valid.size()), images));
}

}  // namespace

std::string Candidate::label() const {
  return rules.empty() ? system->name() : fmt::format("{}, the system of {}", system->name(), rules);
}

bool names_a_system(std::string_view text) {
  return is_natural(text) || (is_identifier(text) && (text.starts_with("msd") || text.starts_with("lsd")));
}

std::vector<Candidate> candidate_systems(const GuessOptions& options, const std::string& own_name,
                                         const std::vector<std::vector<std::int64_t>>& sequences,
                                         const Warn& note) {
  std::vector<Candidate> candidates;
  const auto add = [&](const std::string& name, const MorphicWord* word) {
    Prover prover({options.libraries, {}, options.budget});
    NamedSystems& systems = library_of(prover).systems();
    const SystemPtr system = word != nullptr ? systems.for_word(*word, own_name) : systems.get(name);
    if (system->is_signed())
      throw InputError(
          "guess needs a system of the natural numbers, such as msd_2; it takes negative terms there too");
    const auto is_same = [&](const Candidate& known) {
      return same_language(known.system->ranking().valid(), system->ranking().valid());
    };
    if (std::ranges::none_of(candidates, is_same))
      candidates.push_back({std::move(prover), system, word != nullptr ? rules_of(*system) : "",
                            word != nullptr && system->name() == own_name});
  };
  for (const auto& [name, word] : options.words) {
    if (!is_proper_name(name))
      throw InputError(quote(name) +
                       " cannot name a word; use letters, digits and underscores, starting with a letter");
    if (!options.numeration.empty())
      throw InputError("a word brings its own numeration system, so give no other");
    add("", &word);
    if (candidates.size() > 1)
      throw InputError(fmt::format("the words must share one numeration system, and {} has another", name));
  }
  if (!candidates.empty()) return candidates;
  if (!options.numeration.empty()) {
    const auto word = names_a_system(options.numeration)
                          ? std::nullopt
                          : std::optional(parse_word(options.numeration, "", "", options.budget, note));
    add(options.numeration, word ? &*word : nullptr);
    return candidates;
  }
  for (const auto& terms : sequences) {
    for (const MorphicWord& word : words_in_terms(terms, options.budget)) {
      try {
        add("", &word);
      } catch (const LimitError&) {  // The system has too many digits.
        options.budget.check("searching for a numeration system");
      }
    }
  }
  for (const char* name : {"2", "fib", "3", "pell", "trib", "nara", "kim", "5", "6", "7", "10"})
    add(name, nullptr);
  for (const std::string& name : LibraryPath(options.libraries).names(bases_section)) {
    const bool is_part =
        name.ends_with("_addition") || name.ends_with("_less_than") || name.find("neg_") != std::string::npos;
    if (name.starts_with("msd_") && !is_part && name != own_name) add(name, nullptr);
  }
  // A system that readers know is the better one to cite, and after that a small one.
  std::ranges::stable_sort(candidates, {}, [&](const Candidate& candidate) {
    return candidate.is_own ? candidate.system->ranking().valid().transitions.size() : 0;
  });
  return candidates;
}

}  // namespace morphic
