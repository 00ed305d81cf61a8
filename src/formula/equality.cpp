// Equality of uniformly recurrent morphic words, after Durand (2012). docs/methods.md has the argument.
#include "morphic/word/equality.hpp"

#include <algorithm>
#include <map>

#include <array>
#include <bit>
#include <numeric>
#include "morphic/core/error.hpp"
#include "structure/derived_word.hpp"
#include "text/packed_text.hpp"

namespace morphic {
namespace {

/// For each word, its letters' ranks among the letters of both.
std::array<Word, 2> joint_letters(const MorphicWord& first, const MorphicWord& second) {
  std::map<std::string, std::size_t> ranks;
  std::array<Word, 2> joint;
  for (std::size_t side = 0; side < 2; ++side) {
    const Alphabet& alphabet = (side == 0 ? first : second).alphabet();
    for (std::size_t letter = 0; letter < alphabet.size(); ++letter) {
      // Past the first word's letters one rank serves for all, since each is a difference.
      const std::size_t rank =
          ranks.try_emplace(alphabet.name(static_cast<Letter>(letter)), ranks.size()).first->second;
      joint.at(side).push_back(static_cast<Letter>(std::min(rank, first.alphabet().size())));
    }
  }
  return joint;
}

std::optional<Integer> difference_within(const MorphicWord& first, const MorphicWord& second,
                                         std::uint64_t length, const Budget& budget) {
  constexpr std::uint64_t block = 1U << 20U;
  const Word renamed = joint_letters(first, second)[1];
  const TextPtr left = first.prefix(length, budget);
  const TextPtr right = second.prefix(length, budget);
  for (std::uint64_t from = 0; from < length; from += block) {
    budget.check("comparing the words");
    const std::uint64_t size = std::min(block, length - from);
    const PackedTextPtr a = packed_factor(*left, from, size, budget);
    const PackedTextPtr b = packed_factor(*right, from, size, budget);
    for (std::uint64_t i = 0; i < size; ++i) {
      if ((*a)[i] != renamed[(*b)[i]]) return from + i;
    }
  }
  return std::nullopt;
}

/// Two words, both cut again and again into the return words of their first letter.
class JointDerivation {
 public:
  JointDerivation(const MorphicWord& first, const MorphicWord& second, Budget budget)
      : forms_{normal_form(first), normal_form(second)},
        budget_(std::move(budget)),
        memory_(budget_.reserve(0, "the return words")) {
    const auto joint = joint_letters(first, second);
    for (std::size_t side = 0; side < 2; ++side) {
      for (Word& output : forms_.at(side).output) {
        for (Letter& letter : output) letter = joint.at(side)[letter];
      }
    }
  }

  /// The first difference, or nothing if the words are equal. Throws LimitError if the derivation does not
  /// come round.
  std::optional<Integer> run() {
    std::array<NormalForm, 2> earlier;  // renewed at each power of two (Brent)
    const auto same = [](const NormalForm& a, const NormalForm& b) {
      return a.rules == b.rules && a.output == b.output;
    };
    while (first_letter(forms_[0]) == first_letter(forms_[1])) {
      derive();
      if (std::ranges::equal(forms_, earlier, same)) return std::nullopt;
      if (std::has_single_bit(levels_.size())) earlier = forms_;
    }
    return first_difference();
  }

 private:
  /// The return words that the next level's letters stand for, and the letter that they return to.
  struct Level {
    std::vector<Word> returns;
    Letter first;
  };

  static Letter first_letter(const NormalForm& form) { return form.output[form.start][0]; }

  void derive() {
    constexpr std::uint64_t most_work = 200'000'000;
    Level level{{}, first_letter(forms_[0])};
    std::map<Word, Letter> names;
    for (NormalForm& form : forms_) {
      const auto starts_a_return = [&](const Word& output) {
        return !output.empty() && output[0] == level.first;
      };
      // The morphism is derived only when it must be, or its outputs would outgrow the return words.
      if (levels_.empty() || !std::ranges::all_of(form.output, starts_a_return))
        form = on_return_words(form, budget_);
      for (const auto& image : form.rules) work_ += image.size() + 200;
      for (Word& output : form.output) output = in_return_words(output, level, names);
    }
    if (work_ > most_work) throw LimitError("the return words do not come round");
    budget_.check("deriving the words");
    for (const Word& each : level.returns) bytes_ += each.size() + 100;
    memory_.resize(bytes_);
    levels_.push_back(std::move(level));
  }

  Word in_return_words(const Word& output, Level& level, std::map<Word, Letter>& names) {
    Word derived;
    work_ += output.size();
    for (auto from = output.begin(), to = from; from != output.end(); from = to) {
      to = std::find(from + 1, output.end(), level.first);
      const auto [entry, is_new] = names.try_emplace(Word(from, to), names.size());
      if (is_new) level.returns.push_back(entry->first);
      if (names.size() > Alphabet::max_size) throw LimitError("too many return words");
      derived.push_back(entry->second);
    }
    return derived;
  }

  /// Two return words, each followed by the letter that they return to, differ before either ends.
  [[nodiscard]] Integer first_difference() const {
    std::array<Letter, 2> letters{first_letter(forms_[0]), first_letter(forms_[1])};
    std::vector<Integer> before(Alphabet::max_size +
                                1);  // how often each letter occurs before the difference
    for (std::size_t depth = levels_.size(); depth-- > 0;) {
      const Level* level = &levels_[depth];
      budget_.check("finding the first difference");
      std::vector<Integer> below(before.size());
      for (std::size_t letter = 0; letter < level->returns.size(); ++letter) {
        for (const Letter each : level->returns[letter]) below[each] += before[letter];
      }
      Word left = level->returns[letters[0]];
      Word right = level->returns[letters[1]];
      left.push_back(level->first);
      right.push_back(level->first);
      std::size_t i = 0;
      for (; left[i] == right[i]; ++i) ++below[left[i]];
      letters = {left[i], right[i]};
      before = std::move(below);
    }
    return std::accumulate(before.begin(), before.end(), Integer(0));
  }

  std::array<NormalForm, 2> forms_;
  Budget budget_;
  Budget::Reservation memory_;
  std::vector<Level> levels_;
  std::uint64_t work_ = 0;
  std::uint64_t bytes_ = 0;
};

Equality proved(const std::optional<Integer>& difference) {
  return {!difference, difference, Status::proved};
}

}  // namespace

Equality compare_words(const MorphicWord& first, const MorphicWord& second, const Budget& budget) {
  constexpr std::uint64_t at_a_glance = 10'000;
  constexpr std::uint64_t most_compared = 100'000'000;
  const auto& a = first.eventual_period();
  const auto& b = second.eventual_period();
  // Words with the periods p and q that agree on p + q letters agree for ever (Fine and Wilf).
  if (a && b)
    return proved(difference_within(
        first, second, a->preperiod.size() + a->period.size() + b->preperiod.size() + b->period.size(),
        budget));
  if (const auto difference = difference_within(first, second, at_a_glance, budget))
    return proved(difference);
  try {
    return proved(JointDerivation(first, second, budget).run());
  } catch (const LimitError&) {
    budget.check("deriving the words");
  }
  const auto difference = difference_within(first, second, most_compared, budget);
  return difference ? proved(difference) : Equality{true, most_compared, Status::observed};
}

}  // namespace morphic
