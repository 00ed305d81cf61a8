
#include "core/format.hpp"
#include "support/awkward_words.hpp"
#include "support/environment.hpp"
#include "support/proving.hpp"

namespace morphic::test {
namespace {

/// Returns a defined word's output at these numbers.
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

TEST(WordCommands, ATransducedWordIsWhatTheTransducerWrites) {
  for (const unsigned seed : seeds(30)) {
    Random random(seed);
    const Scratch scratch;
    std::vector<std::array<Transducer::Move, 3>> moves(random.between(1, 3));
    std::string file = "{0,1,2}\n";
    for (std::size_t state = 0; state < moves.size(); ++state) {
      file += fmt::format("{}\n", state + 5);
      for (std::size_t letter = 0; letter < 3; ++letter) {
        const auto [target, output] =
            moves[state].at(letter) = {static_cast<State>(random.between(0, moves.size() - 1)),
                                       static_cast<std::int64_t>(random.between(0, 3)) - 1};
        file += fmt::format("{} -> {} / {}\n", letter, target + 5, output);
      }
    }
    scratch.write("M.txt", file);
    Session session({scratch.path()});
    run_all(session, R"q(def odd "?msd_pell Ek n=2*k+1"; combine P odd; reverse R TR;)q");
    const std::string name = std::array{"RS", "TR", "R", "P", "KP"}.at(seed % 5);
    run_all(session, "transduce W M " + (name == "P" ? "$odd" : name));
    State state = 0;
    for (unsigned n = 0; n < 200; ++n) {
      const auto [target, output] = moves[state].at(static_cast<std::size_t>(output_at(session, name, {n})));
      ASSERT_EQ(output_at(session, "W", {n}, n % 2), output) << seed << " at " << n;
      state = target;
    }
  }
}

TEST(InspectingCommands, ListWordsFindALoopAndExport) {
  Session session;
  run_all(session, R"(def thirds "Ek n=3*k"; def few "?lsd_fib n<4"; def powers "?lsd_2 Ek n=4*k+2";)");
  EXPECT_EQ(session.last("test thirds 3;").detail, "11 110 1001");
  EXPECT_EQ(session.last("test few 9;").detail, "1 01 001");
  EXPECT_TRUE(contains(session.warnings, "only 3"));
  EXPECT_EQ(session.last("inf few;").kind, ProofResult::Kind::false_sentence);
  for (const auto& [name, system] : {std::pair("thirds", "msd_2"), {"powers", "lsd_2"}}) {
    const ProofResult result = session.last(fmt::format("inf {};", name));
    EXPECT_EQ(result.kind, ProofResult::Kind::true_sentence);
    run_all(session, fmt::format("reg family {} \"{}\";", system, result.detail));
    EXPECT_TRUE(session.holds(fmt::format("?{} (In $family(n)) & An $family(n) => ${}(n)", system, name)))
        << result.detail;
  }
  EXPECT_EQ(session.last("describe T;").detail, "a word on msd_2, with 4 transitions on 2 symbols");
  EXPECT_EQ(session.last("export $thirds BA;").other_files().at("thirds.ba"),
            "0\n0,0->0\n1,0->1\n0,1->2\n1,1->0\n0,2->1\n1,2->2\n0\n");
  EXPECT_TRUE(contains(session.last("export T gv;").other_files().at("T.gv"), "1/1"));
}

}  // namespace morphic::test
