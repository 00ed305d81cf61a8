#include "output/latex.hpp"

#include <algorithm>
#include <map>

#include "core/format.hpp"
#include "core/strings.hpp"
#include "morphisms/normal_form.hpp"

namespace morphic {
namespace {

/// The result is empty if LaTeX has no mathematical symbol for the character.
std::string_view math_symbol(std::string_view character) {
  static const auto pairs = split(
      R"(α \alpha β \beta γ \gamma δ \delta ε \epsilon ζ \zeta η \eta θ \theta ι \iota κ \kappa λ \lambda μ \mu )"
      R"(ν \nu ξ \xi ο o π \pi ρ \rho σ \sigma ς \varsigma τ \tau υ \upsilon φ \varphi ϕ \phi χ \chi ψ \psi )"
      R"(ω \omega Γ \Gamma Δ \Delta Θ \Theta Λ \Lambda Ξ \Xi Π \Pi Σ \Sigma Υ \Upsilon Φ \Phi Ψ \Psi Ω \Omega )"
      R"(∞ \infty ∗ \ast × \times • \bullet ○ \circ ↑ \uparrow ↓ \downarrow ♯ \sharp ♭ \flat)",
      " ");
  for (std::size_t i = 0; i < pairs.size(); i += 2) {
    if (pairs[i] == character) return pairs[i + 1];
  }
  return {};
}

unsigned code_point(std::string_view character) {
  unsigned code = static_cast<unsigned char>(character[0]) &
                  (0xFFU >> (character.size() == 1 ? 1 : character.size() + 1));
  for (const char byte : character.substr(1)) code = code << 6U | (static_cast<unsigned char>(byte) & 0x3FU);
  return code;
}

/// LaTeX's own fonts have the accented letters of Latin-1, but for eth and thorn. Any other character that
/// has no symbol shows as its code point.
std::string typewritten(std::string_view character) {
  const unsigned code = code_point(character);
  const bool is_accented = code >= 0xC0 && code <= 0xFF && (code | 0x20U) != 0xF0 && (code | 0x20U) != 0xF7 &&
                           (code | 0x20U) != 0xFE;
  if (is_alpha(character[0]) || is_digit(character[0]) || is_accented) return std::string(character);
  return code > ' ' && code < 0x7F ? fmt::format(R"(\symbol{{{}}})", code) : fmt::format("[U+{:04X}]", code);
}

}  // namespace

std::string latex_letter(const std::string& name) {
  static const std::map<unsigned, std::string_view> accents{
      {0x300, "grave"}, {0x301, "acute"}, {0x302, "hat"}, {0x303, "tilde"},
      {0x304, "bar"},   {0x305, "bar"},   {0x307, "dot"}, {0x308, "ddot"}};
  std::string math;
  std::string text;
  const auto close_text = [&] {
    if (!text.empty()) math += R"(\textup{\texttt{)" + std::exchange(text, "") + "}}";
  };
  std::string_view base = name;
  const std::size_t underscore = name.rfind('_');
  std::string subscript;
  if (underscore != 0 && underscore != std::string::npos && is_natural(base.substr(underscore + 1))) {
    subscript = name.substr(underscore + 1);
    base = base.substr(0, underscore);
  }
  for (const std::string_view character : characters_of(base)) {
    const unsigned code = code_point(character);
    const bool is_index = code >= 0x2080 && code <= 0x2089;
    if (code != '\'' && !is_index && !accents.contains(code) && math_symbol(character).empty()) {
      text += typewritten(character);
      continue;
    }
    close_text();
    if (accents.contains(code)) {
      math = fmt::format(R"(\{}{{{}}})", accents.at(code), math);
    } else if (is_index) {
      math += fmt::format("{{}}_{}", code - 0x2080);
    } else {
      math += code == '\'' ? "{}'" : fmt::format("{{{}}}", math_symbol(character));
    }
  }
  close_text();
  // The braces let a letter with an index or a prime take an exponent.
  return "{" + math + (subscript.empty() ? "" : "{}_{" + subscript + "}") + "}";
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

std::string latex_text(std::string_view text) {
  std::string typed;
  for (const std::string_view character : characters_of(text))
    typed += is_space(character[0]) ? " " : typewritten(character) + "\\allowbreak{}";
  return R"(\textup{\texttt{)" + typed + "}}";
}

std::string latex_definition(const MorphicWord& word) {
  if (!word.has_morphism())
    return "Let $\\mathbf{x}$ be the morphic word that is built as\n" + latex_text(own_rules(word).built_as) +
           ".\n";
  return fmt::format(
      "Let $h$ be the morphism\n{},\nand let $\\mathbf{{x}}$ be the limit of $h^{{{}m}}({})${}.\n",
      latex_rules(word.morphism()), word.power() > 1 ? std::to_string(word.power()) : "",
      latex_letter(word.morphism().source().name(word.start())),
      word.coding() ? " under the coding\n" + latex_rules(*word.coding()) : "");
}

std::string latex_clauses(const std::vector<std::string>& clauses) {
  if (clauses.size() == 1) return clauses[0] + ".\n";
  return fmt::format("\\begin{{itemize}}\n\\item {}.\n\\end{{itemize}}\n", fmt::join(clauses, ";\n\\item "));
}

std::string latex_theorem(const MorphicWord& word, const TheoremText& theorem) {
  return "\\documentclass{article}\n\\newtheorem{theorem}{Theorem}\n\\begin{document}\n\\sloppy\n\\begin{"
         "theorem}\n" +
         latex_definition(word) + theorem.notation + " of $\\mathbf{x}$. Then\n" +
         latex_clauses(theorem.clauses) + "\\end{theorem}\n\\end{document}\n";
}

}  // namespace morphic
