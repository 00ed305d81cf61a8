// Whole processes, beside the two other provers. Each peer is named by an environment variable that holds a
// shell command which runs a Walnut script from standard input, with msd_kim, msd_trib, KP, RS and TR in its
// library.

#include <fmt/format.h>

#include <cstdlib>
#include <map>

#include "core/output_file.hpp"
#include "harness.hpp"

namespace morphic::bench {
namespace {

constexpr const char* paper_script = "\"$SOURCE/../shared/paper/repaired.txt\"";

/// Times our command beside the peer on `script`. A peer is run once for each script.
void beside_peer(benchmark::State& state, const std::string& ours, const char* peer,
                 const std::string& script) {
  static std::map<std::string, Cost> known;
  const char* command = std::getenv(peer);
  if (command == nullptr) return state.SkipWithError(fmt::format("set {} to compare with it", peer).c_str());
  const std::string theirs = fmt::format("({}) <{}", command, script);
  if (!known.contains(theirs)) known[theirs] = measure_command(theirs);
  for ([[maybe_unused]] auto iteration : state)
    report(state, measure_command("\"$MORPHIC\" " + ours), known[theirs]);
  state.counters["baseline_MB"] = known[theirs].peak_bytes / 1e6;
}

void paper_script_beside_walnut(benchmark::State& state) {
  beside_peer(
      state,
      fmt::format("prove --expect-true --library \"$SOURCE/../shared/paper/library\" {}", paper_script),
      "WALNUT", paper_script);
}

/// All of `verify kimberling`, guessing included, beside Walnut on the paper's script alone.
void verify_beside_walnut(benchmark::State& state) {
  beside_peer(state, "verify kimberling", "WALNUT", paper_script);
}

void factor_equality_beside_peanut(benchmark::State& state, const std::string& system,
                                   const std::string& word) {
  const TemporaryPath script(word + ".txt");
  write_file(script.path, fmt::format("def equal \"?{0} At (t<n) => {1}[i+t]={1}[j+t]\":\n", system, word));
  const std::string path = "'" + script.path.string() + "'";
  beside_peer(state, "prove " + path, "PEANUT", path);
}

/// Times a script on a word beside its factor equality, written out.
void slow_shape(benchmark::State& state, const std::string& rules, const std::string& script) {
  const auto cost_of = [&](const std::string& text) {
    return measure_command(fmt::format("\"$MORPHIC\" prove --word 'W={}' -e '{}'", rules, text));
  };
  const Cost baseline = cost_of(R"(def same "?msd_W At t<n => W[i+t]=W[j+t]";)");
  for ([[maybe_unused]] auto iteration : state) report(state, cost_of(script), baseline);
}

/// Times a formula on another form of Tribonacci's word, which it calls W, beside the same on the word
/// itself.
void beside_tribonacci(benchmark::State& state, const std::string& system, const std::string& formula) {
  const TemporaryPath library("library");
  std::filesystem::create_directory(library.path);
  // This automaton has a start state of its own, with another output.
  write_file(library.path / "U.txt",
             "msd_trib\n0 5\n0 -> 1\n1 -> 2\n1 0\n0 -> 1\n1 -> 2\n2 1\n0 -> 1\n1 -> 3\n3 2\n0 -> 1\n");
  const auto cost_of = [&](const std::string& definition, const std::string& own_system) {
    return measure_command(fmt::format(R"("$MORPHIC" prove --library '{}' -e '{}' -e 'def it "?{} {}"')",
                                       library.path.string(), definition, own_system, formula));
  };
  const Cost baseline = cost_of("minimize W TR", "msd_trib");
  for ([[maybe_unused]] auto iteration : state)
    report(state, cost_of(system == "lsd_trib" ? "reverse W TR" : "minimize W U", system), baseline);
}

constexpr const char* factor_equality = "At t<n => W[i+t]=W[j+t]";
constexpr const char* square_periods = "n>0 & Ei At t<n => W[i+t]=W[i+n+t]";
constexpr const char* some_square = "Ei,n n>0 & At t<n => W[i+t]=W[i+n+t]";
constexpr const char* through_helper =
    R"(def in "?msd_W i<=u & u<i+n & u+j=v+i"; def same "?msd_W ~Eu,v $in(i,j,n,u,v) & W[u]!=W[v]";)";
constexpr const char* small_witness = R"(eval square "?msd_W Ei,n n>0 & At t<n => W[i+t]=W[i+n+t]";)";
constexpr const char* long_image =
    R"(morphism h "0->001011001101001011011 1->001011001001101001101"; image V h T;
    def squares "n>0 & Ei At t<n => V[i+t]=V[i+n+t]";)";
/// Factors whose first occurrences agree after each of several shifts.
constexpr const char* shared_witnesses = R"w(def same "?msd_W At t<n => W[i+t]=W[j+t]";
    def a "?msd_W $same(i,j,n) & Ak k<j => ~$same(i,k,n)"; def b "?msd_W $a(i+1,j,n)"; def c "?msd_W $a(i+2,j,n)";
    def d "?msd_W $a(i+3,j,n)";
    def all "?msd_W $same(i,j,n) & (Ez $b(i,z,n) & $b(j,z,n)) & (Ez $c(i,z,n) & $c(j,z,n)) & (Ez $d(i,z,n) & $d(j,z,n))";)w";

}  // namespace

