#include "support/fuzz_targets.hpp"

#include <unistd.h>

#include <algorithm>
#include <fstream>

#include "automata/regular_expression.hpp"
#include "first_order_logic/library.hpp"
#include "guessing/proof_by_induction.hpp"
#include "morphic/logic/prover.hpp"

namespace morphic::test {
namespace {

void read_as_file(const std::string& content, const Budget& budget) {
  static const struct File {
    std::filesystem::path path =
        std::filesystem::temp_directory_path() / ("morphic-fuzz-" + std::to_string(getpid()));
    ~File() { std::filesystem::remove(path); }
  } file;
  std::ofstream(file.path, std::ios::binary) << content;
  read_word_file(file.path, {}, budget);
}

void read_definition(const std::string& text, const Budget& budget) {
  DefinitionTerms terms(parse_recursive_definition(text, budget, [](const std::string& /*note*/) {}));
  const std::size_t count = terms.definition().size();
  for (std::size_t i = 0; i < count; ++i) terms.from_start(12, budget, i);
  induction_script(terms, std::vector<std::string>(count, "f"), std::vector<bool>(count, true), "msd_2");
}

}  // namespace

const std::vector<std::string>& reader_seeds() {
  constexpr const char* script =
      "3reg r lsd_2 \"[0-1]*1\": macro m \"%0<%1\"; def d \"Ix #m(y,x) ^ `$r(y)\"; combine C r=2; morphism h "
      "\"0->01 1->[0]0\"; promote P h; image Q h P;";
  static const std::vector<std::string> seeds{
      "0?msd_fib Ai,n (n>0 & i<3) => Et t<=2*n-1 & (F[i+t]!=@1 | ~t/2=n)",
      "1~([0,1]|[1,-1])*[0,0]+.?&()|[1,1]",
      "2msd_2 {-1,1}\n\n0 1\n0 * -> 0 1\n# c\n1 -2\n1 -1 -> 0\n",
      script,
      "4{0 -> {0, 10}, 10 -> {-1}, -1 -> {0}}",
      "5Title\nnote,n,a(n)\n\"x, y\",0,1.0\n,1,-1\nz,2,10 # c\n...\n",
      "6%S A000001 0,1,'1',\n%T A000001 2.0e+00,0,\u2026 (list; graph)\n%O A000001 1,2\n",
      R"(7$\sigma\colon\begin{cases}\mathtt{0}&\mapsto 0(01)^{2}\bar a\\ 1\to\varepsilon\\ \bar{a}\to 0^3\end{cases}$)",
      "8Plant\nconstants: + [ ]\naxiom: -X\nangle 22.5\np1: X->X[+F]X, F->FF, -->-",
      "9m = WordMorphism(['ab','a']).fixed_point('a')",
      ":Title: b(n) = n for n < 3; thereafter b(n) = mex{b(k) : k < n}",
      ":a(1) = ... = a(3) = -1; for n > 3 a(n) = (-1)^n*a(floor(n/2)) if n is odd, else n"};
  return seeds;
}

bool feed_reader(const std::string& input) {
  if (input.empty()) return false;
  const std::string text = input.substr(1);
  const Budget budget({.memory = 20'000'000, .time = std::chrono::seconds(2)});
  const auto runs = [&](const std::string& script) {
    if (script.find("load") != std::string::npos) return false;  // it would read the machine's files
    return std::ranges::all_of(Prover({.budget = budget}).run(script),
                               [](const ProofResult& result) { return bool{result.walnut_file}; });
  };
  try {
    NamedSystems systems(LibraryPath(), budget);
    switch (static_cast<unsigned char>(input[0] - '0') % reader_seeds().size()) {
      case 0: return runs("eval e \"" + text + "\";");
      case 1:
        compile_regex(
            {text, "regex"}, {{{0, 1}}, {{-1, 0, 1}}}, [](const std::string& /*warning*/) {}, budget);
        break;
      case 2: read_predicate({text, "file"}, systems.resolver(), budget); break;
      case 3: return runs(text);
      case 5:
      case 6: read_as_file(text, budget); break;
      case 10: read_definition(text, budget); break;
      default: static_cast<void>(parse_word(text, "", "", budget).prefix(100, budget)->letters(0, 100));
    }
    return true;
  } catch (const Error&) {
    return false;
  }
}

}  // namespace morphic::test
