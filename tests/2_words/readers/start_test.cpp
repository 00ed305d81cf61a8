#include "core/format.hpp"
#include "morphisms/word_definition.hpp"
#include "readers/named_word.hpp"
#include "support/brute_force.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

Definition random_definition(Random& random) {
  const Alphabet alphabet = digits(3);
  const auto morphism = [&] {
    std::vector<Word> images;
    for (std::size_t a = 0; a < 3; ++a) images.push_back(random.word(random.between(0, 3), 3));
    return Morphism(alphabet, alphabet, images);
  };
  return {morphism(), random.word(random.between(2, 3), 3),
          random.between(0, 2) == 0 ? std::optional(morphism()) : std::nullopt};
}

}  // namespace

TEST(Starts, AWordGivesTheLimitOfItsIterates) {
  Random random(3);
  int with_new_letters = 0;
  for (int i = 0; i < 1500; ++i) {
    const Definition definition = random_definition(random);
    std::optional<MorphicWord> word;
    if (error_of([&] { word = make_word(definition, {}); }) != "(no error)") continue;
    with_new_letters += word->morphism().source().size() > 3 ? 1 : 0;
    Word letters = definition.start;
    for (unsigned level = 0; level < 120 * word->power(); ++level) {
      if (level < 5) {
        EXPECT_EQ(level_length(*word, level), letters.size());
      }
      letters = definition.morphism(letters);
      if (level >= 5) letters.resize(std::min<std::size_t>(letters.size(), 300));
    }
    if (definition.coding) letters = (*definition.coding)(letters);
    letters.resize(std::min<std::size_t>(letters.size(), 15));
    EXPECT_EQ(word->prefix(15)->letters(0, letters.size()), letters)
        << to_string(definition.morphism) << " from " << digits(3).spell(definition.start);
  }
  EXPECT_GT(with_new_letters, 20);
}

TEST(Starts, MathematicasNumberOfIterationsChoosesTheLimit) {
  const std::string rules = "{0 -> {1, 0}, 1 -> {2, 2}, 2 -> {0}, 3 -> {1, 3}}";
  const Morphism morphism = parse_morphism(rules);
  for (const Letter start : Word{0, 3}) {
    Word letters{start};
    for (int count = 1; count < 12; ++count) {
      letters = morphism(letters);
      if (count < 6) continue;
      for (const std::string& text :
           {fmt::format("Nest[Flatten[# /. {}] &, {{{}}}, {}]", rules, start, count),
            fmt::format("SubstitutionSystem[{}, {{{}}}, {}]", rules, start, count)})
        EXPECT_EQ(parse_word(text).prefix(8)->letters(0, 8), Word(letters.begin(), letters.begin() + 8))
            << text;
    }
  }
}

TEST(Starts, AWordThatBeginsNoLimitIsRefused) {
  EXPECT_TRUE(contains(error_of([] { parse_word("1->12,2->2", "22"); }), "do not grow"));
  EXPECT_TRUE(contains(error_of([] { parse_word("1->11,2->3,3->3", "21"); }), "begins with '21'"));
}

TEST(Iterates, AreTheImagesOfTheStart) {
  Random random(4);
  for (int i = 0; i < 200; ++i) {
    const Definition definition = random_definition(random);
    Word letters = definition.start;
    for (int level = 0; level < 6; ++level, letters = definition.morphism(letters)) {
      const TextPtr text = iterate(definition, level, {});
      EXPECT_EQ(text->letters(0, saturate(text->size())),
                definition.coding ? (*definition.coding)(letters) : letters);
    }
  }
  EXPECT_EQ(iterate(read_definition("thue-morse"), 200, {})->size(), Integer(1) << 200);
  EXPECT_THROW(iterate(read_definition("thue-morse"), 1'000'000, {}), LimitError);
}

TEST(Starts, AnIndexOrAnotherMorphismIsNeverDroppedInSilence) {
  for (const auto& [rules, said] : std::vector<std::pair<std::string, std::string>>{
           {R"(g(f^\omega(1)): f(0)=01, f(1)=10)", "the outer morphism 'g' is not applied"},
           {R"(g^\omega(0), where f(0)=01, f(1)=0)", "'g' has no rules here"},
           {"0->01, 1->10, starting from n = 1", "'starting from n = 1' is ignored"},
           {"0->01, 1->10, starting from a(2) = 1", "error: "}})
    EXPECT_TRUE(contains(shell("morphic generate --length 2 '" + rules + "'").err, said)) << rules;
  EXPECT_EQ(shell(R"(morphic generate --length 2 'f^\omega(1): f(0)=01, f(1)=10')").err, "");
}

}  // namespace morphic::test
