#include "finite_words/prefix_grammar.hpp"

#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic {

std::shared_ptr<Grammar> prefix_grammar(const NormalForm& form, const Integer& length, const Budget& budget) {
  auto grammar = std::make_shared<Grammar>(form.alphabet, budget);
  std::vector<Grammar::Symbol> symbols(form.rules.size());
  for (NormalForm::Node node = 0; node < symbols.size(); ++node) {
    if (form.phase[node] == 0)
      symbols[node] = grammar->concatenate({form.output[node].begin(), form.output[node].end()});
  }
  // leaders[k % power] is the node whose k-th image is a prefix of the word.
  std::vector<NormalForm::Node> leaders(form.power, form.start);
  for (std::size_t k = form.power - 1; k > 0; --k)
    leaders[k] = form.rules[leaders[(k + 1) % form.power]].front();

  std::size_t level = 0;
  std::vector<Grammar::Symbol> parts;
  while (grammar->length(symbols[leaders[level % form.power]]) < length) {
    if (++level > max_grammar_levels) {
      throw LimitError(fmt::format(
          "this word grows too slowly to reach {} letters: {} iterations, which is the limit, give {}",
          format_count(length), format_count(max_grammar_levels),
          format_count(grammar->length(symbols[leaders[(level - 1) % form.power]]))));
    }
    if (level % 64 == 0) budget.check("deriving the grammar");
    const std::vector<Grammar::Symbol> below = symbols;
    for (NormalForm::Node node = 0; node < symbols.size(); ++node) {
      if (form.phase[node] != level % form.phases) continue;
      parts.clear();
      for (const NormalForm::Node child : form.rules[node]) parts.push_back(below[child]);
      symbols[node] = grammar->concatenate(parts);
    }
  }
  grammar->set_text(symbols[leaders[level % form.power]], length);
  return grammar;
}

std::shared_ptr<Grammar> prefix_grammar(const Alphabet& alphabet, const EventualPeriod& word,
                                        const Integer& length, const Budget& budget) {
  auto grammar = std::make_shared<Grammar>(alphabet, budget);
  Grammar::Symbol power = grammar->concatenate({word.period.begin(), word.period.end()});
  while (grammar->length(power) < length) power = grammar->concatenate({power, power});
  std::vector<Grammar::Symbol> parts(word.preperiod.begin(), word.preperiod.end());
  parts.push_back(power);
  grammar->set_text(grammar->concatenate(parts), length);
  return grammar;
}

}  // namespace morphic
