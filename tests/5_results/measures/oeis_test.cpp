#include <algorithm>

#include "catalogue/catalogue.hpp"
#include "core/format.hpp"
#include "core/strings.hpp"
#include "morphic/measure/abelian.hpp"
#include "morphic/measure/constants.hpp"
#include "morphic/measure/palindromes.hpp"
#include "morphic/measure/recurrence.hpp"
#include "support/brute_force.hpp"
#include "support/environment.hpp"

namespace morphic::test {

class Oeis : public SharedDataTest {
 protected:
  static MorphicWord word_of(const std::string& id) {
    for (const Record& row : shared_table("oeis/words.tsv")) {
      if (row.at("id") == id) return parse_word(row.at("morphism"), row.at("start"), row.at("coding"));
    }
    throw std::runtime_error("no word " + id);
  }

  /// `twelve_letters` stands a, b, c for 10, 11, 12, as one row of the table does.
  static void expect_terms(const MorphicWord& word, const std::string& id, bool twelve_letters = false) {
    const auto terms = oeis_terms(id);
    ASSERT_GT(terms.size(), 50U);
    const Word letters = word.prefix(terms.size())->letters(0, terms.size());
    for (std::size_t i = 0; i < terms.size(); ++i) {
      const std::string& name = word.alphabet().name(letters[i]);
      ASSERT_EQ(twelve_letters ? std::to_string(std::stoi(name, nullptr, 16)) : name, terms[i].second)
          << id << " at " << i;
    }
  }

  /// Returns how many rows were not certified.
  static int compare_measures(Engine engine) {
    int uncertified = 0;
    for (const Record& row : shared_table("oeis/measures.tsv")) {
      const bool complexity = row.at("measure") == "complexity";
      if (!complexity && row.at("measure") != "right_special") continue;
      const auto terms = oeis_terms(row.at("id"));
      const int shift = row.at("note").starts_with("a(n)=f(n-2)") ? 2 : 0;
      const ComplexityTable table =
          measure_complexity(word_of(row.at("word_id")), terms.back().first, {engine});
      for (const auto& [index, term] : terms) {
        if (index < shift) continue;
        const ComplexityRow measured = table.row(index - shift);
        const bool certified = measured.status == Status::certified;
        uncertified += certified ? 0 : 1;
        EXPECT_TRUE(certified || (row.at("word_id") == "A308187" && index > 16))
            << row.at("id") << " at " << index;
        EXPECT_TRUE(!certified || decimal(complexity ? measured.complexity : measured.right_special) == term)
            << row.at("id") << " at " << index;
      }
    }
    return uncertified;
  }
};

TEST_F(Oeis, EveryWordIsGeneratedFromItsRulesAndAsItsEntrySpellsThem) {
  for (const Record& row : shared_table("oeis/words.tsv")) {
    const MorphicWord word = word_of(row.at("id"));
    expect_terms(word, row.at("id"), word.alphabet().size() == 12);
    EXPECT_EQ(std::to_string(word.power()), row.at("power"));
    if (!row.at("typed_as").empty())
      expect_terms(parse_word(row.at("typed_as"), row.at("start"), row.at("coding")), row.at("id"));
  }
}

TEST_F(Oeis, CatalogueWordsHaveTheTermsOfTheirEntries) {
  int compared = 0;
  for (const CatalogueWord& entry : catalogue()) {
    const std::string id(entry.oeis);
    if (!std::filesystem::exists(shared("oeis/terms/" + id + ".txt"))) continue;
    expect_terms(parse_word(entry.name), id);
    EXPECT_EQ(oeis_terms(id).front().first, entry.offset) << id;
    ++compared;
  }
  EXPECT_GE(compared, 15);
}

TEST_F(Oeis, TheSuffixArrayMatchesWhatItCertifiesAndCertifiesNoMore) {
  EXPECT_GT(compare_measures(Engine::suffix_array), 50);
}

TEST_F(Oeis, TheGraphCertifiesEveryRow) {
  EXPECT_EQ(compare_measures(Engine::graph), 0);
  EXPECT_EQ(compare_measures(Engine::automatic), 0);
}

TEST_F(Oeis, PalindromesAbelianClassesAndRecurrenceMatchTheirSequences) {
  int compared = 0;
  for (const Record& row : shared_table("oeis/measures.tsv")) {
    const std::string& measure = row.at("measure");
    const auto terms = oeis_terms(row.at("id"));
    const int shift = row.at("note").starts_with("a(n)=f(n+1)") ? 1 : 0;
    const Integer from = terms.front().first + shift;
    const Integer to = terms.back().first + shift;
    const MorphicWord word = word_of(row.at("word_id"));
    const auto expect = [&](const auto& found, const Integer& figure) {
      EXPECT_EQ(decimal(figure), terms.at(saturate(found.n - from)).second)
          << row.at("id") << " at " << found.n;
      EXPECT_EQ(found.status, Status::certified);
      compared += found.n == to ? 1 : 0;
    };
    if (measure == "palindromes")
      count_palindromes(word, from, to,
                        [&](const PalindromeRow& found) { expect(found, found.palindromes); });
    if (measure == "abelian")
      count_abelian_classes(word, from, to, 1,
                            [&](const AbelianRow& found) { expect(found, found.abelian); });
    if (measure == "recurrence" || measure == "appearance")
      measure_recurrence(word, from, to, [&](const RecurrenceRow& found) {
        expect(found, measure == "appearance" ? found.appearance : *found.recurrence);
      });
  }
  EXPECT_EQ(compared, 6);
}

TEST_F(Oeis, ThePublishedConstantsAreFound) {
  for (const Record& row : shared_table("oeis/constants.tsv")) {
    const std::string& name = row.at("quantity");
    const std::string quantity = name.starts_with("lim") ? "complexity_" + name.substr(0, 6) : name;
    const auto constants = find_constants(word_of(row.at("word_id")), 50);
    const Constant& found = *std::ranges::find(constants, quantity, &Constant::quantity);
    if (!row.at("exact").starts_with("2+1/(t-1)")) {
      EXPECT_EQ(found.exact, row.at("exact"));
      continue;
    }
    const Integer one = power_of_ten(50);
    const Integer t = parse_integer(replace_all(constants.front().value, ".", ""));
    EXPECT_EQ(constants.front().minimal_polynomial, "x^3-x^2-x-1");
    EXPECT_LT(abs(parse_integer(replace_all(found.value, ".", "")) - 2 * one - one * one / (t - one)), 5);
  }
}

}  // namespace morphic::test
