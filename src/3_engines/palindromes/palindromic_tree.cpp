#include "palindromes/palindromic_tree.hpp"

#include "morphic/core/error.hpp"

namespace morphic {
namespace {

class PalindromicTree {
 public:
  using Id = std::uint32_t;
  /// The two roots are the empty word, and the word of length -1 from which the letters grow.
  static constexpr Id empty = 0;
  static constexpr Id imaginary = 1;

  struct Node {
    std::int32_t length;
    Id link;  ///< The link is the longest proper suffix that is a palindrome.
    Id sibling = empty;
    Letter letter = 0;
    Id child = empty;
  };

  PalindromicTree(const PackedText& text, std::int64_t longest) : text_(&text), longest_(longest) {}

  /// Given the longest palindrome that ends before `end`, returns the longest that ends there.
  Id read(Id suffix, std::uint64_t end) {
    const Id inner = extensible(suffix, end);
    const Letter letter = (*text_)[end];
    if (const Id known = child(inner, letter); known != empty) return known;
    const Id link = inner == imaginary ? empty : child(extensible(nodes[inner].link, end), letter);
    nodes.push_back({nodes[inner].length + 2, link, nodes[inner].child, letter});
    return nodes[inner].child = static_cast<Id>(nodes.size() - 1);
  }

  std::vector<Node> nodes{{0, imaginary}, {-1, imaginary}};

 private:
  [[nodiscard]] Id extensible(Id suffix, std::uint64_t end) const {
    for (; suffix != imaginary; suffix = nodes[suffix].link) {
      const auto length = static_cast<std::uint64_t>(nodes[suffix].length);
      if (length < end && nodes[suffix].length + 2 <= longest_ && (*text_)[end - length - 1] == (*text_)[end])
        break;
    }
    return suffix;
  }

  [[nodiscard]] Id child(Id parent, Letter letter) const {
    Id found = nodes[parent].child;
    while (found != empty && nodes[found].letter != letter) found = nodes[found].sibling;
    return found;
  }

  const PackedText* text_;
  std::int64_t longest_;
};

}  // namespace

PalindromeCounts palindromes_in_letters(const PackedText& text, std::uint64_t longest, const Budget& budget) {
  constexpr std::uint64_t batch = 1U << 16U;
  longest = std::min(longest, text.length());
  PalindromicTree tree(text, static_cast<std::int64_t>(longest));
  Budget::Reservation memory = budget.reserve(0, "the tree of palindromes");
  PalindromicTree::Id suffix = PalindromicTree::empty;
  for (std::uint64_t end = 0; end < text.length(); ++end) {
    if (end % batch == 0) {
      budget.check("collecting palindromes");
      memory.resize(tree.nodes.size() * 2 * sizeof(PalindromicTree::Node));
      if (tree.nodes.size() > INT32_MAX / 2)
        throw LimitError("a written word may have at most 10^9 different palindromes; ask for shorter ones");
    }
    suffix = tree.read(suffix, end);
  }

  std::vector<std::int32_t> of_length(std::min<std::uint64_t>(longest, 2 * tree.nodes.size()) + 2);
  for (const auto& node : std::span(tree.nodes).subspan(2))
    ++of_length[static_cast<std::size_t>(node.length)];
  PalindromeCounts counts;
  for (const std::size_t least : {1U, 2U}) {
    for (std::size_t first = least, last = first; first < of_length.size(); first = last += 2) {
      while (last + 2 < of_length.size() && of_length[last + 2] == of_length[first]) last += 2;
      counts.add(first, last, of_length[first]);
    }
  }
  return counts;
}

}  // namespace morphic
