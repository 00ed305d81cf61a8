
#include "core/format.hpp"
#include "support/awkward_words.hpp"
#include "support/environment.hpp"
#include "support/proving.hpp"

namespace morphic::test {
namespace {

/// A defined word's output at these numbers.
std::int64_t output_at(Session& session, const std::string& name, const std::vector<Integer>& indices,
                       std::size_t padding = 0) {
  Library& library = library_of(session.prover);
  const auto word = library.word(name);
  return word->outputs.at(word->automaton.label_of(tuple_word(
                              *library.systems().get(word->automaton.tracks[0].system), indices, padding)) -
                          1);
}

void run_all(Session& session, const std::string& script) {
  for (const ProofResult& result : session.prover.run(script))
    ASSERT_TRUE(result.walnut_file) << result.detail;
}

}  // namespace

TEST(WordCommands, ReversingAndConvertingKeepTheValues) {
  Session session;
  run_all(
      session,
      R"(def d "Ek n=3*k+1"; reverse R RS; convert Q msd_8 R; convert L lsd_4 Q; convert B msd_2 L; convert D lsd_16 $d; reverse G F;)");
  for (unsigned n = 0; n < 300; ++n) {
    for (const char* name : {"R", "Q", "L", "B"})
      EXPECT_EQ(output_at(session, name, {n}, n % 3), output_at(session, "RS", {n})) << name << n;
    EXPECT_EQ(output_at(session, "D", {n}, n % 2), n % 3 == 1 ? 1 : 0);
    EXPECT_EQ(output_at(session, "G", {n}, n % 2), output_at(session, "F", {n}));
  }
  EXPECT_TRUE(contains(session.last("convert X msd_3 T;").detail, "no powers of one base"));
}

TEST(WordCommands, JoinGivesTheFirstOutputThatIsNotZero) {
  Session session;
  run_all(session, R"(def less "x<y"; combine L less=7; join J T[b] L[a][b];)");
  for (unsigned i = 0; i < 400; ++i) {
    const unsigned a = i / 20;
    const unsigned b = i % 20;
    EXPECT_EQ(output_at(session, "J", {a, b}),
              output_at(session, "T", {b}) == 1 ? 1 : 7 * static_cast<int>(a < b));
  }
}

}  // namespace morphic::test
