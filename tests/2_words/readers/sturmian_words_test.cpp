#include "algebra/quadratic_number.hpp"
#include "core/format.hpp"
#include "support/awkward_words.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

void expect_slope(const std::string& typed, const Algebraic& slope) {
  const Word letters = parse_word("sturmian " + typed).prefix(300)->letters(0, 300);
  const auto height = [&](std::size_t n) { return (slope * Algebraic(Integer(n))).scaled_floor(0); };
  for (std::size_t n = 0; n < letters.size(); ++n)
    ASSERT_EQ(letters[n], height(n + 2) - height(n + 1)) << typed << " at " << n;
}

Word palindromic_closure(Word word) {
  auto suffix = word.begin();
  while (!std::equal(suffix, word.end(), word.rbegin())) ++suffix;
  const Word front(word.begin(), suffix);
  word.insert(word.end(), front.rbegin(), front.rend());
  return word;
}

}  // namespace

TEST(SturmianWords, AreTheDifferencesOfFloors) {
  // The last two have periods of 60 and 22 quotients, whose products are too long to write out.
  for (const char* slope : {"(3-sqrt(5))/2", "1/phi", "sqrt(2)-1", "1/sqrt(2)", "(7-sqrt(13))/11",
                            "1/sqrt(1000001)", "sqrt(991)-31", "sqrt(166)-12"})
    expect_slope(slope, parse_quadratic({slope, ""}));
  for (const unsigned seed : seeds(30)) {
    Random random(seed);
    std::vector<std::size_t> quotients(random.between(1, 5));
    for (std::size_t& quotient : quotients) quotient = random.between(1, 3);
    const std::size_t period = random.between(1, quotients.size());
    const std::string typed =
        fmt::format("[0;{},({})]", fmt::join(std::span(quotients).first(quotients.size() - period), ","),
                    fmt::join(std::span(quotients).last(period), ","));
    while (quotients.size() < 40) quotients.push_back(quotients[quotients.size() - period]);
    Algebraic convergent;
    for (std::size_t i = quotients.size(); i-- > 0;)
      convergent = Algebraic(Integer(1)) / (Algebraic(Integer(quotients[i])) + convergent);
    expect_slope(typed, convergent);
  }
}

TEST(SturmianWords, EpisturmianOnesAreIteratedPalindromicClosures) {
  for (const unsigned seed : seeds(60)) {
    Random random(seed);
    const Word before = random.word(random.between(0, 3), 4);
    const Word period = random.word(seed == 7 ? 40 : random.between(1, 4), 3);
    Word closure;
    for (std::size_t i = 0; closure.size() < 300; ++i) {
      closure.push_back(i < before.size() ? before[i] : period[(i - before.size()) % period.size()]);
      closure = palindromic_closure(closure);
    }
    const std::string typed =
        fmt::format("episturmian {}({})", digits(4).spell(before), digits(4).spell(period));
    const MorphicWord word = parse_word(typed);
    EXPECT_EQ(word.alphabet().spell(word.prefix(300)->letters(0, 300)),
              digits(4).spell(closure).substr(0, 300))
        << typed;
  }
}

TEST(SturmianWords, TakeACodingAndNameTheirMistakes) {
  EXPECT_EQ(to_string(parse_word("sturmian [0;2,(1)]").morphism()), "0->01, 1->0");
  const MorphicWord coded = parse_word("sturmian [0;1,(1)]", "", "0->a,1->bc");
  EXPECT_EQ(coded.alphabet().spell(coded.prefix(7)->letters(0, 7)), "bcabcbc");
  for (const auto& [text, said] :
       std::vector<std::pair<std::string, std::string>>{{"sturmian [0;1,2]", "round brackets"},
                                                        {"sturmian [1;(2)]", "between 0 and 1"},
                                                        {"sturmian sqrt(2)", "between 0 and 1"},
                                                        {"sturmian 0.38", "rational"},
                                                        {"sturmian [0;0,(1)]", "positive"},
                                                        {"episturmian 012", "round brackets"},
                                                        {"sturmian", "expected a number"}})
    EXPECT_TRUE(contains(error_of([text = text] { parse_word(text); }), said)) << text;
  EXPECT_THROW(parse_word("sturmian [0;(9999999999)]"), LimitError);
}

}  // namespace morphic::test
