#include "derived_words/durand_derivation.hpp"

#include <algorithm>
#include <cmath>

#include "core/format.hpp"
#include "core/strong_components.hpp"
#include "derived_words/return_word_factorization.hpp"

namespace morphic::bispecial {
namespace {

/// Covers the derived word. The new letters are windows: a return word of y, with the next few as lookahead.
/// The image of a window lists the windows that start within the image of its first return word.
class Derivation {
 public:
  /// Without a marker, each letter is a return word.
  Derivation(const Cover& cover, std::optional<Symbol> marker, StepLimit& steps)
      : cover_(&cover), steps_(&steps), factorizer_(steps) {
    for (Symbol letter = 0; letter < cover.coding.size(); ++letter)
      letters_.push_back(
          Factorization::of_letter(letter, letter == 0 || !marker || cover.coding[letter] == marker));
    for (const Runs& image : cover.images) letter_images_.push_back(factorizer_.product(image, letters_));
  }

  Cover run(Names<Runs>& return_words) {
    Cover derived = in_windows([](const Window& window) { return window[0]; });
    // So far the coding gives return words of y. Those that are coded alike become one letter.
    Names<Runs> coded;
    for (Symbol& code : derived.coding) code = coded(renamed(factorizer_.return_words[code], cover_->coding));
    Cover result = minimized(derived, *steps_);
    for (Symbol& code : result.coding) code = return_words(coded[code]);
    return result;
  }

  Bridge bridge() {
    keeps_offsets_ = true;
    Bridge found{in_windows([](const Window& window) { return window[0]; }).images, {}, std::move(offsets_)};
    for (const Symbol name : first_words_) found.down.push_back(factorizer_.return_words[name]);
    return found;
  }

  Cover code_pairs(const PairCode& code) {
    const auto shown = [&](Symbol name) { return cover_->coding[factorizer_.return_words[name][0].letter]; };
    return minimized(
        in_windows([&](const Window& window) { return code(shown(window[0]), shown(window[1])); }), *steps_);
  }

 private:
  using Window = std::vector<Symbol>;
  using WindowCode = std::function<Symbol(const Window&)>;

  Cover in_windows(const WindowCode& code) {
    for (std::size_t lookahead = 1;; lookahead += 1 + lookahead / 2) {
      if (std::optional<Cover> derived = with_lookahead(lookahead, code)) return std::move(*derived);
    }
  }

  /// Reads `size` return words, or fewer if the word ends, starting at the last `copies` of a run.
  static Window window_at(const Runs& word, std::size_t run, std::uint64_t copies, std::size_t size) {
    Window window;
    for (; run < word.size() && window.size() < size;
         copies = ++run < word.size() ? saturate(word[run].count) : 0)
      window.insert(window.end(), std::min<std::uint64_t>(copies, size - window.size()), word[run].letter);
    return window;
  }

  Window first_window(std::size_t size) {
    for (std::size_t runs = 4 * size;; runs *= 2) {
      const Runs return_words = factorizer_.product(first_runs(*cover_, runs, *steps_), letters_).body;
      if (Window window = window_at(return_words, 0, 1, size); window.size() == size) return window;
    }
  }

  const Factorization& image_of(Symbol name) {
    if (!return_word_images_.contains(name))
      return_word_images_[name] = factorizer_.product(factorizer_.return_words[name], letter_images_);
    return return_word_images_[name];
  }

  /// The offset is what precedes the first marker in the window's image. Returns whether there is a marker.
  bool add_offset(const Window& window) {
    Factorization start;
    for (std::size_t i = 0; i < window.size() && start.tail.empty(); ++i)
      factorizer_.multiply(start, image_of(window[i]));
    offsets_.push_back(std::move(start.head));
    first_words_.push_back(window[0]);
    return !start.tail.empty();
  }

  /// The result is empty if the image of the lookahead is too short to fill the windows of the image.
  std::optional<Runs> image_of(const Window& window, Names<Window>& windows) {
    const std::size_t lookahead = window.size() - 1;
    Factorization whole = image_of(window[0]);
    Runs image;
    if (keeps_offsets_ && !add_offset(window)) return std::nullopt;
    if (whole.tail.empty()) return image;
    const Integer starts = length_of(whole.body) + 1;
    for (std::size_t i = 1; length_of(whole.body) < starts + lookahead; ++i) {
      if (i > lookahead) return std::nullopt;
      steps_->spend(whole.body.size());
      factorizer_.multiply(whole, image_of(window[i]));
    }
    std::uint64_t left = saturate(starts);
    for (std::size_t run = 0; left > 0; ++run) {
      for (std::uint64_t copies = saturate(whole.body[run].count); copies > 0 && left > 0;) {
        const auto alike = std::min<std::uint64_t>(copies > lookahead ? copies - lookahead : 1, left);
        steps_->keep(2 + lookahead / 8);
        append(image, {windows(window_at(whole.body, run, copies, window.size())), alike});
        copies -= alike;
        left -= alike;
      }
    }
    return image;
  }

  std::optional<Cover> with_lookahead(std::size_t lookahead, const WindowCode& code) {
    offsets_.clear();
    first_words_.clear();
    Names<Window> windows;
    windows(first_window(lookahead + 1));
    Cover derived;
    for (Symbol letter = 0; letter < windows.size(); ++letter) {
      std::optional<Runs> image = image_of(windows[letter], windows);
      if (!image) return std::nullopt;
      derived.coding.push_back(code(windows[letter]));
      derived.images.push_back(std::move(*image));
    }
    return derived;
  }

