#include <numeric>

#include "core/format.hpp"
#include "core/strings.hpp"
#include "morphic/formula/formula.hpp"
#include "morphic/measure/constants.hpp"
#include "morphic/word/building.hpp"
#include "morphic/word/equality.hpp"
#include "support/awkward_words.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

using Spelled = std::vector<std::string>;

Spelled spelled_prefix(const MorphicWord& word, std::size_t length) {
  Spelled names;
  for (const Letter letter : word.prefix(length)->letters(0, length))
    names.push_back(word.alphabet().name(letter));
  return names;
}

/// A step is drawn at random, and is applied to written letters by its definition.
class RandomStep {
 public:
  RandomStep(Random& random, const MorphicWord& word, Spelled letters)
      : x_(std::move(letters)), count_(random.between(1, 4)) {
    const std::size_t at = random.between(0, 9);
    factor_.assign(&x_[at], &x_[at + random.between(1, 3)]);
    for (std::size_t letter = 0; letter < word.alphabet().size(); ++letter) {
      Spelled& image = images_[word.alphabet().name(static_cast<Letter>(letter))];
      for (const Letter each : random.word(random.between(1, 3), 4)) image.push_back(std::to_string(each));
    }
    const bool has_numbers = std::ranges::all_of(images_, [](const auto& rule) {
      return is_integer(rule.first) && std::to_string(std::stoll(rule.first)) == rule.first;
    });
    const bool has_bits =
        std::ranges::all_of(images_, [](const auto& rule) { return rule.first == "0" || rule.first == "1"; });
    constexpr std::array all{&RandomStep::code,  &RandomStep::shift,       &RandomStep::prepend,
                             &RandomStep::every, &RandomStep::blocks,      &RandomStep::runs,
                             &RandomStep::gaps,  &RandomStep::replace,     &RandomStep::colour,
                             &RandomStep::sums,  &RandomStep::differences, &RandomStep::pansiot};
    is_compact_ = word.alphabet().is_compact();
    text = (this->*all.at(random.between(0, has_bits ? 11 : (has_numbers ? 10 : 8))))();
  }

  std::string text;
  Spelled result;

 private:
  [[nodiscard]] bool occurs(const Spelled& block, std::size_t at) const {
    return std::equal(block.begin(), block.end(), &x_[at]);
  }

  [[nodiscard]] std::string rules() const {
    std::string typed;
    for (const auto& [letter, image] : images_)
      typed += fmt::format("{}->{{{}}};", letter, fmt::join(image, ","));
    return typed;
  }

  std::string code() {
    if (count_ == 1) images_.rbegin()->second.clear();
    for (const std::string& letter : x_)
      result.insert(result.end(), images_[letter].begin(), images_[letter].end());
    return "code " + rules();
  }
  std::string shift() {
    result.assign(&x_[count_ * count_], &x_.back());
    return fmt::format("shift {}", count_ * count_);
  }
  std::string prepend() {
    result = {"7", "0"};
    result.insert(result.end(), x_.begin(), x_.end());
    return "prepend 7 0";
  }
  std::string every() {
    for (std::size_t n = 0; n < x_.size(); n += count_) result.push_back(x_[n]);
    return fmt::format("every {}", count_);
  }
  std::string blocks() {
    for (std::size_t n = 0; n + count_ < x_.size(); ++n)
      result.push_back(fmt::format("{}", fmt::join(&x_[n], &x_[n + count_], is_compact_ ? "" : "_")));
    return fmt::format("blocks {}", count_);
  }
  std::string runs() {
    for (std::size_t start = 0, n = 1; n < x_.size(); ++n) {
      if (x_[n] != x_[start]) result.push_back(std::to_string(n - std::exchange(start, n)));
    }
    return "runs";
  }
  std::string gaps() {
    for (std::size_t last = SIZE_MAX, n = 0; n + 3 < x_.size(); ++n) {
      if (occurs(factor_, n) && last != SIZE_MAX) result.push_back(std::to_string(n - last));
      if (occurs(factor_, n)) last = n;
    }
    return fmt::format("gaps {}", fmt::join(factor_, " "));
  }
  std::string replace() {
    const Spelled second{x_[0], x_[1]};
    for (std::size_t n = 0; n + 3 < x_.size();) {
      if (!occurs(factor_, n) && occurs(second, n)) {
        n += 2;
        continue;
      }
      result.push_back(occurs(factor_, n) ? "5" : x_[n]);
      n += occurs(factor_, n) ? factor_.size() : 1;
    }
    return fmt::format("replace {}->5, {}->", fmt::join(factor_, " "), fmt::join(second, " "));
  }
  std::string colour() {
    std::map<std::string, std::size_t> seen;
    for (const std::string& letter : x_)
      result.push_back(images_[letter][seen[letter]++ % images_[letter].size()]);
    return "colour " + rules();
  }
  std::string sums() {
    const auto modulus = static_cast<long long>(count_);
    long long sum = 0;
    for (const std::string& letter : x_)
      result.push_back(std::to_string(((sum += std::stoll(letter)) % modulus + modulus) % modulus));
    return fmt::format("sums {}", count_);
  }
  std::string differences() {
    for (std::size_t n = 0; n + 1 < x_.size(); ++n)
      result.push_back(std::to_string(std::stoll(x_[n + 1]) - std::stoll(x_[n])));
    return "differences";
  }
  std::string pansiot() {
    const std::size_t window = 1 + count_ % 3;
    while (result.size() < window) result.push_back(std::to_string(result.size() + 1));
    for (const std::string& bit : x_) {
      int absent = 1;
      while (std::ranges::count(std::span(result).last(window), std::to_string(absent)) > 0) ++absent;
      result.push_back(bit == "0" ? result[result.size() - window] : std::to_string(absent));
    }
    return fmt::format("pansiot {}", window + 1);
  }

