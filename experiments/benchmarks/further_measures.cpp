
#include "harness.hpp"

namespace morphic::bench {

BENCHMARK_CAPTURE(command, palindromes_kimberling, "palindromes kimberling --at 1e30", 16)->Apply(once);
BENCHMARK_CAPTURE(command, recurrence_kimberling, "recurrence kimberling --at 1e30", 16)->Apply(once);
BENCHMARK_CAPTURE(command, forbidden_kimberling, "forbidden kimberling --to 1e30", 16)->Apply(once);
BENCHMARK_CAPTURE(command, rauzy_kimberling, "rauzy kimberling --at 1e30", 16)->Apply(once);
BENCHMARK_CAPTURE(command, abelian_kimberling, "abelian kimberling --at 1e30", 16)->Apply(once);
BENCHMARK_CAPTURE(command, palindromes_five_bonacci, "palindromes '0->01,1->02,2->03,3->04,4->0' --at 1e30",
                  16)
    ->Apply(once);
BENCHMARK_CAPTURE(command, recurrence_five_bonacci, "recurrence '0->01,1->02,2->03,3->04,4->0' --at 1e30", 16)
    ->Apply(once);
BENCHMARK_CAPTURE(command, forbidden_five_bonacci, "forbidden '0->01,1->02,2->03,3->04,4->0' --to 1e30", 16)
    ->Apply(once);
BENCHMARK_CAPTURE(command, rauzy_five_bonacci, "rauzy '0->01,1->02,2->03,3->04,4->0' --at 1e30", 16)
    ->Apply(once);
BENCHMARK_CAPTURE(command, abelian_five_bonacci, "abelian '0->01,1->02,2->03,3->04,4->0' --at 1e30", 16)
    ->Apply(once);
BENCHMARK_CAPTURE(command, abelian_period_doubling, "abelian period-doubling --at 1e30", 16)->Apply(once);
BENCHMARK_CAPTURE(command, abelian_unbalanced, "abelian '0->0012,1->1123,2->3220,3->3303' --at 1e4", 16)
    ->Apply(once);
BENCHMARK_CAPTURE(command, far_occurrence, "occurrences kimberling --factor 1 --at 1e10000", 15)->Apply(once);
BENCHMARK_CAPTURE(command, oeis_bounds,
                  R"(run "$SOURCE/experiments/oeis-bounds.toml" --out "$SOURCE/build/oeis-bounds")", 18)
    ->Apply(once);
BENCHMARK_CAPTURE(command, abelian_automaton, "abelian tribonacci --values", 18)->Apply(once);

}  // namespace morphic::bench
