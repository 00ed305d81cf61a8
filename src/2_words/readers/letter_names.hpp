// These functions decide which characters make up the name of a letter.
#pragma once

#include <string_view>
#include <vector>

namespace morphic {

/// Whether a UTF-8 character may be part of a letter's name: digits, `_`, `+`, `-`, and the characters of any
/// script, but no punctuation or broken bytes.
bool is_name_character(std::string_view character);

/// Cuts letters that run together: each is a character with its primes, accents and numeric subscript.
std::vector<std::string_view> symbols_of(std::string_view text);

/// Whether the word, in any case, is one of the `choices`, which are in lower case and separated by `|`.
bool is_among(std::string_view word, std::string_view choices);

/// Whether the name is an integer as the OEIS writes them, without a leading zero.
bool is_plain_integer(std::string_view name);

}  // namespace morphic
