// This file counts palindromes in a grammar, or in written letters by a palindromic tree.
#include "morphic/measure/palindromes.hpp"

#include "measures/from_prefix.hpp"
#include "measures/size_checks.hpp"
#include "palindromes/grammar_palindromes.hpp"
#include "palindromes/palindromic_tree.hpp"

namespace morphic {

PalindromeCounts palindromes_in(const TextPtr& text, const Integer& longest, const Budget& budget) {
  if (const auto* grammar = dynamic_cast<const Grammar*>(text.get()))
    return palindromes_in_grammar(*grammar, longest, budget);
  return palindromes_in_letters(*packed_prefix(text, saturate(text->size()), budget), saturate(longest),
                                budget);
}

Provenance count_palindromes(const Subject& subject, const Integer& from, const Integer& to,
                             const std::function<void(const PalindromeRow&)>& visit,
                             const MeasureOptions& options) {
  require_length(std::min(from, to));
  const Prefix prefix = take_prefix(subject, to, options);
  palindromes_in(prefix.text, to, options.budget)
      .for_each(from, to, [&](const Integer& n, std::int64_t count) {
        visit({n, count, prefix.provenance.status(n)});
      });
  return prefix.provenance;
}

}  // namespace morphic
