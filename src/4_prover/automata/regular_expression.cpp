#include "automata/regular_expression.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <numeric>

#include "automata/moore_minimization.hpp"
#include "automata/regular_operations.hpp"
#include "automata/relation.hpp"
#include "readers/walnut_fields.hpp"

namespace morphic {
namespace {

class RegexParser {
 public:
  RegexParser(const Source& source, const Tracks& tracks, const Warn& warn, Budget budget)
      : source_(source), warn_(&warn), budget_(std::move(budget)), code_(tracks) {
    for (const Track& track : tracks) tracks_.push_back({track.digits});
  }

  Automaton parse() {
    if (peek() == '\0' && at_ == source_.text.size()) return single_state(tracks_, true);
    Automaton result = alternatives();
    if (peek() != '\0' || at_ < source_.text.size()) source_.fail(at_, "this ')' closes nothing");
    return result;
  }

 private:
  char peek() {
    while (at_ < source_.text.size() && is_space(source_.text[at_])) ++at_;
    return at_ < source_.text.size() ? source_.text[at_] : '\0';
  }

  bool take(char c) {
    if (peek() != c) return false;
    ++at_;
    return true;
  }

  Automaton alternatives() {
    std::vector<Automaton> parts{intersection()};
    while (take('|')) parts.push_back(intersection());
    return parts.size() == 1 ? parts.front() : unite(parts, budget_);
  }

  Automaton intersection() {
    Automaton result = sequence();
    while (take('&')) result = intersect(by_position(result), by_position(sequence()), budget_).automaton;
    return result;
  }

  Automaton sequence() {
    std::vector<Automaton> parts{repetition()};
    while (peek() != '\0' && peek() != '|' && peek() != '&' && peek() != ')') parts.push_back(repetition());
    return concatenate(parts, budget_);
  }

  Automaton repetition() {
    bool negated = false;
    while (take('~')) negated = !negated;
    Automaton result = atom();
    if (negated) result = complement(by_position(result), budget_).automaton;
    for (char c = peek(); c == '*' || c == '+' || c == '?'; c = peek()) {
      ++at_;
      if (c != '?') result = repeat(result, budget_);
      if (c != '+') result = unite({result, single_state(tracks_, true)}, budget_);
    }
    return result;
  }

  Automaton atom() {
    const char c = peek();
    const std::size_t start = at_;
    if (take('(')) {
      if (take(')')) return single_state(tracks_, true);
      if (++depth_ > max_regex_depth)
        throw LimitError(source_.describe(
            start, fmt::format("parentheses may be nested at most {} deep", max_regex_depth)));
      Automaton inner = alternatives();
      if (!take(')')) source_.fail(start, "this '(' is never closed; add the ')'");
      --depth_;
      return inner;
    }
    if (take('.')) {
      static_cast<void>(budget_.reserve(std::uint64_t{code_.count()} * 64, "listing all tuples of digits"));
      std::vector<Symbol> all(code_.count());
      std::iota(all.begin(), all.end(), 0);
      return one_of(all);
    }
    if (take('#')) return one_of({});
    if (take('@')) return complement(by_position(one_of({})), budget_).automaton;
    if (take('[')) return brackets(start);
    if (!is_digit(c))
      source_.fail(start, c == '\0' ? "the expression ends too early"
                                    : "expected a digit, '[', '(' or '.' here; the empty word is ()");
    ++at_;
    return tuple(start, {c - '0'});
  }

  /// `[12]`, `[-1]` and `[1,0]` are one symbol; `[1-3]`, `[1 3]` and `[^1]` are classes of single digits.
  Automaton brackets(std::size_t start) {
    const std::size_t end = source_.text.find(']', at_);
    if (end == std::string_view::npos) source_.fail(start, "this '[' is never closed; add the ']'");
    const std::string_view inside = source_.text.substr(at_, end - at_);
    at_ = end + 1;
    std::vector<int> digits;
    for (const std::string_view field : split(inside, ",")) {
      const std::string item = plain_integer(field);
      if (!is_integer(item) ||
          std::from_chars(item.data(), item.data() + item.size(), digits.emplace_back()).ec != std::errc()) {
        std::string members(inside);
        std::erase_if(members, is_space);
        return digit_class(start, members);
      }
    }
    return tuple(start, digits);
  }

  Automaton digit_class(std::size_t start, std::string_view inside) {
    const bool negated = inside.starts_with('^');
    if (negated) inside.remove_prefix(1);
    std::vector<bool> chosen(10);
    while (!inside.empty() && is_digit(inside[0])) {
      const std::size_t size = inside.size() >= 3 && inside[1] == '-' && is_digit(inside[2]) ? 3 : 1;
      for (char digit = inside[0]; digit <= inside[size - 1]; ++digit)
        chosen[static_cast<std::size_t>(digit - '0')] = true;
      inside.remove_prefix(size);
    }
    if (!inside.empty() || tracks_.size() != 1) {
      source_.fail(start,
                   "brackets hold one digit a track, as in [1,0], or for a single track a class such as "
                   "[1-3] or [^0]");
    }
    std::vector<Symbol> symbols;
    for (Symbol symbol = 0; symbol < code_.count(); ++symbol) {
      const int digit = tracks_[0].digits[symbol];
      if ((digit >= 0 && digit < 10 && chosen[static_cast<std::size_t>(digit)]) != negated)
        symbols.push_back(symbol);
    }
    return one_of(symbols);
  }

  Automaton tuple(std::size_t start, const std::vector<int>& digits) {
    if (digits.size() != tracks_.size()) {
      source_.fail(start, fmt::format("there are {0} tracks, so each symbol needs {0} digits, in brackets if "
                                      "more than one, as in [1,0]",
                                      tracks_.size()));
    }
    Symbol symbol = 0;
    for (std::size_t track = 0; track < digits.size(); ++track) {
      const auto found = std::ranges::find(tracks_[track].digits, digits[track]);
      if (found == tracks_[track].digits.end()) {
        (*warn_)(source_.describe(
            start, fmt::format("{} is not a digit of this track, so it matches nothing", digits[track])));
        return one_of({});
      }
      symbol += static_cast<Symbol>(found - tracks_[track].digits.begin()) * code_.stride(track);
    }
    return one_of({symbol});
  }

  [[nodiscard]] Automaton one_of(const std::vector<Symbol>& symbols) const {
    Automaton result{tracks_};
    for (const Symbol symbol : symbols) result.transitions.push_back({symbol, 1});
    result.close_state(0);
    result.close_state(1);
    return minimize(result, budget_);
  }

  Source source_;
  const Warn* warn_;
  Budget budget_;
  SymbolCode code_;
  Tracks tracks_;  ///< These tracks have digits, but no systems.
  std::size_t at_ = 0;
  std::size_t depth_ = 0;
};

}  // namespace

Automaton compile_regex(const Source& source, const Tracks& tracks, const Warn& warn, const Budget& budget) {
  Automaton result = RegexParser(source, tracks, warn, budget).parse();
  result.tracks = tracks;
  return result;
}

}  // namespace morphic
