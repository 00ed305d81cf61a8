#include "finite_words/chomsky_normal_form.hpp"

namespace morphic {

std::shared_ptr<Grammar> in_pairs(const Grammar& grammar, const Budget& budget) {
  using Symbol = Grammar::Symbol;
  const std::vector<Symbol> whole = grammar.symbols_of(0, grammar.size());
  std::vector<bool> used(grammar.symbol_count());
  for (const Symbol symbol : whole) used[symbol] = true;
  for (auto symbol = static_cast<Symbol>(used.size()); symbol-- > 0;) {
    for (const Symbol part : grammar.parts(symbol)) used[part] = used[part] || used[symbol];
  }

  auto pairs = std::make_shared<Grammar>(grammar.alphabet(), budget);
  std::vector<Symbol> names(used.size());
  // Pairing neighbours round by round leaves a power with few different rules.
  const auto product = [&](std::vector<Symbol> parts) {
    for (Symbol& part : parts) part = names[part];
    while (parts.size() > 1) {
      for (std::size_t i = 0; i < parts.size(); i += 2)
        parts[i / 2] = i + 1 < parts.size() ? pairs->concatenate({parts[i], parts[i + 1]}) : parts[i];
      parts.resize((parts.size() + 1) / 2);
    }
    return parts.front();
  };
  for (Symbol symbol = 0; symbol < used.size(); ++symbol) {
    if (used[symbol]) names[symbol] = grammar.parts(symbol).empty() ? symbol : product(grammar.parts(symbol));
  }
  pairs->set_text(product(whole), grammar.size());
  return pairs;
}

}  // namespace morphic
