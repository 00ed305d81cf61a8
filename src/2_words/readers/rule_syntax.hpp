// These functions cut text into rules, whichever arrows, brackets and separators it uses.
#pragma once

#include <string_view>
#include <vector>

#include "readers/rule_clauses.hpp"
#include "readers/rule_image.hpp"

namespace morphic {

struct TypedRule {
  RuleToken head;  ///< It has no text in a list of images.
  std::vector<RuleToken> image;
};

struct TypedRules {
  std::vector<TypedRule> rules;
  std::vector<std::vector<RuleToken>> starts;  ///< Each statement of a start gives one, never empty.
  std::optional<notation::Iterations> iterations;
};

/// The result points into `source`. Throws InputError.
TypedRules cut_rules(const notation::PlainText& source);

/// Each rule must have a head, and there may be no powers or start, as in Walnut.
std::vector<TypedRule> split_rules(std::string_view text, const Warn& note = {});

}  // namespace morphic