BENCHMARK_CAPTURE(slow_shape, helper_tribonacci, "tribonacci", through_helper)->Apply(once);
BENCHMARK_CAPTURE(slow_shape, helper_narayana, "0->01,1->2,2->0", through_helper)->Apply(once);
BENCHMARK_CAPTURE(slow_shape, witness_four_bonacci, "0->01,1->02,2->03,3->0", small_witness)->Apply(once);
BENCHMARK_CAPTURE(slow_shape, image_of_thue_morse, "thue-morse", long_image)->Apply(once);
BENCHMARK_CAPTURE(slow_shape, conjunction_tribonacci, "tribonacci", shared_witnesses)->Apply(once);
BENCHMARK_CAPTURE(beside_tribonacci, lsd_equality, "lsd_trib", factor_equality)->Apply(once);
BENCHMARK_CAPTURE(beside_tribonacci, lsd_squares, "lsd_trib", square_periods)->Apply(once);
BENCHMARK_CAPTURE(beside_tribonacci, padded_squares, "msd_trib", square_periods)->Apply(once);
BENCHMARK_CAPTURE(beside_tribonacci, padded_sentence, "msd_trib", some_square)->Apply(once);
BENCHMARK_CAPTURE(command, four_bonacci_equality,
                  R"(prove --word 'W=0->01,1->02,2->03,3->0' -e 'def same "?msd_W At t<n => W[i+t]=W[j+t]"')",
                  16)
    ->Apply(once);
BENCHMARK_CAPTURE(
    command, no_adder,
    R"(prove --word 'W=0->012,1->02,2->1' --coding '0->01110,1->0110,2->0' -e 'def a "?msd_W x+y=z"'; test $? = 2)",
    16)
    ->Apply(once);
BENCHMARK_CAPTURE(command, no_guess,
                  "guess --recurrence 'a(1) = a(2) = 1, a(n) = n - a(a(n-1)) - a(a(n-2))'; test $? = 3", 16)
    ->Apply(once);
BENCHMARK(paper_script_beside_walnut)->Apply(once);
BENCHMARK(verify_beside_walnut)->Apply(once);
BENCHMARK_CAPTURE(factor_equality_beside_peanut, kimberling, "msd_kim", "KP")->Apply(once);
BENCHMARK_CAPTURE(factor_equality_beside_peanut, rudin_shapiro, "msd_2", "RS")->Apply(once);
BENCHMARK_CAPTURE(factor_equality_beside_peanut, tribonacci, "msd_trib", "TR")->Apply(once);

}  // namespace morphic::bench