  Spelled x_;
  std::size_t count_;
  Spelled factor_;
  std::map<std::string, Spelled> images_;
  bool is_compact_ = true;
};

}  // namespace

TEST(Steps, RandomChainsGiveWhatTheDefinitionsDoOnWrittenLetters) {
  std::map<std::string, int> applied;
  for (const unsigned seed : seeds(150)) {
    Random random(seed);
    MorphicWord word = seed % 3 == 0
                           ? awkward_word(random)
                           : (seed % 3 == 1 ? primitive_word(random)
                                            : parse_word(seed % 2 == 0 ? "fibonacci" : "period-doubling"));
    std::string chain = describe(word);
    // Large rules are slow to build on, and have a test of their own.
    for (int link = 0; link < 3 && word.has_morphism() && word.morphism().source().size() <= 20 &&
                       word.alphabet().size() <= 6;
         ++link) {
      const RandomStep step(random, word, spelled_prefix(word, 1500));
      chain += " | " + step.text;
      try {
        word = apply_step(word, step.text);
      } catch (const Error& error) {
        // A word with bounded runs and gaps loses all its letters, or is too large, but fails in no other
        // way.
        const std::string cause = error.what();
        EXPECT_TRUE(contains(cause, "finite") || contains(cause, "limit")) << chain << cause;
        EXPECT_TRUE(seed % 3 == 0 || !contains(cause, "unbounded")) << chain;
        break;
      }
      ASSERT_EQ(spelled_prefix(word, step.result.size()), step.result) << chain;
      ++applied[std::string(split(step.text, " ")[0])];
    }
  }
  EXPECT_EQ(applied.size(), 12U);
  for (const auto& [name, count] : applied) EXPECT_GE(count, 4) << name;
}

TEST(Steps, AnOeisNameMayCallItsWordInfinite) {
  EXPECT_EQ(spelled_prefix(parse_word("{00->2}-transform of the infinite Fibonacci word A003849."), 5),
            (Spelled{"0", "1", "2", "1", "0"}));
}

TEST(Steps, GiveShortRules) {
  for (const char* word : {"fibonacci | sums 2", "paperfolding | runs"})
    EXPECT_LE(parse_word(word).morphism().source().size(), 12U) << word;
}

TEST(Steps, MayNeedThousandsOfLettersThatAreNotSeen) {
  const MorphicWord word = parse_word("thue-morse | every 601");
  EXPECT_FALSE(word.has_morphism());
  EXPECT_THROW(static_cast<void>(word.morphism()), LimitError);
  const Word letters = word.prefix(2000)->letters(0, 2000);
  for (unsigned n = 0; n < letters.size(); ++n) ASSERT_EQ(letters[n], std::popcount(601 * n) % 2);
}

TEST(Steps, TakeATransducerInWalnutsFormat) {
  const Scratch scratch;
  const std::string file =
      scratch.write("sum.txt", "{0, 1}\n\n0\n0 -> 0 / 0\n1 -> 1 / 1\n\n1\n0 -> 1 / 1\n1 -> 0 / 0\n");
  EXPECT_EQ(spelled_prefix(parse_word("fibonacci | transduce " + file), 500),
            spelled_prefix(parse_word("fibonacci | sums 2"), 500));
  EXPECT_TRUE(
      contains(error_of([&] { parse_word("tribonacci | transduce " + file); }), "meets the letter 2"));
}

