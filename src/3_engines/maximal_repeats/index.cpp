// This file names the engines, and checks the arguments of the queries for every kind of Index.
#include "morphic/index/index.hpp"

#include "core/format.hpp"
#include "core/strings.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

void require_within(const Integer& value, const Integer& size, std::string_view what) {
  if (value < 0 || value >= size) {
    throw InputError(
        fmt::format("there is no {} {}: the word has {} letters, counted from 0", what, value, size));
  }
}

void require_letters(std::span<const Letter> factor) {
  if (factor.empty()) throw InputError("the factor is empty; give at least one letter");
}

}  // namespace

std::string_view to_string(Engine engine) {
  if (engine == Engine::automatic) return "auto";
  if (engine == Engine::formula) return "formula";
  return engine == Engine::graph ? "graph" : "suffix-array";
}

Engine parse_engine(std::string_view name) {
  for (const Engine engine : {Engine::automatic, Engine::suffix_array, Engine::graph, Engine::formula}) {
    if (name == to_string(engine)) return engine;
  }
  throw InputError("there is no engine " + quote(name) + "; choose auto, suffix-array, graph or formula");
}

Integer Index::sa(const Integer& rank) const {
  require_within(rank, size(), "rank");
  return position_of(rank);
}

Integer Index::isa(const Integer& position) const {
  require_within(position, size(), "position");
  return rank_of(position);
}

Integer Index::lcp(const Integer& rank) const {
  require_within(rank, size(), "rank");
  return lcp_at(rank);
}

Integer Index::count(std::span<const Letter> factor) const {
  require_letters(factor);
  return occurrence_count(factor);
}

std::vector<Integer> Index::locate(std::span<const Letter> factor, std::size_t limit) const {
  require_letters(factor);
  return first_occurrences(factor, limit);
}

}  // namespace morphic
