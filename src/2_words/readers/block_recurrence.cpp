#include "readers/block_recurrence.hpp"

#include <map>
#include <set>

#include "core/format.hpp"
#include "core/numbering.hpp"
#include "morphisms/fixed_point.hpp"
#include "morphisms/numerals.hpp"
#include "readers/block_equations.hpp"
#include "readers/rule_parser.hpp"

namespace morphic {
namespace blocks {
namespace {

/// At the time n, a letter of the morphism stands for the block of a family `lag` places before n, or for a
/// fixed word.
using Meaning = std::tuple<std::string, std::int64_t, Word>;

class BlockFamilies {
 public:
  explicit BlockFamilies(const Source& source) : source_(source), equations_(read_equations(source)) {
    std::vector<std::string> names;
    for (const Equation& equation : equations_) {
      const Item& block = equation.block;
      Family& family = families_[block.name];
      if (block.adds_n ? std::exchange(family.rule, &equation) != nullptr
                       : !family.given.emplace(*block.index, &equation).second)
        fail(block, "this is defined twice");
      if (!block.adds_n) latest_ = std::max(latest_, *block.index);
      if (!block.adds_n) earliest_ = std::min(earliest_, *block.index);
      for (const Item& item : equation.product) {
        if (!item.index) names.push_back(item.name);
        if (item.adds_n && (!block.adds_n || *item.index > *block.index))
          fail(item, "a block may use only earlier blocks");
      }
    }
    alphabet_ = Alphabet(names);
    if (earliest_ > latest_) source.fail(0, "give the first blocks too, as in K_0=1, K_1=110");
    for (const auto& [name, family] : families_) check_range(family);
  }

  Definition definition(StartOf use) {
    const std::string& first = equations_[0].block.name;
    const auto& given = families_[first].given;
    const std::int64_t lag = use == StartOf::iterates && !given.empty() ? latest_ - given.begin()->first : 0;
    Names<Meaning> letters;
    letters({first, lag, {}});
    std::vector<Word> images;
    std::vector<Word> outputs;
    for (std::uint32_t letter = 0; letter < letters.size(); ++letter) {
      const auto& [name, own_lag, fixed] = letters[letter];
      outputs.push_back(name.empty() ? fixed : block(name, latest_ - own_lag, equations_[0].block));
      Word image;
      if (name.empty()) image.push_back(static_cast<Letter>(letter));
      if (!name.empty()) add_next(name, own_lag, 0, letters, image);
      images.push_back(std::move(image));
    }
    const Alphabet hidden = hidden_letters(images.size());
    const Morphism morphism(hidden, hidden, std::move(images));
    return {morphism, use == StartOf::iterates ? Word{0} : start_of_limit(morphism),
            Morphism(hidden, alphabet_, std::move(outputs))};
  }

 private:
  struct Family {
    std::map<std::int64_t, const Equation*> given;
    const Equation* rule = nullptr;
  };

  [[noreturn]] void fail(const Item& item, std::string_view message) const {
    source_.part(item.place).fail(0, message);
  }

  void spend(std::size_t letters) {
    written_ += letters;
    if (written_ > 4 * max_power_letters)
      throw LimitError("these blocks are too long; the first ones may have some million letters");
  }

  /// A rule must hold from where its range says, and no block may be missing before that.
  void check_range(const Family& family) {
    if (family.rule == nullptr || !family.rule->least_n || family.given.empty()) return;
    const Item& own = family.rule->block;
    const std::int64_t from = *family.rule->least_n + *own.index;
    if (from > family.given.rbegin()->first + 1)
      fail(own, fmt::format("this rule starts at block {}, but block {} is not given", from, from - 1));
    for (auto known = family.given.lower_bound(from); known != family.given.end(); ++known) {
      if (evaluate(*family.rule, known->first) != evaluate(*known->second, known->first))
        fail(known->second->block, "this block contradicts the rule");
    }
  }

  Word evaluate(const Equation& equation, std::int64_t index) {
    Word word;
    for (const Item& item : equation.product) {
      const std::int64_t n = item.adds_n ? index - *equation.block.index : 0;
      const Word part =
          item.index ? block(item.name, n + *item.index, item) : Word{alphabet_.find(item.name).value_or(0)};
      spend(part.size() + 1);
      word.insert(word.end(), part.begin(), part.end());
    }
    return word;
  }

