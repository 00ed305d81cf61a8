// The return words of a node of the CDAWG are found by searching for one node's word within another's. Each
// position of a node's longest word starts a suffix that either enters the node by one of its edges or
// belongs to its link, so the edges' sources and the link tile those positions.
#pragma once

#include "cdawg/cdawg.hpp"

namespace morphic {

class Tiling {
 public:
  using NodeId = Cdawg::NodeId;

  explicit Tiling(const Cdawg& graph);

  /// Visits each return word of up to `farthest` letters, with its first position and its length.
  void for_each_return(
      NodeId node, const Integer& farthest,
      const std::function<void(const Integer& position, const Integer& distance)>& visit) const;

 private:
  struct Tile {
    Integer offset;
    NodeId node;
  };

  /// The least offset in [from, to] at which `wanted` occurs in `within`.
  [[nodiscard]] std::optional<Integer> find(NodeId wanted, NodeId within, const Integer& from,
                                            const Integer& to) const;

  const Cdawg* graph_;
  Budget::Reservation memory_;
  std::vector<std::vector<Tile>> tiles_;
  mutable std::vector<NodeId> lacks_;  ///< Each node was last searched in vain for this one.
  mutable std::uint64_t steps_ = 0;
};

}  // namespace morphic
