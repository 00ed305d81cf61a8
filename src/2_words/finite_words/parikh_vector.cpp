#include "finite_words/parikh_vector.hpp"

#include "core/format.hpp"
#include "finite_words/straight_line_grammar.hpp"

namespace morphic {

std::vector<Integer> letter_counts(const TextPtr& text, const Budget& budget) {
  if (const auto* grammar = dynamic_cast<const Grammar*>(text.get())) {
    // Count the whole symbols that make up the prefix, then pass each symbol's uses down to its parts.
    std::vector<Integer> uses(grammar->symbol_count());
    for (const Grammar::Symbol symbol : grammar->symbols_of(0, grammar->size())) ++uses[symbol];
    for (auto symbol = static_cast<Grammar::Symbol>(uses.size()); symbol-- > 0;) {
      for (const Grammar::Symbol part : grammar->parts(symbol)) uses[part] += uses[symbol];
    }
    uses.resize(grammar->alphabet().size());
    return uses;
  }
  const PackedTextPtr packed = packed_prefix(text, saturate(text->size()), budget);
  std::vector<std::uint64_t> counts(text->alphabet().size());
  for (std::uint64_t position = 0; position < packed->length(); ++position) ++counts[(*packed)[position]];
  return {counts.begin(), counts.end()};
}

}  // namespace morphic
