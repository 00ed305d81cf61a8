#include "readers/block_equations.hpp"

#include <set>

#include "core/format.hpp"
#include "readers/letter_names.hpp"
#include "readers/rule_parser.hpp"

namespace morphic::blocks {
namespace {

class EquationReader {
 public:
  explicit EquationReader(const Source& source) : source_(source), rest_(source.text) {
    // A family's name stands before an index and an equals sign.
    for (std::string_view from = rest_; !from.empty(); from.remove_prefix(1)) {
      if (from.data() != source.text.data() && is_name_byte(*std::prev(from.data()))) continue;
      rest_ = from;
      if (const auto block = left_side()) families_.insert(block->name);
    }
    rest_ = source.text;
  }

  std::vector<Equation> read() {
    std::vector<Equation> equations;
    for (std::size_t unranged = 0; skip_links(), !rest_.empty();) {
      if (const auto least = range()) {
        // A range speaks of the rules that it follows, or else of the next one.
        const bool follows =
            !equations.empty() && equations.back().block.adds_n && unranged < equations.size();
        for (; follows && unranged < equations.size(); ++unranged) equations[unranged].least_n = least;
        pending_ = follows ? std::nullopt : least;
        continue;
      }
      const auto block = left_side();
      if (!block) fail("expected an equation of blocks here, such as K_0=1 or K_n=K_{n-1}K_{n-2}");
      equations.push_back({*block, product(0), pending_});
      if (rest_.starts_with(')')) fail("this bracket was never opened");
    }
    return equations;
  }

 private:
  static bool is_name_byte(char c) { return is_alpha(c) || !is_ascii(c) || c == '\'' || c == '\\'; }

  [[noreturn]] void fail(std::string_view message) const { source_.part(rest_).fail(0, message); }

  bool take(std::string_view sign) {
    while (rest_.starts_with(' ') || rest_.starts_with('\t') || rest_.starts_with('$'))
      rest_.remove_prefix(1);
    if (!rest_.starts_with(sign)) return false;
    rest_.remove_prefix(sign.size());
    return true;
  }

  bool take_any(std::string_view signs) {
    return std::ranges::any_of(split(signs, "|"), [&](std::string_view sign) { return take(sign); });
  }

  void skip_links() {
    while (take_any(",|;|.|\n|and |with |where |\\quad|\\ |\\\\")) {
    }
  }

  std::optional<std::int64_t> number() {
    take("");
    const std::string_view digits = rest_.substr(0, rest_.find_first_not_of("0123456789"));
    if (digits.empty() || digits.size() > 7) return std::nullopt;
    rest_.remove_prefix(digits.size());
    return std::stoll(std::string(digits));
  }

  /// Like the two functions after it, this reads nothing if it finds nothing.
  std::optional<std::int64_t> range() {
    const std::string_view before = rest_;
    const bool is_enclosed = take("(");
    take_any("for all |for |if |when ");
    if (take_any("n|k|i|m|j")) {
      const bool is_weak = take_any(">=|≥|\\geq|\\ge");
      const auto least = is_weak || take(">") ? number() : std::nullopt;
      if (least && (!is_enclosed || take(")"))) return *least + (is_weak ? 0 : 1);
    }
    rest_ = before;
    return std::nullopt;
  }

  std::optional<Item> block_named(std::string_view name) {
    const std::string_view before = rest_;
    rest_.remove_prefix(name.size());
    Item block{std::string(name), before};
    const bool is_lowered = rest_.starts_with('_') && take("_");
    const std::size_t bracket =
        rest_.empty() ? std::string_view::npos : std::string_view("{(<[").find(rest_[0]);
    const bool is_enclosed = bracket != std::string_view::npos;
    rest_.remove_prefix(is_enclosed ? 1 : 0);
    block.adds_n = take_any("n|k|i|m|j");
    const std::int64_t sign = is_enclosed && take("-") ? -1 : 1;
    const bool has_number = !block.adds_n || sign < 0 || (is_enclosed && take("+"));
    const auto offset = has_number ? number() : 0;
    if (offset && (is_enclosed ? take(std::string_view("})>]").substr(bracket, 1)) : is_lowered)) {
      block.index = sign * *offset;
      return block;
    }
    rest_ = before;
    return std::nullopt;
  }

  std::optional<Item> left_side() {
    const std::string_view before = rest_;
    const std::string_view near = rest_.substr(0, 20);
    const std::string_view name(near.begin(), std::ranges::find_if_not(near, is_name_byte));
    auto block = name.empty() ? std::nullopt : block_named(name);
    if (block && take_any(":=|=")) return block;
    rest_ = before;
    return std::nullopt;
  }

  bool ends_product() {
    while (take_any("*|·|\\cdot|\\,")) {
    }
    if (rest_.empty() || std::string_view(",;.\n)").find(rest_[0]) != std::string_view::npos) return true;
    const std::string_view before = rest_;
    const bool ends = take_any("and |with |where |\\quad") || range() || left_side();
    rest_ = before;
    return ends;
  }

  std::vector<Item> factor(int depth) {
    if (take_any("ε|\\varepsilon|\\epsilon")) return {};
    if (take("(")) {
      if (depth > 20) fail("these brackets are nested too deeply");
      std::vector<Item> inner = product(depth + 1);
      if (!take(")")) fail("a bracket is not closed");
      return inner;
    }
    for (const auto& name : std::vector(families_.rbegin(), families_.rend())) {
      if (const auto block = rest_.starts_with(name) ? block_named(name) : std::nullopt) return {*block};
    }
    const std::string_view letter = rest_.substr(0, character_size(rest_));
    if (const auto stray = is_alpha(letter[0]) ? block_named(letter) : std::nullopt;
        stray && (stray->adds_n || *std::prev(rest_.data()) != ')'))
      source_.part(letter).fail(0, fmt::format("no equation defines the blocks {}", quote(letter)));
    if (!is_name_character(letter) || std::string_view("_+-").find(letter) != std::string_view::npos ||
        letter.starts_with('\xCC'))
      fail(
          "expected a letter of one character, or a block such as K_{n-1} here; give a complement or a "
          "mirror image as a "
          "family of its own");
    rest_ = {letter.data() + letter.size(), source_.text.data() + source_.text.size()};
    return {{std::string(letter), letter}};
  }

  std::vector<Item> product(int depth) {
    std::vector<Item> items;
    while (!ends_product()) {
      const std::vector<Item> base = factor(depth);
      std::optional<std::int64_t> exponent = 1;
      if (take("^")) {
        const bool is_enclosed = take_any("{|(");
        exponent = number();
        if (!exponent || (is_enclosed && !take_any("}|)")))
          fail("an exponent must be a fixed number below 10^7; give a mirror image as a family of its own");
        if (!is_enclosed && *exponent > 9) fail("this exponent reads two ways; write ^{21} or ^2 1");
      }
      written_ += base.size() * static_cast<std::size_t>(*exponent);
      if (written_ > max_power_letters)
        throw LimitError(
            fmt::format("the equations may have at most {} factors", format_count(max_power_letters)));
      for (; *exponent > 0 && !base.empty(); --*exponent) items.insert(items.end(), base.begin(), base.end());
    }
    return items;
  }

  Source source_;
  std::string_view rest_;
  std::set<std::string> families_;
  std::optional<std::int64_t> pending_;
  std::size_t written_ = 0;
};

}  // namespace

std::vector<Equation> read_equations(const Source& source) { return EquationReader(source).read(); }

}  // namespace morphic::blocks
