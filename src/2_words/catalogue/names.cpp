#include "catalogue/names.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/strings.hpp"
#include "core/text_input.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

/// An OEIS entry that has the listed `letters` where the catalogue's word has 0, 1, 2, ...
struct Renaming {
  std::string_view oeis;
  std::string_view name;
  std::string_view letters;
  int offset;
};

constexpr Renaming renamings[]{{"A001285", "thue-morse", "1,2", 0},
                               {"A010059", "thue-morse", "1,0", 0},
                               {"A106400", "thue-morse", "1,-1", 0},
                               {"A035263", "period-doubling", "1,0", 1},
                               {"A056832", "period-doubling", "1,2", 1},
                               {"A309873", "period-doubling", "1,-1", 1},
                               {"A003842", "fibonacci", "1,2", 0},
                               {"A005614", "fibonacci", "1,0", 0},
                               {"A014675", "fibonacci", "2,1", 0},
                               {"A080764", "pell", "1,0", 0},
                               {"A092782", "tribonacci", "1,2,3", 1},
                               {"A119647", "tribonacci", "1,2,3", 1},
                               {"A317198", "tribonacci", "1,0,-1", 0},
                               {"A020985", "rudin-shapiro", "1,-1", 0},
                               {"A105584", "rudin-shapiro-4", "1,2,4,3", 0},
                               {"A340503", "rudin-shapiro-4", "0,2,1,3", 1},
                               {"A340504", "rudin-shapiro-4", "0,3,1,2", 1},
                               {"A014707", "paperfolding", "1,0", 0},
                               {"A014709", "paperfolding", "2,1", 0},
                               {"A014710", "paperfolding", "1,2", 0},
                               {"A034947", "paperfolding", "-1,1", 1},
                               {"A099545", "paperfolding", "3,1", 1},
                               {"A005679", "ternary-thue-morse", "3,1,2", 1},
                               {"A007413", "ternary-thue-morse", "3,2,1", 1},
                               {"A029883", "ternary-thue-morse", "-1,0,1", 1},
                               {"A036578", "ternary-thue-morse", "2,0,1", 0},
                               {"A036579", "ternary-thue-morse", "0,2,1", 0},
                               {"A036580", "ternary-thue-morse", "2,1,0", 0},
                               {"A036581", "ternary-thue-morse", "1,2,0", 0},
                               {"A036582", "ternary-thue-morse", "1,3,2", 0},
                               {"A036583", "ternary-thue-morse", "2,3,1", 0},
                               {"A036584", "ternary-thue-morse", "2,1,3", 0},
                               {"A036585", "ternary-thue-morse", "1,2,3", 1},
                               {"A036586", "ternary-thue-morse", "1,0,2", 0},
                               {"A105220", "cantor", "2,1", 0},
                               {"A316829", "cantor", "1,0", 0},
                               {"A133162", "chacon", "1,2", 1},
                               {"A079559", "aab", "1,0", 0},
                               {"A308188", "aab", "1,2", 1}};

/// Renames the digits that the word shows: those of its coding's images, or else all those of its rules.
OeisEntry renamed(const Renaming& renaming) {
  const CatalogueWord& word = *std::ranges::find(catalogue(), renaming.name, &CatalogueWord::name);
  const std::vector<std::string_view> letters = split(renaming.letters, ",");
  const bool is_coded = !word.coding.empty();
  std::string text;
  for (const char c : is_coded ? word.coding : word.rules) {
    const bool is_shown = is_digit(c) && (!is_coded || text.ends_with('>'));
    text += is_shown ? fmt::format("[{}]", letters.at(static_cast<std::size_t>(c - '0'))) : std::string(1, c);
  }
  return {renaming.oeis, &word, renaming.offset, is_coded ? std::string(word.rules) : text,
          is_coded ? text : ""};
}

/// The text in small letters, without accents or apostrophes, and with a hyphen for every kind of dash.
std::string plain_spelling(std::string_view text) {
  constexpr std::pair<std::string_view, std::string_view> spellings[]{{"\u2010\u2011\u2012\u2014\u2015", "-"},
                                                                      {"\u00AD\u0300\u0301\u0304\u0308", ""},
                                                                      {"áàäāÁÀÄĀ", "a"},
                                                                      {"éèëÉÈË", "e"},
                                                                      {"óòöÓÒÖ", "o"},
                                                                      {"úùüÚÙÜ", "u"}};
  std::string plain = replace_all(lowercase(normalize_typography(std::string(text))), "'s ", " ");
  for (const auto& [characters, replacement] : spellings) {
    for (const std::string_view character : characters_of(characters))
      plain = replace_all(std::move(plain), character, replacement);
  }
  return plain;
}

/// The words of a name run together, without an article in front or a noun behind.
std::string name_key(std::string_view name) {
  // The sequences of these names are integer sequences, and not the words.
  constexpr std::string_view of_numbers[]{"fibonacci", "tribonacci", "pell", "narayana", "kimberling"};
  const std::string plain = plain_spelling(name);
  std::vector<std::string_view> words = split(plain, "-_ \t\r\n");
  if (words.size() > 1 && (words[0] == "the" || words[0] == "oeis")) words.erase(words.begin());
  if (words.size() > 1 && (words.back() == "word" ||
                           (words.back() == "sequence" && std::ranges::count(of_numbers, words[0]) == 0)))
    words.pop_back();
  std::string key;
  for (const std::string_view word : words) key += word;
  return key;
}

}  // namespace

const std::vector<OeisEntry>& oeis_entries() {
  static const std::vector<OeisEntry> entries = [] {
    std::vector<OeisEntry> list;
    for (const CatalogueWord& word : catalogue())
      list.push_back({word.oeis, &word, word.offset, std::string(word.rules), std::string(word.coding)});
    for (const Renaming& renaming : renamings) list.push_back(renamed(renaming));
    return list;
  }();
  return entries;
}

bool looks_like_name(std::string_view text) {
  return text.find('>') == std::string_view::npos && std::ranges::all_of(plain_spelling(text), [](char c) {
           return is_alpha(c) || is_digit(c) || c == '-' || c == '_' || is_space(c);
         });
}

const OeisEntry& find_named(std::string_view name) {
  const std::string key = name_key(name);
  for (const OeisEntry& entry : oeis_entries()) {
    if (key == replace_all(std::string(entry.word->name), "-", "") || key == lowercase(entry.oeis))
      return entry;
  }
  // A shell reads the > of an unquoted arrow as a redirection.
  if (name.ends_with('-'))
    throw InputError(quote(name) +
                     " looks like rules cut off by the shell; put them in quotes: '0->01,1->10'");
  std::vector<std::string> names;
  for (const CatalogueWord& word : catalogue()) names.emplace_back(word.name);
  const std::string hint = suggestion(name, names);
  throw InputError("there is no word named " + quote(name) + (hint.empty() ? "." : hint) +
                   " `morphic list` shows the names; rules are written like '0->01,1->10'");
}

}  // namespace morphic
