// These checks refuse negative lengths, and lists that are too long.
#pragma once

#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic {

inline void require_length(const Integer& length) {
  if (length < 0) throw InputError("a factor cannot have a negative length");
}

constexpr std::uint64_t most_listed = 1'000'000;

/// `items` is a plural noun phrase.
inline void require_short_list(const Integer& size, std::string_view items, std::string_view advice) {
  if (size <= most_listed) return;
  throw LimitError(fmt::format("there are {} {}, and a list may have at most {}; {}", format_count(size),
                               items, format_count(most_listed), advice));
}

}  // namespace morphic
