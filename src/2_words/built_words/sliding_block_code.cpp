#include "built_words/sliding_block_code.hpp"

#include "built_words/shorter_rules.hpp"
#include "core/format.hpp"
#include "core/numbering.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

/// The result has a letter for each block that starts in the first node's output.
Word letters_of_blocks(const NormalForm& form, const std::vector<NormalForm::Node>& window, std::size_t width,
                       const LetterOfBlock& letter_of) {
  Word written(form.output[window[0]].size());
  Word letters;
  for (auto node = window.begin(); letters.size() + 1 < written.size() + width; ++node)
    letters.insert(letters.end(), form.output[*node].begin(), form.output[*node].end());
  for (std::size_t i = 0; i < written.size(); ++i)
    written[i] = letter_of(std::span(letters).subspan(i, width));
  return written;
}

}  // namespace

NormalForm sliding_block_code(const NormalForm& form, std::size_t width, Alphabet alphabet,
                              const LetterOfBlock& letter_of, const Budget& budget) {
  using Nodes = std::vector<NormalForm::Node>;
  constexpr std::uint64_t most_nodes = 30'000'000;
  // A window is a block of `width` nodes, together with its phase.
  Names<std::pair<std::uint32_t, Nodes>> windows;
  windows({0, first_nodes(form, width, budget)});
  OwnRules rules{{}, {}, std::move(alphabet)};
  Budget::Reservation memory = budget.reserve(0, "the overlapping blocks");
  for (std::uint64_t nodes = 0; rules.images.size() < windows.size();) {
    const auto& [phase, window] = windows[static_cast<std::uint32_t>(rules.images.size())];
    const std::size_t children = form.rules[window[0]].size();
    nodes += children * width;
    if (nodes > most_nodes)
      throw LimitError(fmt::format("this word has too many different blocks of {} letters to follow", width));
    memory.resize(4 * nodes + 200 * std::uint64_t{windows.size()});
    budget.check("listing the overlapping blocks");
    rules.outputs.push_back(phase == 0 ? letters_of_blocks(form, window, width, letter_of) : Word());
    const Nodes image = image_up_to(form, window, children + width - 1);
    Nodes& named = rules.images.emplace_back();
    for (auto from = image.begin(); named.size() < children; ++from)
      named.push_back(windows({(phase + form.power - 1) % form.power, {from, from + std::ssize(window)}}));
  }

  // The merged letters are numbered as they are discovered, so each has its phase before its turn.
  rules = merged(std::move(rules), budget);
  NormalForm result{rules.alphabet, std::move(rules.images), {}, form.power, std::move(rules.outputs), 0,
                    form.power};
  result.phase.resize(result.rules.size());
  for (std::size_t node = 0; node < result.rules.size(); ++node) {
    for (const NormalForm::Node child : result.rules[node])
      result.phase[child] = (result.phase[node] + form.power - 1) % form.power;
  }
  return result;
}

}  // namespace morphic
