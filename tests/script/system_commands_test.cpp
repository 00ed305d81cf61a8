
#include <cmath>
#include "core/format.hpp"
#include "numeration/adder.hpp"
#include "support/brute_force.hpp"
#include "support/environment.hpp"
#include "support/proving.hpp"

namespace morphic::test {
namespace {

/// Of digits that are read most significant first.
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

}  // namespace morphic::test
