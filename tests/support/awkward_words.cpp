#include "support/awkward_words.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>

#include "morphic/core/error.hpp"
#include "morphic_words/pansiot_pisot_growth.hpp"

namespace morphic::test {
namespace {

/// A word's definition, open to change.
struct Definition {
  std::vector<Word> images;
  std::vector<Word> outputs;
  Alphabet alphabet;
  Letter start;

  explicit Definition(const MorphicWord& word) : alphabet(word.alphabet()), start(word.start()) {
    for (std::size_t a = 0; a < word.morphism().source().size(); ++a) {
      const auto letter = static_cast<Letter>(a);
      images.push_back(word.morphism().image(letter));
      outputs.push_back(word.coding() ? word.coding()->image(letter) : Word{letter});
    }
  }

  [[nodiscard]] MorphicWord word() const {
    const Alphabet letters = digits(images.size());
    return MorphicWord(Morphism(letters, letters, images), start, Morphism(letters, alphabet, outputs));
  }
};

std::vector<Word> awkward_images(Random& random, std::size_t letters) {
  const std::size_t kind = random.between(0, 4);
  const std::size_t half = letters / 2;
  std::vector<Word> images;
  for (std::size_t a = 0; a < letters; ++a) {
    const std::size_t length = random.between(kind == 0 ? 0 : 1, 3);
    // The two halves of the alphabet take turns, or the second never leads back to the first.
    const bool in_second = (kind == 1 && a < half) || (kind == 2 && a >= half);
    const std::size_t first = in_second ? half : 0;
    Word image = random.word(length, kind == 1 && a >= half ? half : letters - first);
    for (Letter& letter : image) letter = static_cast<Letter>(letter + first);
    images.push_back(std::move(image));
  }
  return images;
}

}  // namespace

MorphicWord awkward_word(Random& random) {
  for (;;) {
    const std::size_t letters = random.between(2, 5);
    const std::size_t outputs = random.between(2, 3);
    const std::size_t longest = random.one_in(3) ? 40 : 2;
    std::vector<Word> coded;
    for (std::size_t a = 0; a < letters; ++a) {
      const std::size_t length = random.between(random.one_in(5) ? 0 : 1, longest);
      coded.push_back(random.word(length, random.one_in(4) ? 1 : outputs));
    }
    std::optional<Morphism> coding;
    if (random.one_in(2)) coding = Morphism(digits(letters), digits(outputs), coded);
    try {
      MorphicWord word(Morphism(digits(letters), digits(letters), awkward_images(random, letters)),
                       std::nullopt, coding);
      if (!word.eventual_period() || random.one_in(10)) return word;
    } catch (const InputError&) {
      continue;  // no infinite word; draw again
    }
  }
}

MorphicWord primitive_word(Random& random) {
  for (;;) {
    const std::size_t letters = random.between(2, 5);
    std::vector<Word> images;
    std::vector<Word> coded;
    for (std::size_t a = 0; a < letters; ++a) {
      images.push_back(random.word(random.between(1, 4), letters));
      coded.push_back(random.word(random.between(0, 3), 2));
    }
    std::optional<Morphism> coding;
    if (random.one_in(3)) coding = Morphism(digits(letters), digits(2), coded);
    try {
      MorphicWord word(Morphism(digits(letters), digits(letters), images), std::nullopt, coding);
      if (analyze_growth(word).primitive && !word.eventual_period()) return word;
    } catch (const InputError&) {
      continue;
    }
  }
}

std::vector<unsigned> seeds(unsigned count) {
  const auto setting = [](const char* name, unsigned fallback) {
    const char* text = std::getenv(name);
    return text == nullptr ? fallback : parse_integer(text).convert_to<unsigned>();
  };
  std::vector<unsigned> all(setting("MORPHIC_SEEDS", count));
  std::iota(all.begin(), all.end(), setting("MORPHIC_FIRST_SEED", 1));
  return all;
}

MorphicWord with_letters_renamed(const MorphicWord& word, Random& random) {
  const Definition old(word);
  Word names(old.images.size());
  std::iota(names.begin(), names.end(), 0);
  for (std::size_t i = 1; i < names.size(); ++i) std::swap(names[i], names[random.between(0, i)]);
  Definition renamed = old;
  for (std::size_t a = 0; a < names.size(); ++a) {
    renamed.outputs[names[a]] = old.outputs[a];
    renamed.images[names[a]] = old.images[a];
    for (Letter& letter : renamed.images[names[a]]) letter = names[letter];
  }
  renamed.start = names[old.start];
  return renamed.word();
}

MorphicWord with_morphism_squared(const MorphicWord& word) {
  Definition squared(word);
  for (Word& image : squared.images) image = word.morphism()(image);
  return squared.word();
}

MorphicWord with_unreachable_letters(const MorphicWord& word, Random& random) {
  Definition larger(word);
  const std::size_t letters = larger.images.size() + 2;
  while (larger.images.size() < letters) {
    larger.images.push_back(random.word(random.between(0, 5), letters));
    larger.outputs.push_back(random.word(random.between(0, 2), larger.alphabet.size()));
  }
  return larger.word();
}

MorphicWord with_coding_split(const MorphicWord& word, Random& random) {
  const Definition old(word);
  Definition split = old;
  split.images.clear();
  split.outputs.clear();
  const auto add_halves = [&](std::vector<Word>& halves, const Word& whole, std::size_t least) {
    const auto cut = whole.begin() + static_cast<std::ptrdiff_t>(random.between(least, whole.size()));
    halves.insert(halves.end(), {Word(whole.begin(), cut), Word(cut, whole.end())});
  };
  for (std::size_t a = 0; a < old.images.size(); ++a) {
    Word doubled;
    for (const Letter letter : old.images[a])
      doubled.insert(doubled.end(), {static_cast<Letter>(2 * letter), static_cast<Letter>(2 * letter + 1)});
    // The first half keeps the image's start, so that the same letter starts the same fixed point.
    const bool erases = std::ranges::any_of(old.images, &Word::empty);
    add_halves(split.images, doubled, erases ? doubled.size() : std::min<std::size_t>(doubled.size(), 3));
    add_halves(split.outputs, old.outputs[a], 0);
  }
  split.start = static_cast<Letter>(2 * old.start);
  return split.word();
}

}  // namespace morphic::test
