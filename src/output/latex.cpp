#include "output/latex.hpp"

#include <algorithm>

#include "core/format.hpp"
#include "core/strings.hpp"

namespace morphic {

/// A letter's name as text. Only letters and digits of ASCII are passed on as they are.
std::string latex_letter(const std::string& name) {
  std::string text;
  for (const std::string_view character : characters_of(name)) {
    const auto first = static_cast<unsigned char>(character[0]);
    unsigned code = first & (0xFFU >> (character.size() == 1 ? 1 : character.size() + 1));
    for (const char byte : character.substr(1))
      code = code << 6U | (static_cast<unsigned char>(byte) & 0x3FU);
    if (is_alpha(character[0]) || is_digit(character[0])) {
      text += character;
    } else {
      text +=
          code > ' ' && code < 0x7F ? fmt::format(R"(\symbol{{{}}})", code) : fmt::format("[U+{:04X}]", code);
    }
  }
  return R"(\textup{\texttt{)" + text + "}}";
}

std::string latex_rules(const Morphism& morphism) {
  std::vector<std::string> rules;
  for (const Letter letter : morphism.typed_order()) {
    const Word& image = morphism.image(letter);
    std::string rule = "$" + latex_letter(morphism.source().name(letter)) + R"( \mapsto )";
    std::size_t written = 0;
    for (auto run = image.begin(); run != image.end(); ++written) {
      const auto length = std::find_if(run, image.end(), [&](Letter other) { return other != *run; }) - run;
      if (written > 0 && !morphism.target().is_compact()) rule += R"(\;)";
      if (written % 16 == 15) rule += "\\allowbreak\n";
      rule += latex_letter(morphism.target().name(*run)) + (length > 4 ? fmt::format("^{{{}}}", length) : "");
      run += length > 4 ? length : 1;
    }
    rules.push_back(rule + (image.empty() ? R"(\varepsilon$)" : "$"));
  }
  return fmt::format("{}", fmt::join(rules, ",\n"));
}

}  // namespace morphic
