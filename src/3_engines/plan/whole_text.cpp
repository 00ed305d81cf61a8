#include "plan/whole_text.hpp"

#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

/// The result is null if the graph does not reach the end of the text, which is then to be sorted.
std::unique_ptr<Cdawg> whole_graph(const TextPtr& text, const IndexOptions& options) {
  const auto& [engine, budget, by_runs] = options;
  if (engine == Engine::suffix_array) return nullptr;
  const Integer size = text->size();
  // Only the length counts here: whether sorting fits in memory is found out when it is tried.
  const bool may_try_sorting =
      engine != Engine::graph && size <= (by_runs ? most_sorted_letters : SuffixArray::max_length);
  // If sorting is a way out, the graph gets a small share of the time and memory that it would take.
  const std::uint64_t share =
      3000 + (by_runs ? std::min<std::uint64_t>(saturate(size) / 256, 20'000 + saturate(size) / 100'000)
                      : std::min(saturate(size) / 64, exact_graph_steps));
  auto graph = build_graph(
      text, may_try_sorting ? std::min(share, budget.memory_left() / 1024) : steps_to_reach(size, engine),
      budget);
  if (graph->size() == size) return graph;
  if (!may_try_sorting) fail_exploded(graph->size(), size);
  return nullptr;
}

/// The result is null if the text is better sorted plainly, or is not repetitive enough.
std::unique_ptr<rlbwt::RunLengthSuffixArray> sort_by_runs(const TextPtr& text, const Budget& budget) {
  const Integer size = text->size();
  const bool fits_plain_sorting = SuffixArray::fits(size, text->alphabet().size(), budget);
  if (size == 0 || (fits_plain_sorting && size < short_length)) return nullptr;
  try {
    // A run costs the time of some thousand letters in plain sorting, and the memory of some hundred.
    return rlbwt::RunLengthSuffixArray::build(
        *text, {saturate(size / 8) + short_length, saturate(size / (fits_plain_sorting ? 2048 : 128)) + 64},
        budget);
  } catch (const LimitError&) {
    if (fits_plain_sorting) return nullptr;
    throw;
  }
}

}  // namespace

AnyIndex index_whole(const TextPtr& text, const IndexOptions& options) {
  if (auto graph = whole_graph(text, options)) return graph;
  if (auto runs = options.by_runs ? sort_by_runs(text, options.budget) : nullptr) return runs;
  return std::make_unique<SuffixArray>(text, options.budget);
}

std::unique_ptr<Index> build_index(const TextPtr& text, Engine engine, const Budget& budget) {
  require_an_index(engine);
  return std::visit([](auto built) { return index_on(std::move(built)); },
                    index_whole(text, {engine, budget}));
}

std::unique_ptr<Cdawg> build_graph(const TextPtr& text, std::uint64_t steps, const Budget& budget) {
  // Comparing machine words is faster than walking a grammar.
  const bool write_out = text->size() <= modest_length && text->size() * 8 <= budget.memory_left();
  return std::make_unique<Cdawg>(write_out ? packed_prefix(text, saturate(text->size()), budget) : text,
                                 budget, steps);
}

std::uint64_t steps_to_reach(const Integer& length, Engine engine) {
  // Such a graph takes some steps for each bit of the length.
  return engine == Engine::graph ? UINT64_MAX : exact_graph_steps + 100 * std::uint64_t{msb(length + 1)};
}

void fail_exploded(const Integer& read, const Integer& needed) {
  throw LimitError(fmt::format(
      "this needs {} letters, but the word graph explodes within the first {}, as it does for unbounded "
      "powers or random text; ask for less, or use --engine suffix-array to read them all, or --engine graph "
      "to go on until --max-memory",
      format_count(needed), format_count(read)));
}

void require_an_index(Engine engine) {
  if (engine != Engine::formula) return;
  throw InputError(
      "the formula engine gives only the complexity and the constants of an infinite word; choose auto, "
      "suffix-array or graph");
}

}  // namespace morphic
