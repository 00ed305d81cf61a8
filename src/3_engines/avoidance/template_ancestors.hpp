// The template method closes the templates of a power under taking parents. If that ends, the word's powers
// are the paths from the template of its first position down to those. See docs/methods.md, "Templates".
#pragma once

#include "avoidance/template_parents.hpp"
#include "core/numbering.hpp"

namespace morphic::avoidance {

/// Templates have at most this many blocks, which keeps the values of the forms within 64 bits.
constexpr std::size_t most_blocks = 32;

/// An edge leads from a parent to its child, by cuts of which these are the first and the last.
struct TemplateEdge {
  std::uint32_t parent;
  std::uint32_t child;
  std::uint32_t first_offset;
  std::uint32_t last_offset;
};

/// The templates are numbered through all the maps of the cut points, those of the power first.
struct TemplateGraph {
  std::vector<TemplateEdge> edges;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> end_letters;  ///< Each has a first and a last letter.
  std::size_t targets = 0;
  /// This template has all its points at the word's first position. It is unset until it is found.
  std::optional<std::uint32_t> start;
};

/// Each function throws LimitError where the method fails, with a reason that speaks of the word as "it".
class TemplateAncestors {
 public:
  TemplateAncestors(const CutPoints& points, std::size_t blocks, const Budget& budget);

  /// Goes on for about this many steps, each of some 30 ns. Returns whether all ancestors are found.
  bool advance(std::uint64_t steps);
  [[nodiscard]] const TemplateGraph& graph() const { return graph_; }

 private:
  /// A layer holds the templates that lie below one map.
  struct Layer {
    std::size_t width;
    std::vector<ParentFinder> finders{};  ///< Each thread has its own.
    std::uint32_t first = 0;              ///< Its templates are numbered from here.
    Numbering numbering{};
    std::vector<std::int32_t> entries{};

    [[nodiscard]] Template operator[](std::size_t index) const {
      return Template(entries).subspan(index * width, width);
    }
  };

  std::uint32_t number_of(Template wanted, Layer& layer);
  /// The result is the number of steps. If that passes the most allowed, nothing has changed.
  std::uint64_t add_parents(std::size_t count, std::uint64_t most_steps);

  std::size_t blocks_;
  Budget budget_;
  Budget::Reservation memory_;
  std::vector<Layer> layers_;
  std::size_t layer_ = 0;
  std::size_t done_ = 0;  ///< So many templates of the current layer have their parents.
  std::uint64_t bytes_ = 0;
  TemplateGraph graph_;
};

}  // namespace morphic::avoidance
