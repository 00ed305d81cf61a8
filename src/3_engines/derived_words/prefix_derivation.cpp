#include "derived_words/prefix_derivation.hpp"

#include <algorithm>

#include "derived_words/return_word_factorization.hpp"

namespace morphic::bispecial {
namespace {

constexpr Symbol first_rule = 1U << 30U;

/// The last rule spells a finite word. The symbols from `first_rule` on stand for earlier rules.
struct RunGrammar {
  Symbol letters;
  std::vector<Runs> rules{};

  Symbol add(Runs rule) {
    rules.push_back(std::move(rule));
    return first_rule + static_cast<Symbol>(rules.size() - 1);
  }
};

RunGrammar run_grammar_of(const Grammar& grammar) {
  const auto letters = static_cast<Symbol>(grammar.alphabet().size());
  // Symbols that the root does not use may hold factors that the word lacks.
  std::vector<bool> used(grammar.symbol_count());
  used[grammar.root()] = true;
  for (Symbol symbol = grammar.root(); symbol >= letters; --symbol) {
    for (const Symbol part : grammar.parts(symbol)) used[part] = used[part] || used[symbol];
  }
  RunGrammar result{letters + 2};
  std::vector<Symbol> names(used.size());
  for (Symbol symbol = 0; symbol <= grammar.root(); ++symbol) {
    if (!used[symbol]) continue;
    Runs rule;
    for (const Symbol part : grammar.parts(symbol)) append(rule, {names[part]});
    names[symbol] = symbol < letters ? symbol + 1 : result.add(std::move(rule));
  }
  result.add({{0}, {names[grammar.root()]}, {letters + 1}});
  return result;
}

/// The letters of `word` are indices into `return_words`.
struct DerivedWord {
  RunGrammar word;
  std::vector<Runs> return_words;
  std::size_t runs = 0;  ///< The return words have this many runs together.
};

/// Factorizes the word in front of each boundary letter. The result is empty if the return words have
/// `most_runs` runs or more.
std::optional<DerivedWord> factorize(const RunGrammar& word, const std::function<bool(Symbol)>& is_boundary,
                                     std::size_t most_runs, StepLimit& steps) {
  DerivedWord result{{0}, {}};
  Factorizer factorizer(steps, [&](Runs rule) { return result.word.add(std::move(rule)); });
  factorizer.return_words({});  // The name 0 is kept for the prefix, which closes last.
  std::vector<Factorization> letters;
  for (Symbol letter = 0; letter < word.letters; ++letter)
    letters.push_back(Factorization::of_letter(letter, is_boundary(letter)));
  std::vector<Factorization> rules;
  for (const Runs& rule : word.rules) {
    Factorization whole;
    for (const auto& [symbol, count] : rule) {
      const Factorization& factor = symbol < first_rule ? letters[symbol] : rules[symbol - first_rule];
      if (factor.tail.empty() && factor.head.size() > 1 && count > most_runs) return std::nullopt;
      factorizer.multiply(whole, factor, count);
      if (std::max(whole.head.size(), whole.tail.size()) >= most_runs) return std::nullopt;
    }
    while (result.return_words.size() < factorizer.return_words.size()) {
      result.return_words.push_back(factorizer.return_words[static_cast<Symbol>(result.return_words.size())]);
      result.runs += result.return_words.back().size();
    }
    if (result.runs >= most_runs) return std::nullopt;
    if (whole.body.size() > 1) whole.body = {{result.word.add(std::move(whole.body))}};
    rules.push_back(std::move(whole));
  }
  const Factorization& whole = rules.back();
  if (whole.tail.empty()) return std::nullopt;
  result.return_words[0] = whole.head;
  result.return_words.push_back(whole.tail);
  result.word.letters = static_cast<Symbol>(result.return_words.size());
  Runs root{{0}};
  append(root, whole.body);
  append(root, {result.word.letters - 1});
  result.word.add(std::move(root));
  return result;
}

/// Takes as marker the letter whose return words have the fewest runs. The first and last letters occur once,
/// and are not tried.
std::pair<Symbol, DerivedWord> derive_at_best_letter(const RunGrammar& word, StepLimit& steps) {
  std::optional<std::pair<Symbol, DerivedWord>> best;
  for (std::size_t most_runs = 16; !best; most_runs *= 4) {
    for (Symbol marker = 1; marker + 1 < word.letters; ++marker) {
      const auto is_boundary = [&](Symbol letter) { return letter == marker; };
      if (auto derived = factorize(word, is_boundary, best ? best->second.runs : most_runs, steps))
        best.emplace(marker, std::move(*derived));
    }
  }
  return std::move(*best);
}

/// If `letter` stands between any two others, shortens all its runs by the shortest, and returns that length.
Integer shorten_runs(RunGrammar& word, Symbol letter, StepLimit& steps) {
  const auto is_boundary = [&](Symbol other) { return other != letter && other != 0; };
  DerivedWord derived = factorize(word, is_boundary, SIZE_MAX, steps).value();
  const auto run_in = [](const Runs& block) { return block.size() > 1 ? block[1].count : Integer(0); };
  Integer shortest = run_in(derived.return_words[0]);
  for (std::size_t i = 1; i + 1 < derived.return_words.size(); ++i)
    shortest = std::min(shortest, run_in(derived.return_words[i]));
  if (shortest == 0) return 0;
  word.rules.clear();
  std::vector<Symbol> names;
  names.reserve(derived.return_words.size());
  for (const Runs& block : derived.return_words)
    names.push_back(run_in(block) <= shortest ? block[0].letter
                                              : word.add({block[0], {letter, run_in(block) - shortest}}));
  const auto shift = static_cast<Symbol>(word.rules.size());
  for (Runs& rule : derived.word.rules) {
    for (Power& power : rule)
      power.letter = power.letter < first_rule ? names[power.letter] : power.letter + shift;
    word.add(std::move(rule));
  }
  return shortest;
}

void drop_if_unused(RunGrammar& word, Symbol letter, Level& level) {
  const auto holds = [&](const Runs& rule) {
    return std::ranges::find(rule, letter, &Power::letter) != rule.end();
  };
  if (std::ranges::any_of(word.rules, holds)) return;
  level.gaps.erase(level.gaps.begin() + letter);
  --word.letters;
  for (Runs& rule : word.rules) {
    for (Power& power : rule) power.letter -= power.letter > letter && power.letter < first_rule ? 1 : 0;
  }
}

}  // namespace

SAdicRepresentation derive_prefix(const Grammar& grammar, const Integer& longest, StepLimit& steps) {
  RunGrammar word = run_grammar_of(grammar);
  SAdicRepresentation s_adic(word.letters);
  while (word.letters > 2 && s_adic.overhang(s_adic.size()) <= longest) {
    auto [marker, derived] = derive_at_best_letter(word, steps);
    word = std::move(derived.word);
    Level level{{marker}, std::move(derived.return_words)};
    for (std::size_t i = 1; i < level.gaps.size(); ++i) level.gaps[i].erase(level.gaps[i].begin());
    // A longer marker does at once what would otherwise take a level for each letter of the shortest run.
    if (const auto touching = std::ranges::find_if(level.gaps, &Runs::empty); touching != level.gaps.end()) {
      const auto letter = static_cast<Symbol>(touching - level.gaps.begin());
      level.marker.count += shorten_runs(word, letter, steps);
      drop_if_unused(word, letter, level);
    }
    s_adic.add(std::move(level));
    steps.release();
  }
  return s_adic;
}

}  // namespace morphic::bispecial
