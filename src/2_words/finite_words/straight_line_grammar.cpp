#include "finite_words/straight_line_grammar.hpp"

#include <algorithm>
#include <utility>

#include "core/format.hpp"
#include "finite_words/longest_common_extension.hpp"

namespace morphic {

Grammar::Grammar(Alphabet alphabet, const Budget& budget)
    : alphabet_(std::move(alphabet)),
      budget_(budget),
      reservation_(budget.reserve(0, "the grammar of the prefix")),
      rules_(alphabet_.size(), Rule{{}, {1}}) {}

Grammar::~Grammar() = default;

Grammar::Symbol Grammar::concatenate(const std::vector<Symbol>& parts) {
  if (parts.size() == 1) return parts.front();
  // A long run of one symbol is grouped, again and again, so that no comparison steps through all of it.
  constexpr std::ptrdiff_t group = 8;
  std::vector<Symbol> grouped;
  for (auto run = parts.begin(), end = run; parts.size() >= 4 * group && run != parts.end(); run = end) {
    end = std::find_if(run, parts.end(), [&](Symbol part) { return part != *run; });
    const std::ptrdiff_t groups = end - run < 4 * group ? 0 : (end - run) / group;
    if (groups > 0)
      grouped.insert(grouped.end(), static_cast<std::size_t>(groups), concatenate({run, run + group}));
    grouped.insert(grouped.end(), run + groups * group, end);
  }
  if (!grouped.empty() && grouped.size() < parts.size()) return concatenate(grouped);
  const auto [entry, is_new] = known_.try_emplace(parts, static_cast<Symbol>(rules_.size()));
  if (!is_new) return entry->second;
  Rule rule{parts, {}};
  rule.ends.reserve(parts.size());
  Integer end = 0;
  for (const Symbol part : parts) {
    end += length(part);
    rule.ends.push_back(end);
  }
  bytes_ += 200 + parts.size() * (2 * sizeof(Symbol) + sizeof(Integer) + heap_bytes(end));
  reservation_.resize(bytes_);
  rules_.push_back(std::move(rule));
  return entry->second;
}

void Grammar::set_text(Symbol root, Integer size) {
  root_ = root;
  size_ = std::move(size);
}

std::uint32_t Grammar::part_at(Symbol symbol, const Integer& offset) const {
  const std::vector<Integer>& ends = rules_[symbol].ends;
  if (offset < ends.front()) return 0;
  return static_cast<std::uint32_t>(std::upper_bound(ends.begin() + 1, ends.end() - 1, offset) -
                                    ends.begin());
}

Letter Grammar::at(Place place) const {
  auto [symbol, offset] = std::move(place);
  while (!parts(symbol).empty()) {
    const std::uint32_t part = part_at(symbol, offset);
    if (part > 0) offset -= start(symbol, part);
    symbol = parts(symbol)[part];
  }
  return static_cast<Letter>(symbol);
}

Word Grammar::letters(const Integer& from, std::size_t length) const {
  return write(from, length, budget_)->letters(0, length);
}

Integer Grammar::common_prefix(const Integer& i, const Integer& j, const Integer& limit) const {
  const Integer room = std::min(limit, size_ - std::max(i, j));
  if (room <= 0) return 0;
  return matcher().common_prefix({root_, i}, {root_, j}, room);
}

Integer Grammar::common_prefix(Place a, Place b) const {
  const Integer room = std::min(length(a.symbol) - a.offset, length(b.symbol) - b.offset);
  return room <= 0 ? 0 : matcher().common_prefix(std::move(a), std::move(b), room);
}

Grammar::Matcher& Grammar::matcher() const {
  if (!matcher_) matcher_ = std::make_unique<Matcher>(*this);
  return *matcher_;
}

std::shared_ptr<PackedText> Grammar::write(const Integer& from, std::uint64_t length,
                                           const Budget& budget) const {
  constexpr std::uint64_t unwritten = UINT64_MAX;
  auto text = std::make_shared<PackedText>(alphabet_, length, budget);
  if (length == 0) return text;
  text->use_huge_pages();
  std::vector<std::uint64_t> written_at(rules_.size(), unwritten);
  for (Cursor cursor(*this, from); text->length() < length;) {
    const Symbol symbol = cursor.symbol();
    if (parts(symbol).empty()) {
      text->push_back(static_cast<Letter>(symbol));
      cursor.skip();
    } else if (written_at[symbol] == unwritten) {
      // No symbol contains itself, so this occurrence is complete before the next one is met.
      written_at[symbol] = text->length();
      cursor.expand();
    } else {
      const std::uint64_t count = std::min(saturate(this->length(symbol)), length - text->length());
      if (count > 1U << 20U) budget.check("writing out the word");
      text->append_copy(written_at[symbol], count);
      cursor.skip();
    }
  }
  return text;
}

std::vector<Grammar::Symbol> Grammar::symbols_of(const Integer& from, Integer length) const {
  std::vector<Symbol> symbols;
  for (Cursor cursor(*this, from); length > 0;) {
    if (this->length(cursor.symbol()) > length) {
      cursor.expand();
      continue;
    }
    length -= this->length(cursor.symbol());
    symbols.push_back(cursor.symbol());
    cursor.skip();
  }
  return symbols;
}

Grammar::Cursor::Cursor(const Grammar& grammar, Place place) : grammar_(&grammar) {
  auto [symbol, position] = std::move(place);
  while (!position.is_zero()) {
    const std::vector<Symbol>& parts = grammar.parts(symbol);
    const std::uint32_t part = grammar.part_at(symbol, position);
    for (std::size_t later = parts.size() - 1; later > part; --later) pending_.push_back(parts[later]);
    if (part > 0) position -= grammar.start(symbol, part);
    symbol = parts[part];
  }
  pending_.push_back(symbol);
}

void Grammar::Cursor::expand() {
  const std::vector<Symbol>& parts = grammar_->parts(pending_.back());
  pending_.pop_back();
  pending_.insert(pending_.end(), parts.rbegin(), parts.rend());
}

}  // namespace morphic
