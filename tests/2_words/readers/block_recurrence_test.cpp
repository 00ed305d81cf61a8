#include "core/format.hpp"
#include "readers/named_word.hpp"
#include "support/awkward_words.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

std::string limit_begins(const std::string& blocks, std::size_t length) {
  const MorphicWord word = parse_word(blocks);
  return word.alphabet().spell(word.prefix(length)->letters(0, length));
}

}  // namespace

TEST(BlockRecurrences, AreReadInEverySpelling) {
  for (const char* blocks :
       {"K_0=1, K_1=110, K_n=K_{n-1}K_{n-1}K_{n-2}K_{n-2}", "K_0=1; K_1=110; K_n=K_(n-1)^2 K_(n-2)^2",
        "K_0=1\nK_1=110\nK_n=K_<n-1>^{2}K_<n-2>^{2}",
        "K(0)=1, K(1)=110, K(n)=K(n-1)K(n-1)K(n-2)K(n-2) for n >= 2",
        "K[n+2]=K[n+1]^2*K[n]^2, with K[0]=1 and K[1]=K[0]^2 0",
        R"($K_0 = 1$, $K_1 = 1^2 0$, and $K_{i+1} = K_i K_i (K_{i-1})^2$ for $i \geq 1$.)",
        "A_0=1, B_0=0, A_n=A_{n-1}^2B_{n-1}, B_n=A_{n-1}^2"})
    EXPECT_EQ(limit_begins(blocks, 200), limit_begins("kimberling", 200)) << blocks;
  EXPECT_EQ(limit_begins("S_{-1}=1, S_0=0, S_n=S_{n-1}S_{n-2}", 200), limit_begins("fibonacci", 200));
  EXPECT_EQ(limit_begins("W_n=10V_n, V_0=a, V_n=V_{n-1}bV_{n-1}c", 8), "10abacba");
  const TextPtr second = iterate(
      read_definition("K_0=1, K_1=110, K_n=K_{n-1}^2K_{n-2}^2", "", "", {}, StartOf::iterates), 2, {});
  EXPECT_EQ(second->alphabet().spell(second->letters(0, saturate(second->size()))), "11011011");
}

TEST(BlockRecurrences, TendToTheLimitOfTheWrittenBlocks) {
  for (const unsigned seed : seeds(100)) {
    Random random(seed);
    std::array<std::vector<std::string>, 2> blocks;
    std::array<std::vector<std::pair<std::size_t, std::size_t>>, 2> rules{
        {{{0, 1}}, {}}};  // The family 2 is a letter.
    std::string text;
    for (std::size_t family = 0; family < 2; ++family) {
      const char name = "AB"[family];
      for (int n = 0; n < 3; ++n)
        text += fmt::format(
            "{}_{}={}, ", name, n,
            blocks.at(family).emplace_back(digits(3).spell(random.word(random.between(1, 3), 3))));
      while (rules.at(family).size() < 3)
        rules.at(family).emplace_back(random.between(0, 2), random.between(family == 1 ? 0 : 1, 3));
      text += fmt::format("{}_n=", name);
      for (auto& [used, lag] : rules.at(family)) {
        if (used == family && lag == 0) lag = 1;
        text += used == 2 ? std::to_string(lag) : fmt::format("{}_{{n-{}}}", "AB"[used], lag);
      }
      text += "; ";
    }
    for (std::size_t n = 3; blocks[0].back().size() < 300; ++n) {
      for (std::size_t family = 0; family < 2; ++family) {
        std::string block;
        for (const auto& [used, lag] : rules.at(family))
          block += used == 2 ? std::to_string(lag) : blocks.at(used)[n - lag];
        blocks.at(family).push_back(block.substr(0, 300));
      }
    }
    EXPECT_EQ(limit_begins(text, 300), blocks[0].back()) << text;
  }
}

TEST(BlockRecurrences, NameTheirMistakes) {
  for (const auto& [text, said] : std::vector<std::pair<std::string, std::string>>{
           {"K_0=1, K_n=K_{n-1}K_{n-2}", "K_{-1}, which is not given"},
           {"K_n=K_{n-1}K_{n-2}", "first blocks"},
           {"K_0=1, K_1=0, K_n=K_{n-2}K_{n-1}", "need not have a limit"},
           {"K_0=1, K_n=0K_{n-1}1", "ever more fixed words"},
           {"K_0=1, K_n=K_{n-1}", "do not grow"},
           {"K_0=1, K_n=K_{n-1}L_{n-1}", "defines the blocks 'L'"},
           {"K_0=1, K_n=K_{n-1}K_n", "by itself"},
           {"K_0=1, K_n=K_{n-1}K_{n+1}", "only earlier"},
           {"K_0=1, K_n=K_{n-1}^21", "two ways"},
           {R"(K_0=0, K_n=K_{n-1}\overline{K_{n-1}})", "family of its own"},
           {"K_0=0, K_n=K_{n-1}1^n", "fixed number"},
           {"K_0=0, K_n=K_n-1 K_n-1", "K_{n-1}"},
           {"K_0=1, K_n=K_{n-1}0 for n>=2", "block 1 is not given"},
           {"K_0=1, K_1=1, K_n=K_{n-1}0 for n>0", "contradicts"}})
    EXPECT_TRUE(contains(error_of([text = text] { parse_word(text); }), said)) << text;
}

}  // namespace morphic::test
