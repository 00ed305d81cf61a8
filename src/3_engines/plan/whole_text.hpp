// The plan for a finite text that is to be indexed to its end: the CDAWG is tried first, then the run-length
// suffix array, and last the plain one. See docs/methods.md, "The plan".
#pragma once

#include <variant>

#include "cdawg/cdawg.hpp"
#include "run_length_bwt/run_length_suffix_array.hpp"
#include "suffix_array/suffix_and_lcp_array.hpp"

namespace morphic {

/// This many letters are sorted plainly sooner than the runs of their BWT are found.
constexpr std::uint64_t short_length = 1U << 18U;
/// This many letters take a moment to sort, or to write out.
constexpr std::uint64_t modest_length = 1U << 22U;
/// No more letters are sorted unless the suffix array is asked for by name.
constexpr std::uint64_t most_sorted_letters = 100'000'000'000;
constexpr std::uint64_t exact_graph_steps = 1'500'000;

struct IndexOptions {
  Engine engine;
  Budget budget;
  bool by_runs = true;  ///< The suffix array may be in its run-length form.
};

using AnyIndex = std::variant<std::unique_ptr<Cdawg>, std::unique_ptr<rlbwt::RunLengthSuffixArray>,
                              std::unique_ptr<SuffixArray>>;
AnyIndex index_whole(const TextPtr& text, const IndexOptions& options);

/// The graph reads as much of the text as the steps allow.
std::unique_ptr<Cdawg> build_graph(const TextPtr& text, std::uint64_t steps, const Budget& budget);
/// A graph that does not explode gets these steps when it must reach a length.
std::uint64_t steps_to_reach(const Integer& length, Engine engine);
[[noreturn]] void fail_exploded(const Integer& read, const Integer& needed);
/// Throws InputError for the formula engine.
void require_an_index(Engine engine);

}  // namespace morphic
