#include "derived_words/prefix_derivation.hpp"

#include <algorithm>

#include "derived_words/return_word_cutting.hpp"

namespace morphic::bispecial {
namespace {

constexpr Symbol first_rule = 1U << 30U;

/// A finite word: the last rule. The symbols from `first_rule` on stand for earlier rules.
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

/// A word cut into pieces, which are the letters of `word`.
struct Pieces {
  RunGrammar word;
  std::vector<Runs> pieces;
  std::size_t runs = 0;  ///< In all the pieces.
};

/// Cuts at the start, and in front of the letters that `cuts`. Nothing if the pieces have `most_runs` runs or
/// more.
std::optional<Pieces> cut_word(const RunGrammar& word, const std::function<bool(Symbol)>& cuts,
                               std::size_t most_runs, StepLimit& steps) {
  Pieces result{{0}, {}};
  Cutter cutter(steps, [&](Runs rule) { return result.word.add(std::move(rule)); });
  cutter.pieces({});  // keeps the name 0 free for the first piece, which closes last
  std::vector<Cut> letters;
  for (Symbol letter = 0; letter < word.letters; ++letter)
    letters.push_back(Cut::of_letter(letter, cuts(letter)));
  std::vector<Cut> rules;
  for (const Runs& rule : word.rules) {
    Cut whole;
    for (const auto& [symbol, count] : rule) {
      const Cut& factor = symbol < first_rule ? letters[symbol] : rules[symbol - first_rule];
      if (factor.tail.empty() && factor.head.size() > 1 && count > most_runs) return std::nullopt;
      cutter.multiply(whole, factor, count);
      if (std::max(whole.head.size(), whole.tail.size()) >= most_runs) return std::nullopt;
    }
    while (result.pieces.size() < cutter.pieces.size()) {
      result.pieces.push_back(cutter.pieces[static_cast<Symbol>(result.pieces.size())]);
      result.runs += result.pieces.back().size();
    }
    if (result.runs >= most_runs) return std::nullopt;
    if (whole.body.size() > 1) whole.body = {{result.word.add(std::move(whole.body))}};
    rules.push_back(std::move(whole));
  }
  const Cut& whole = rules.back();
  if (whole.tail.empty()) return std::nullopt;
  result.pieces[0] = whole.head;
  result.pieces.push_back(whole.tail);
  result.word.letters = static_cast<Symbol>(result.pieces.size());
  Runs root{{0}};
  append(root, whole.body);
  append(root, {result.word.letters - 1});
  result.word.add(std::move(root));
  return result;
}

/// At the letter whose pieces are simplest. The first and last letters occur once, and are not tried.
std::pair<Symbol, Pieces> cut_at_best_letter(const RunGrammar& word, StepLimit& steps) {
  std::optional<std::pair<Symbol, Pieces>> best;
  for (std::size_t most_runs = 16; !best; most_runs *= 4) {
    for (Symbol marker = 1; marker + 1 < word.letters; ++marker) {
      const auto cuts = [&](Symbol letter) { return letter == marker; };
      if (auto pieces = cut_word(word, cuts, best ? best->second.runs : most_runs, steps))
        best.emplace(marker, std::move(*pieces));
    }
  }
  return std::move(*best);
}

/// If `letter` stands between any two others, shortens all its runs by the shortest, and returns that length.
Integer shorten_runs(RunGrammar& word, Symbol letter, StepLimit& steps) {
  const auto cuts = [&](Symbol other) { return other != letter && other != 0; };
  Pieces cut = cut_word(word, cuts, SIZE_MAX, steps).value();
  const auto run_in = [](const Runs& piece) { return piece.size() > 1 ? piece[1].count : Integer(0); };
  Integer shortest = run_in(cut.pieces[0]);
  for (std::size_t i = 1; i + 1 < cut.pieces.size(); ++i)
    shortest = std::min(shortest, run_in(cut.pieces[i]));
  if (shortest == 0) return 0;
  word.rules.clear();
  std::vector<Symbol> names;
  names.reserve(cut.pieces.size());
  for (const Runs& piece : cut.pieces)
    names.push_back(run_in(piece) <= shortest ? piece[0].letter
                                              : word.add({piece[0], {letter, run_in(piece) - shortest}}));
  const auto shift = static_cast<Symbol>(word.rules.size());
  for (Runs& rule : cut.word.rules) {
    for (Power& power : rule)
      power.letter = power.letter < first_rule ? names[power.letter] : power.letter + shift;
    word.add(std::move(rule));
  }
  return shortest;
}

/// Drops a letter that no longer occurs.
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
    auto [marker, cut] = cut_at_best_letter(word, steps);
    word = std::move(cut.word);
    Level level{{marker}, std::move(cut.pieces)};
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
