
#include <cmath>
#include "core/format.hpp"
#include "numeration/adder.hpp"
#include "support/brute_force.hpp"
#include "support/environment.hpp"
#include "support/proving.hpp"

namespace morphic::test {
namespace {

/// The digits are read most significant first.
Integer place_value(const std::vector<Symbol>& word, const std::vector<Integer>& places) {
  Integer value = 0;
  for (std::size_t k = 0; k < word.size(); ++k) value += places.at(k) * word[word.size() - 1 - k];
  return value;
}

}  // namespace

TEST(NegativeBases, HaveAlternatingPlacesAndAProvedAdder) {
  Session session;
  const std::map<std::string, std::vector<Integer>> places{
      {"neg_2", {1, -2, 4, -8, 16, -32, 64, -128}},
      {"neg_3", {1, -3, 9, -27, 81}},
      {"neg_fib", {1, -1, 2, -3, 5, -8, 13, -21, 34, -55}}};
  for (const auto& [name, values] : places) {
    const SystemPtr system = library_of(session.prover).systems().get(name);
    EXPECT_EQ(check_adder(*system, system->adder({}), {}), std::nullopt);
    for (int n = -50; n <= 50; ++n) {
      EXPECT_EQ(place_value(system->encode(n), values), n);
      EXPECT_EQ(system->decode(tuple_word(*system, {n}, 3)), n);
    }
  }
}

TEST(NegativeBases, ComputeWithIntegers) {
  const auto floor_of = [](int a, int b) { return static_cast<int>(std::floor(static_cast<double>(a) / b)); };
  const std::map<std::string, std::function<bool(int, int)>> formulas{
      {"x-y<_3", [](int x, int y) { return x - y < -3; }},
      {"_2*x+5>=y-1", [](int x, int y) { return -2 * x + 5 >= y - 1; }},
      {"x=(y-4)/_3", [&](int x, int y) { return x == floor_of(y - 4, -3); }},
      {"x=y/2", [&](int x, int y) { return x == floor_of(y, 2); }},
      {"At t<x => t<y-2", [](int x, int y) { return x <= y - 2; }},
      {"x<y & It t<x", [](int x, int y) { return x < y; }}};
  for (const char* name : {"msd_neg_2", "lsd_neg_3", "msd_neg_fib", "lsd_neg_fib"}) {
    Session session;
    Library& library = library_of(session.prover);
    for (const auto& [formula, holds] : formulas) {
      ASSERT_TRUE(session.eval(fmt::format("?{} {}", name, formula)).walnut_file) << formula;
      for (int i = 0; i < 625; ++i) {
        const int x = i / 25 - 12;
        const int y = i % 25 - 12;
        ASSERT_EQ(library.predicate("it")->label_of(tuple_word(*library.systems().get(name), {x, y}, 1)) != 0,
                  holds(x, y))
            << name << " " << formula << " " << x << " " << y;
      }
    }
  }
  EXPECT_EQ(Session().eval("?msd_neg_2 Ex x+7=0").detail, "x=-7");
}

TEST(NegativeBases, SplittingUndoesTheJoiningOfTwoHalves) {
  for (const auto& [system, word] : {std::pair("2", "RS"), {"fib", "F"}}) {
    Session session;
    session.prover.run(fmt::format(
        "rsplit P[+] {0}; rsplit N[-] {0}; join J P[n] N[n]; split BP J[+]; split BN J[-]; split Z P[-];",
        word));
    EXPECT_TRUE(
        session.holds(fmt::format("?msd_{0} An BP[n]={1}[n] & BN[n]={1}[n] & Z[n]=@0", system, word)));
    EXPECT_TRUE(session.holds(fmt::format("?msd_neg_{} An J[n]=J[_n] & (n<0 => P[n]=@0)", system)));
    for (int n = 0; n < 12; ++n)
      EXPECT_EQ(session.holds(fmt::format("?msd_neg_{} N[_{}]=@1", system, n)),
                session.holds(fmt::format("?msd_{} {}[{}]=@1", system, word, n)));
  }
}

TEST(Ostrowski, ThePlacesAreTheDenominatorsOfTheConvergents) {
  for (unsigned seed = 1; seed <= 12; ++seed) {
    Random random(seed);
    std::vector<std::size_t> before(random.between(0, 2));
    std::vector<std::size_t> period(random.between(1, 3));
    for (auto* quotients : {&before, &period})
      std::ranges::generate(*quotients, [&] { return random.between(1, 3); });
    Session session;
    const ProofResult result =
        session.last(fmt::format("ost s [0 {}] [{}];", fmt::join(before, " "), fmt::join(period, " ")));
    ASSERT_TRUE(result.other_files) << result.detail;
    EXPECT_TRUE(result.other_files().contains("Custom Bases/msd_s_addition.txt"));
    std::vector<Integer> places{0, 1};
    for (std::size_t k = 0; k < 16; ++k)
      places.push_back(places[k] +
                       places[k + 1] *
                           (k < before.size() ? before[k] : period[(k - before.size()) % period.size()]));
    places.erase(places.begin(), places.begin() + (places[2] == 1 ? 2 : 1));
    for (int n = 0; n < 300; ++n)
      ASSERT_EQ(place_value(library_of(session.prover).systems().get("s")->encode(n), places), n) << seed;
    EXPECT_TRUE(session.holds("?lsd_s An Ek n=2*k | n=2*k+1"));
  }
}

}  // namespace morphic::test
