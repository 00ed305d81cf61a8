#include "bispecial_factors/bispecial_descent.hpp"

#include <algorithm>

#include "core/format.hpp"

namespace morphic::bispecial {

const std::vector<Seed>& Descent::seeds(std::size_t k) {
  const std::size_t place = s_adic_->place(k);
  if (!seeds_.contains(place)) seeds_.emplace(place, seeds_of((*s_adic_)[k], *steps_));
  return seeds_[place];
}

const std::vector<Descent::Child>& Descent::children(std::size_t k, Type type) {
  const Key key{s_adic_->place(k), type};
  if (const auto known = children_.find(key); known != children_.end()) return known->second;
  const Level& level = (*s_adic_)[k];
  std::deque<Runs> sides;
  std::vector<Surroundings> occurrences;
  for (const auto& [left, right] : types[type]) {
    occurrences.push_back({sides.emplace_back(outwards(level, left, Side::left)),
                           sides.emplace_back(outwards(level, right, Side::right))});
  }
  std::vector<Child> children;
  for (Fork& fork : forks_of(occurrences, *steps_)) {
    fork.left.push_back(level.marker);
    append(fork.left, fork.right);
    steps_->keep(fork.left.size() + fork.contexts.size() / 4 + 2);
    children.push_back({std::move(fork.left), types(std::move(fork.contexts))});
  }
  return children_[key] = std::move(children);
}

const std::vector<Descent::Descendant>& Descent::descendants(std::size_t k, Type type) {
  if (const auto known = descendants_.find({k, type}); known != descendants_.end()) return known->second;
  if (k == 0) return descendants_[{k, type}] = {{0, type}};
  std::vector<Descendant> all;
  for (const Child& child : children(k - 1, type)) {
    const Integer gain = weigh(child.added, s_adic_->weights(k - 1));
    const std::vector<Descendant>& below = descendants(k - 1, child.type);
    steps_->keep(2 + below.size() * (1 + heap_bytes(gain) / 64));
    for (const Descendant& descendant : below) all.push_back({gain + descendant.gain, descendant.type});
  }
  return descendants_[{k, type}] = std::move(all);
}

}  // namespace morphic::bispecial
