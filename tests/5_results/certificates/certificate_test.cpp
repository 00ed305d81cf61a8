#include "morphic/crosscheck/certificate.hpp"

#include <set>

#include "core/format.hpp"
#include "support/awkward_words.hpp"
#include "support/environment.hpp"

namespace morphic::test {
namespace {

/// Returns how many claims are certified. The checker must print just those.
std::size_t checked_claims(const MorphicWord& word) {
  const Scratch folder;
  const Certificate certificate = certify(word);
  for (const auto& [name, content] : certificate.files) folder.write(name, content);
  const Outcome checked =
      shell(fmt::format("python3 {} {}", folder.path("check.py"), folder.path("certificate.json")));
  EXPECT_EQ(checked.exit_code, 0) << checked.err;
  std::size_t count = 0;
  for (const CertifiedClaim& claim : certificate.claims) {
    EXPECT_EQ(checked.out.find("\n" + claim.claim + ": ") != std::string::npos, claim.certified)
        << claim.claim;
    EXPECT_EQ(claim.reason.empty(), claim.certified);
    count += claim.certified ? 1 : 0;
  }
  return count;
}

}  // namespace

using PublishedCertificates = SharedDataTest;

TEST(Certificates, OfPrimitiveAndAwkwardWordsAreAccepted) {
  std::size_t whole = 0;
  for (const unsigned seed : seeds(36)) {
    Random random(seed);
    const MorphicWord word = seed % 3 == 0 ? awkward_word(random) : primitive_word(random);
    SCOPED_TRACE(fmt::format("seed {}: {}", seed, describe(word)));
    whole += checked_claims(word) == 4 ? 1U : 0U;
  }
  EXPECT_GE(whole, seeds(36).size() * 3 / 5);
}

TEST(Certificates, LeaveOutWhatTheCheckerCannotCover) {
  EXPECT_EQ(checked_claims(parse_word("cantor")), 0U);
  EXPECT_EQ(checked_claims(parse_word("0->01,1->01")), 0U);
  EXPECT_EQ(checked_claims(parse_word("a->aaba,b->c,c->ccbc")), 1U);
}

TEST(Certificates, TheCommandWritesThreeFiles) {
  const Scratch folder;
  const Outcome written = shell("morphic certify 'fibonacci | sums 2' --out " + folder.path("proof"));
  EXPECT_TRUE(written.out.starts_with("claim,value,certified\nformula,"));
  EXPECT_TRUE(contains(shell("cd " + folder.path("proof") + " && python3 check.py certificate.json").out,
                       "The claims are about the rules shown"));
  EXPECT_TRUE(contains(folder.read("proof/proof.tex"), "\\textbf{Lemma 14.}"));
  EXPECT_EQ(shell("morphic certify fibonacci").exit_code, 2);
}

TEST_F(PublishedCertificates, HoldAllFourClaims) {
  std::set<std::string> seen;
  for (const Record& row : shared_table("published.tsv")) {
    if (!seen.insert(row.at("name")).second) continue;
    EXPECT_EQ(checked_claims(parse_word(row.at("rules"), "", row.at("coding"))), 4U) << row.at("name");
  }
}

}  // namespace morphic::test
