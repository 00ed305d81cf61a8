#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "readers/rule_clauses.hpp"
#include "readers/rule_image.hpp"

namespace morphic {

struct TypedRule {
  RuleToken head;  ///< Without text in a list of images.
  std::vector<RuleToken> image;
};

struct TypedRules {
  std::vector<TypedRule> rules;
  std::vector<std::vector<RuleToken>> starts;  ///< Each time that the text states one. None is empty.
  std::optional<notation::Iterations> iterations;
};

/// Cuts text into rules, whichever arrows, brackets and separators it uses. The result points into `source`.
/// Throws InputError.
TypedRules cut_rules(const notation::PlainText& source);

/// The same for rules that each have a head, and no powers or start, such as Walnut's.
std::vector<TypedRule> split_rules(std::string_view text, const Warn& note = {});

}  // namespace morphic