TEST(Steps, IdentitiesBetweenBuiltWordsAreProved) {
  for (const auto& [first, second] : std::vector<std::pair<std::string, std::string>>{
           {"0->10,1->1000", "0->01,1->0001 | shift 1"},
           {"thue-morse", "1->10,0->11 | sums 2 | prepend 0"},
           {"thue-morse | every 2", "thue-morse"},
           {"fibonacci | gaps 0", "fibonacci | code 0->2,1->1"},
           {"tribonacci | prepend 22 | shift 2", "episturmian (012)"},
           {"kimberling", "K_0=1, K_1=110, K_n=K_{n-1}^2K_{n-2}^2"},
           {"{00->2}-transform of A003849", "fibonacci | replace 00->2"},
           {"Run lengths of the Thue-Morse sequence A010060.", "1->121,2->12221"}}) {
    const Equality found = compare_words(parse_word(first), parse_word(second));
    EXPECT_TRUE(found.equal && found.status == Status::proved) << first;
  }
}

TEST(Steps, OneThatCannotApplyIsPointedAtWithTheCause) {
  for (const auto& [text, said] : std::vector<std::pair<std::string, std::string>>{
           {"a->ab,b->a | sums 2", "column 14: the letter 'a' is no number"},
           {"cantor | shift 1 | runs", "column 20: the runs of '0' are unbounded"},
           {"cantor | gaps 1", "gaps of this factor are unbounded"},
           {"fibonacci | gaps 11", "finite word"},
           {"0->01,1->1 | runs", "finite word"},
           {"fibonacci | replace 0->,1->", "finite word"},
           {"0->01,1->11 | code 0->0,1->", "finite word"},
           {"tribonacci | pansiot 4", "this word has '2'"},
           {"fibonacci | rusn", "did you mean 'runs'"},
           {"fibonacci | runs | sum 2", "did you mean 'sums'"},
           {"fibonacci | sums", "like `sums 2`"},
           {"fibonacci |", "column 11: a step"},
           {"fibonacci | runs 2", "like `runs`"},
           {"fibonacci | every 0", "1 or more"},
           {"fibonacci | gaps 2", "not a letter"},
           {"fibonacci | code 2->0", "in the step `code`, line 1"},
           {"fibonacci | colour 0->,1->a", "needs a colour"},
           {"Run lengths of A000002", "'RULES | runs'"}})
    EXPECT_TRUE(contains(error_of([text = text] { parse_word(text); }), said)) << text;
  for (const char* text : {"fibonacci | shift 1e9", "fibonacci | blocks 300", "thue-morse | every 99991"})
    EXPECT_THROW(parse_word(text), LimitError) << text;
}

TEST(Steps, ABarIsStillALetterOrPartOfAComment) {
  EXPECT_EQ(spelled_prefix(parse_word("a->a|b,|->|a,b->a"), 3), (Spelled{"a", "|", "b"}));
  EXPECT_EQ(spelled_prefix(parse_word("0->01 # as in | runs\n1->0\n| shift 1 # one\n| sums 3"), 4),
            (Spelled{"1", "1", "1", "2"}));
}

using BuiltWords = SharedDataTest;

TEST_F(BuiltWords, TheEntriesOfTheOeisAreBuiltAndHaveFormulas) {
  const auto rows = shared_table("oeis/built.tsv");
  ASSERT_GE(rows.size(), 27U);
  for (const Record& row : rows) {
    const MorphicWord word =
        parse_word(row.at("rules") + " | " + row.at("steps"), row.at("start"), row.at("coding"));
    const auto terms = split(row.at("terms"), ",");
    EXPECT_EQ(spelled_prefix(word, terms.size()), Spelled(terms.begin(), terms.end())) << row.at("id");
    EXPECT_EQ(find_formula(word).complexity(12), measure_complexity(word, 12).row(12).complexity)
        << row.at("id");
  }
}

TEST_F(BuiltWords, ThePublishedExponentsHoldOnPrefixesAndAreProved) {
  for (const Record& row : shared_table("built-exponents.tsv")) {
    const MorphicWord word = parse_word(row.at("word"));
    const std::string& exponent = row.at("critical_exponent");
    if (exponent == "8/7" ||
        exponent == "5/4") {  // Their proofs take seconds, and so are among the benchmarks.
      EXPECT_EQ(find_constants({word, 20'000}).at(0).exact, exponent);
      continue;
    }
    const Constant found = find_constants(word).at(3);
    EXPECT_EQ(found.exact, exponent);
    EXPECT_EQ(found.status, Status::proved) << row.at("word");
  }
}

}  // namespace morphic::test