  const Cover* cover_;
  StepLimit* steps_;
  Factorizer factorizer_;
  std::vector<Factorization> letters_;
  std::vector<Factorization> letter_images_;
  std::map<Symbol, Factorization> return_word_images_;
  // Only a bridge needs these, for each window.
  bool keeps_offsets_ = false;
  std::vector<Runs> offsets_;
  std::vector<Symbol> first_words_;
};

/// The letter 0 only starts the word, and so has no edges here.
Digraph graph_of(const Cover& cover) {
  Digraph graph = graph_of_images(cover.images);
  graph[0].clear();
  return graph;
}

}  // namespace

Digraph graph_of_images(const std::vector<Runs>& images) {
  Digraph graph(images.size());
  for (Symbol letter = 0; letter < graph.size(); ++letter) {
    for (const auto& [child, count] : images[letter])
      graph[letter].insert(graph[letter].end(), count > 1 ? 2 : 1, child);
  }
  return graph;
}

std::vector<bool> recurring_letters(const Cover& cover) {
  const Digraph graph = graph_of(cover);
  const std::vector<bool> recurs = reachable_from(graph, on_cycles(graph));
  std::vector<bool> result(*std::ranges::max_element(cover.coding) + 1);
  for (Symbol letter = 1; letter < graph.size(); ++letter)
    result[cover.coding[letter]] = result[cover.coding[letter]] || recurs[letter];
  return result;
}

std::vector<bool> likely_markers(const Cover& cover) {
  const std::vector<bool> recurs = recurring_letters(cover);
  const Digraph graph = graph_of(cover);
  const Components components = strong_components(graph);
  std::vector<bool> everywhere = recurs;
  for (std::size_t component = 0; component < components.members.size(); ++component) {
    const Symbol member = components.members[component][0];
    const auto is_inside = [&](Symbol letter) { return components.of_vertex[letter] == component; };
    const auto multiplies = [&](Symbol letter) {
      return std::ranges::count_if(graph[letter], is_inside) > 1;
    };
    if (std::ranges::none_of(components.members[component], multiplies)) continue;
    const std::vector<bool> reached = reachable_from(graph, {member});
    std::vector<bool> shown(recurs.size());
    for (Symbol letter = 0; letter < reached.size(); ++letter)
      shown[cover.coding[letter]] = shown[cover.coding[letter]] || reached[letter];
    for (Symbol letter = 0; letter < shown.size(); ++letter)
      everywhere[letter] = everywhere[letter] && shown[letter];
  }
  return std::ranges::count(everywhere, true) > 0 ? everywhere : recurs;
}

Symbol choose_marker(const Cover& cover, const std::vector<bool>& recurs, StepLimit& steps) {
  struct Seen {
    double count = 0;
    std::size_t last = 0;
    std::size_t longest_gap = 0;  ///< The gap is counted in runs.
  };
  std::vector<Seen> letters(recurs.size());
  const Runs prefix =
      renamed(first_runs(cover, 32 * letters.size() + 2 * cover.coding.size(), steps), cover.coding);
  double total = 0;
  for (std::size_t i = 0; i < prefix.size(); ++i) {
    Seen& seen = letters[prefix[i].letter];
    const auto count = static_cast<double>(saturate(prefix[i].count));
    seen = {seen.count + count, i, std::max(seen.longest_gap, i - seen.last)};
    total += count;
  }
  const auto merit = [&](Symbol letter) {
    const Seen& seen = letters[letter];
    if (!recurs[letter]) return -2.0;
    if (seen.count == 0) return -1.0;
    return std::log(total / seen.count) /
           static_cast<double>(std::max(seen.longest_gap, prefix.size() - seen.last));
  };
  Symbol best = 1;
  for (Symbol letter = 2; letter < letters.size(); ++letter)
    best = merit(letter) > merit(best) ? letter : best;
  return best;
}

Cover derived_cover(const Cover& cover, Symbol marker, Names<Runs>& return_words, StepLimit& steps) {
  return Derivation(cover, marker, steps).run(return_words);
}

Bridge bridge_of(const Cover& cover, Symbol marker, StepLimit& steps) {
  return Derivation(cover, marker, steps).bridge();
}

Cover with_pairs_coded(const Cover& cover, const PairCode& code, StepLimit& steps) {
  return Derivation(cover, std::nullopt, steps).code_pairs(code);
}

Level level_of(Symbol marker, const Names<Runs>& return_words) {
  Level level{{marker}, {}};
  for (Symbol letter = 0; letter < return_words.size(); ++letter)
    level.gaps.emplace_back(return_words[letter].begin() + (letter == 0 ? 0 : 1), return_words[letter].end());
  return level;
}

SAdicRepresentation derive_until_it_repeats(const NormalForm& form, StepLimit& steps) {
  SAdicRepresentation s_adic(form.alphabet.size() + 1);
  Names<Cover> covers;
  Symbol current = covers(cover_of(form, steps));
  while (current == s_adic.size()) {
    const Cover& cover = covers[current];
    const Symbol marker = choose_marker(cover, likely_markers(cover), steps);
    Names<Runs> return_words;
    current = covers(derived_cover(cover, marker, return_words, steps));
    s_adic.add(level_of(marker, return_words));
  }
  s_adic.close_cycle(current);
  return s_adic;
}

}  // namespace morphic::bispecial