  Word block(const std::string& name, std::int64_t index, const Item& user) {
    const Family& family = families_[name];
    const bool is_ruled =
        family.rule != nullptr && index >= (family.given.empty() ? earliest_ : family.given.begin()->first);
    if (!family.given.contains(index) && !is_ruled)
      fail(user, fmt::format("this needs the block {}_{{{}}}, which is not given", name, index));
    if (open_.size() > Alphabet::max_size || !open_.emplace(name, index).second)
      fail(user, "this block is defined by itself, or from too far back");
    Word word = evaluate(family.given.contains(index) ? *family.given.at(index) : *family.rule, index);
    open_.erase({name, index});
    return word;
  }

  /// This adds the letters that stand, at the time n, for the block `lag` places before n + 1.
  void add_next(const std::string& name, std::int64_t lag, std::size_t depth, Names<Meaning>& letters,
                Word& image) {
    const auto add = [&](Meaning meaning) {
      spend(1);
      image.push_back(static_cast<Letter>(letters(std::move(meaning))));
      if (letters.size() > Alphabet::max_size)
        throw LimitError("these blocks need more than 255 letters, which is the limit");
    };
    if (lag > 0) return add({name, lag - 1, {}});
    const Equation* rule = families_[name].rule;
    if (rule == nullptr)
      source_.fail(
          0,
          fmt::format("give a rule for the later blocks of {0}, such as {0}_n={0}_{{n-1}}{0}_{{n-2}}", name));
    if (depth > families_.size()) fail(rule->block, "this block is defined by itself");
    for (const Item& item : rule->product) {
      if (item.adds_n) add_next(item.name, *rule->block.index - *item.index, depth + 1, letters, image);
      if (!item.adds_n) add({"", 0, evaluate({rule->block, {item}}, 0)});
    }
  }

  /// The blocks converge if their fronts, up to the first letter that grows, come to be the same.
  [[nodiscard]] Word start_of_limit(const Morphism& morphism) const {
    const std::vector<bool> growing = growing_letters(morphism);
    if (!growing[0]) source_.fail(0, "these blocks do not grow, so their limit is no infinite word");
    std::set<Word> seen;
    for (Word front{0}; seen.size() < 1000 && front.size() < 1000;) {
      Word next = morphism(front);
      next.erase(std::ranges::find_if(next, [&](Letter letter) { return growing[letter]; }) + 1, next.end());
      if (next == front) return front;
      if (!seen.insert(front).second)
        source_.fail(0,
                     "these blocks begin with different earlier ones in turn, so they need not have a limit; "
                     "give a rule for every second block, say");
      front = std::move(next);
    }
    source_.fail(0,
                 "these blocks begin with ever more fixed words or empty blocks; leave out the blocks that "
                 "stay empty, and give a periodic limit as rules");
  }

  Source source_;
  std::vector<Equation> equations_;
  std::map<std::string, Family> families_;
  Alphabet alphabet_;
  std::int64_t earliest_ = INT64_MAX;
  std::int64_t latest_ = INT64_MIN;
  std::set<std::pair<std::string, std::int64_t>> open_;  ///< These blocks are being written out.
  std::size_t written_ = 0;
};

}  // namespace
}  // namespace blocks

bool is_block_recurrence(std::string_view text) {
  std::string tight(text);
  std::erase_if(tight, is_space);
  if (tight.find('=') == std::string::npos || tight.find("->") != std::string::npos ||
      tight.find("→") != std::string::npos)
    return false;
  for (std::size_t at = 1; at + 4 < tight.size(); ++at) {
    const auto among = [&](std::size_t ahead, std::string_view signs) {
      return signs.find(tight[at + ahead]) != std::string_view::npos;
    };
    if (among(0, "{(<[_") && among(1, "nkimj") && among(2, "+-") && is_digit(tight[at + 3])) return true;
  }
  return false;
}

Definition read_block_recurrence(const Source& source, StartOf use) {
  return blocks::BlockFamilies(source).definition(use);
}

}  // namespace morphic
