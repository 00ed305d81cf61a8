// The clauses of a theorem have their mathematics in a little LaTeX, between dollars. These functions set
// them as plain text and as HTML. The clauses hold no text of the user's.
#pragma once

#include <string>
#include <string_view>

namespace morphic {

std::string plain_math(std::string_view clause);
/// The mathematics becomes MathML, which needs no script.
std::string html_math(std::string_view clause);

}  // namespace morphic
