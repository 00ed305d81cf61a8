#include <iostream>
#include <morphic/formula/formula.hpp>
#include <morphic/logic/prover.hpp>
#include <morphic/measure/complexity.hpp>
#include <morphic/measure/constants.hpp>

int main() try {
  const morphic::MorphicWord word = morphic::parse_word("1->110, 0->11");

  const morphic::Integer n = morphic::parse_integer("1e30");
  const morphic::ComplexityRow row = morphic::measure_complexity(word, n).row(n);
  std::cout << row.complexity << " factors, " << to_string(row.status) << '\n';

  for (const morphic::FormulaRow& change : morphic::find_formula(word).rows) {
    std::cout << "the slope changes by " << change.change << " first at " << change.lengths.front() << '\n';
  }

  for (const morphic::Constant& constant : morphic::find_constants(word)) {
    std::cout << constant.quantity << " = " << constant.exact << ", " << to_string(constant.status) << '\n';
  }

  morphic::Prover prover;
  prover.define_word("K", word);
  const auto results = prover.run("eval fifth \"?msd_K Ep,i p>0 & At t<4*p => K[i+t]=K[i+p+t]\";");
  std::cout << "a fifth power: " << results.front().detail << '\n';
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
