#include "derived_words/durand_derivation.hpp"

#include <algorithm>
#include <cmath>

#include "core/format.hpp"
#include "core/strong_components.hpp"
#include "derived_words/return_word_cutting.hpp"

namespace morphic::bispecial {
namespace {

/// Covers the derived word. Its letters are windows: a piece of y, and a collar of the pieces that follow it.
/// The image of a window lists the windows that start within the image of its first piece.
class Derivation {
 public:
  Derivation(const Cover& cover, Symbol marker, StepLimit& steps)
      : cover_(&cover), marker_(marker), steps_(&steps), cutter_(steps) {
    for (Symbol letter = 0; letter < cover.shown.size(); ++letter)
      letters_.push_back(Cut::of_letter(letter, letter == 0 || cover.shown[letter] == marker));
    for (const Runs& image : cover.images) letter_images_.push_back(cutter_.product(image, letters_));
  }

  Cover run(Names<Runs>& pieces) {
    std::optional<Cover> derived;
    for (std::size_t collar = 1; !derived; collar += 1 + collar / 2) derived = with_collar(collar);
    // It shows pieces of y. Those that look alike become one letter.
    Names<Runs> looks;
    for (Symbol& shown : derived->shown) shown = looks(renamed(cutter_.pieces[shown], cover_->shown));
    Cover result = minimized(*derived, *steps_);
    for (Symbol& shown : result.shown) shown = pieces(looks[shown]);
    return result;
  }

 private:
  using Window = std::vector<Symbol>;

  /// `size` pieces, from the last `copies` of a run on. Fewer if the word ends.
  static Window window_at(const Runs& pieces, std::size_t run, std::uint64_t copies, std::size_t size) {
    Window window;
    for (; run < pieces.size() && window.size() < size;
         copies = ++run < pieces.size() ? saturate(pieces[run].count) : 0)
      window.insert(window.end(), std::min<std::uint64_t>(copies, size - window.size()), pieces[run].letter);
    return window;
  }

  Window first_window(std::size_t size) {
    for (std::size_t runs = 4 * size;; runs *= 2) {
      const Runs pieces = cutter_.product(first_runs(*cover_, runs, *steps_), letters_).body;
      if (Window window = window_at(pieces, 0, 1, size); window.size() == size) return window;
    }
  }

  const Cut& image_of(Symbol piece) {
    if (!piece_images_.contains(piece))
      piece_images_[piece] = cutter_.product(cutter_.pieces[piece], letter_images_);
    return piece_images_[piece];
  }

  /// Nothing if the image of a collar is too short to give the next collars.
  std::optional<Runs> image_of(const Window& window, Names<Window>& windows) {
    const std::size_t collar = window.size() - 1;
    Cut whole = image_of(window[0]);
    Runs image;
    if (whole.tail.empty()) return image;
    const Integer starts = length_of(whole.body) + 1;
    for (std::size_t i = 1; length_of(whole.body) < starts + collar; ++i) {
      if (i > collar) return std::nullopt;
      cutter_.multiply(whole, image_of(window[i]));
    }
    std::uint64_t left = saturate(starts);
    for (std::size_t run = 0; left > 0; ++run) {
      for (std::uint64_t copies = saturate(whole.body[run].count); copies > 0 && left > 0;) {
        const std::uint64_t alike = std::min<std::uint64_t>(copies > collar ? copies - collar : 1, left);
        steps_->keep(2 + collar / 8);
        append(image, {windows(window_at(whole.body, run, copies, window.size())), alike});
        copies -= alike;
        left -= alike;
      }
    }
    return image;
  }

  std::optional<Cover> with_collar(std::size_t collar) {
    Names<Window> windows;
    windows(first_window(collar + 1));
    Cover derived;
    for (Symbol letter = 0; letter < windows.size(); ++letter) {
      std::optional<Runs> image = image_of(windows[letter], windows);
      if (!image) return std::nullopt;
      derived.shown.push_back(windows[letter][0]);
      derived.images.push_back(std::move(*image));
    }
    return derived;
  }

  const Cover* cover_;
  Symbol marker_;
  StepLimit* steps_;
  Cutter cutter_;
  std::vector<Cut> letters_;
  std::vector<Cut> letter_images_;
  std::map<Symbol, Cut> piece_images_;
};

}  // namespace

std::vector<bool> recurring_letters(const Cover& cover) {
  Digraph graph(cover.images.size());
  for (Symbol letter = 1; letter < graph.size(); ++letter) {
    for (const Power& power : cover.images[letter]) graph[letter].push_back(power.letter);
  }
  const Components components = strong_components(graph);
  std::vector<Symbol> on_cycles;
  for (Symbol letter = 1; letter < graph.size(); ++letter) {
    if (components.cyclic[components.of_vertex[letter]]) on_cycles.push_back(letter);
  }
  const std::vector<bool> recurs = reachable_from(graph, on_cycles);
  std::vector<bool> shown(*std::ranges::max_element(cover.shown) + 1);
  for (Symbol letter = 1; letter < graph.size(); ++letter)
    shown[cover.shown[letter]] = shown[cover.shown[letter]] || recurs[letter];
  return shown;
}

Symbol choose_marker(const Cover& cover, const std::vector<bool>& recurs, StepLimit& steps) {
  struct Seen {
    double count = 0;
    std::size_t last = 0;
    std::size_t longest_gap = 0;  ///< In runs.
  };
  std::vector<Seen> letters(recurs.size());
  const Runs prefix =
      renamed(first_runs(cover, 32 * letters.size() + 2 * cover.shown.size(), steps), cover.shown);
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

Cover derived_cover(const Cover& cover, Symbol marker, Names<Runs>& pieces, StepLimit& steps) {
  return Derivation(cover, marker, steps).run(pieces);
}

Level level_of(Symbol marker, const Names<Runs>& pieces) {
  Level level{{marker}, {}};
  for (Symbol letter = 0; letter < pieces.size(); ++letter)
    level.gaps.emplace_back(pieces[letter].begin() + (letter == 0 ? 0 : 1), pieces[letter].end());
  return level;
}

SAdicRepresentation derive_until_it_repeats(const NormalForm& form, StepLimit& steps) {
  SAdicRepresentation s_adic(form.alphabet.size() + 1);
  Names<Cover> covers;
  Symbol current = covers(cover_of(form, steps));
  while (current == s_adic.size()) {
    const Cover& cover = covers[current];
    const Symbol marker = choose_marker(cover, recurring_letters(cover), steps);
    Names<Runs> pieces;
    current = covers(derived_cover(cover, marker, pieces, steps));
    s_adic.add(level_of(marker, pieces));
  }
  s_adic.close_cycle(current);
  return s_adic;
}

}  // namespace morphic::bispecial
