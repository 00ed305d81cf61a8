#include "output/math_markup.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "core/format.hpp"
#include "core/strings.hpp"

namespace morphic {
namespace {

struct Spelled {
  std::string_view latex;
  std::string_view plain;
  std::string_view mathml;
};

constexpr std::array<Spelled, 10> symbols{{{R"(\le)", "<=", "<mo>&le;</mo>"},
                                           {R"(\ge)", ">=", "<mo>&ge;</mo>"},
                                           {R"( \cdot )", "*", "<mo>&middot;</mo>"},
                                           {R"(\infty)", "inf", "<mi>&infin;</mi>"},
                                           {R"(\#)", "#", R"(<mi mathvariant="normal">#</mi>)"},
                                           {R"(\,)", " ", ""},
                                           {"<", "<", "<mo>&lt;</mo>"},
                                           {"-", "-", "<mo>&minus;</mo>"},
                                           {"(", "(", R"(<mo stretchy="false">(</mo>)"},
                                           {")", ")", R"(<mo stretchy="false">)</mo>)"}}};

/// Indices and exponents are not nested.
std::string mathml(std::string_view math) {
  std::vector<std::string> tokens;
  while (!math.empty()) {
    std::size_t length = 1;
    const auto* symbol =
        std::ranges::find_if(symbols, [&](const Spelled& each) { return math.starts_with(each.latex); });
    if (symbol != symbols.end()) {
      length = symbol->latex.size();
      tokens.emplace_back(symbol->mathml);
    } else if (math[0] == '_' || math[0] == '^') {
      length = math.find('}') + 1;
      tokens.back() = fmt::format("<{0}>{1}<mrow>{2}</mrow></{0}>", math[0] == '_' ? "msub" : "msup",
                                  tokens.back(), mathml(math.substr(2, length - 3)));
    } else if (is_digit(math[0]) || is_alpha(math[0])) {
      length = std::min(math.find_first_not_of(is_digit(math[0]) ? "0123456789" : "'", 1), math.size());
      tokens.push_back(
          fmt::format("<{0}>{1}</{0}>", is_digit(math[0]) ? "mn" : "mi", math.substr(0, length)));
    } else if (math[0] != ' ') {
      tokens.push_back(fmt::format("<mo>{}</mo>", math[0]));
    }
    math.remove_prefix(length);
  }
  return fmt::format("{}", fmt::join(tokens, ""));
}

}  // namespace

std::string plain_math(std::string_view clause) {
  std::string text(clause);
  for (const Spelled& symbol : symbols) text = replace_all(text, symbol.latex, symbol.plain);
  for (const auto& [markup, plain] :
       {std::pair{"$", ""}, {"^{k}", "^k"}, {"^{2}", "^2"}, {"_{", "("}, {"{", "("}, {"}", ")"}})
    text = replace_all(text, markup, plain);
  return text;
}

std::string html_math(std::string_view clause) {
  std::string html;
  for (bool is_math = false; !clause.empty(); is_math = !is_math) {
    const std::string_view part = clause.substr(0, clause.find('$'));
    html += is_math ? "<math>" + mathml(part) + "</math>" : std::string(part);
    clause.remove_prefix(std::min(part.size() + 1, clause.size()));
  }
  return html;
}

}  // namespace morphic
