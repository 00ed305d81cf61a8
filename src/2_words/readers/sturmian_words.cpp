#include "readers/sturmian_words.hpp"

#include <numeric>

#include "algebra/quadratic_number.hpp"
#include "core/format.hpp"
#include "morphisms/numerals.hpp"
#include "readers/letter_names.hpp"
#include "readers/rule_parser.hpp"

namespace morphic {
namespace {

using Images = std::vector<Word>;

/// The first morphism is the outermost. The result is empty if the product has too many letters.
std::optional<Images> product_of(std::span<const Images> factors, std::size_t letters) {
  Images product;
  while (product.size() < letters) product.push_back({static_cast<Letter>(product.size())});
  for (const Images& factor : factors) {
    Images next(letters);
    std::size_t size = 0;
    for (std::size_t letter = 0; letter < letters; ++letter) {
      for (const Letter each : factor[letter]) {
        size += product[each].size();
        if (size > max_power_letters + letters) return std::nullopt;
        next[letter].insert(next[letter].end(), product[each].begin(), product[each].end());
      }
    }
    product = std::move(next);
  }
  return product;
}

/// The word is the limit of the products of the morphisms in `before`, and then of those in `period` for
/// ever.
Definition limit_of_products(const Alphabet& alphabet, std::vector<Images> before, std::vector<Images> period,
                             Letter start) {
  for (; !before.empty() && before.back() == period.back(); before.pop_back())
    std::rotate(period.begin(), period.end() - 1, period.end());
  const std::size_t size = alphabet.size();
  const auto outer = product_of(before, size);
  const auto inner = product_of(period, size);
  if (!outer || (!inner && period.size() * size > Alphabet::max_size))
    throw LimitError(
        fmt::format("the rules of this word would have over {} letters in their images, which is the limit",
                    format_count(max_power_letters)));
  for (std::size_t i = period.size(); i-- > 0;) start = period[i][start][0];
  if (inner) {
    return {{alphabet, alphabet, *inner},
            {start},
            before.empty() ? std::nullopt : std::optional(Morphism(alphabet, alphabet, *outer))};
  }
  // Each morphism of a long period gets its own copy of the letters, and a power of the whole fixes the word.
  Images images;
  Images outputs;
  for (std::size_t copy = 0; copy < period.size(); ++copy) {
    const std::size_t below = (copy + period.size() - 1) % period.size();
    outputs.insert(outputs.end(), outer->begin(), outer->end());
    for (const Word& image : period[below]) {
      for (Letter& letter : images.emplace_back(image)) letter = static_cast<Letter>(below * size + letter);
    }
  }
  const Alphabet letters = hidden_letters(images.size());
  return {{letters, letters, images}, {start}, Morphism(letters, alphabet, outputs)};
}

/// The result is what stands before the last brackets, and what stands within them.
std::pair<std::string_view, std::string_view> before_and_period(const Source& source, std::string_view text,
                                                                std::string_view example) {
  for (const std::string_view power : {"^ω", "^\\omega", "^omega", "^w"})
    text.remove_suffix(text.ends_with(power) ? power.size() : 0);
  const std::size_t open = text.find('(');
  if (open == std::string_view::npos || text.find(')') != text.size() - 1 ||
      split(text.substr(open), "(), ").empty())
    source.part(text).fail(
        0, fmt::format("put what repeats for ever in round brackets at the end, as in {}", example));
  return {text.substr(0, open), text.substr(open + 1, text.size() - open - 2)};
}

ContinuedFraction read_slope(const Source& source) {
  constexpr std::size_t most_quotients = 150;
  constexpr std::string_view example = "[0;1,1,3,(2)]";
  const std::string_view text = trim(source.text);
  if (!text.starts_with('[') || text.find_first_of(";,") == std::string_view::npos) {
    const Algebraic slope = parse_quadratic(source);
    if (slope.is_rational())
      source.fail(0, "this slope is rational; give a quadratic irrational, such as (3-sqrt(5))/2");
    if (slope.scaled_floor(0) != 0)
      source.fail(0, "the slope must lie between 0 and 1; subtract its integer part");
    if (auto found = continued_fraction(slope, most_quotients)) return std::move(*found);
    throw LimitError(fmt::format(
        "the continued fraction of this slope does not repeat within {} quotients, which is the limit",
        most_quotients));
  }
  const std::size_t first = text.find_first_of(";,");
  if (trim(text.substr(1, first - 1)) != "0" || !text.ends_with(']'))
    source.part(text).fail(
        0, fmt::format("the slope must lie between 0 and 1, and is written as in {}", example));
  const auto [before, period] =
      before_and_period(source, trim(text.substr(first + 1, text.size() - first - 2)), example);
  const auto quotients_in = [&](std::string_view part) {
    std::vector<Integer> quotients;
    for (const std::string_view field : split(part, ", ")) {
      if (!is_natural(field) || parse_integer(field) == 0)
        source.part(field).fail(0, "a partial quotient is a positive integer");
      quotients.push_back(parse_integer(field));
    }
    return quotients;
  };
  return {quotients_in(before), quotients_in(period)};
}

}  // namespace

Definition read_sturmian(const Source& slope) {
  auto [preperiod, period] = read_slope(slope);
  // The first quotient counts one less, so it is taken out of the period.
  if (preperiod.empty()) {
    preperiod.push_back(period[0]);
    std::rotate(period.begin(), period.begin() + 1, period.end());
  }
  --preperiod[0];
  Integer total = 0;
  const auto morphisms_of = [&](const std::vector<Integer>& quotients) {
    std::vector<Images> morphisms;
    for (const Integer& quotient : quotients) {
      total += quotient;
      if (total > max_power_letters)
        throw LimitError(
            fmt::format("the partial quotients may add up to at most {}", format_count(max_power_letters)));
      morphisms.push_back({Word(saturate(quotient), 0), {0}});
      morphisms.back()[0].push_back(1);
    }
    return morphisms;
  };
  return limit_of_products(numerals(2), morphisms_of(preperiod), morphisms_of(period), 0);
}

Definition read_episturmian(const Source& directive) {
  const std::string_view text = trim(directive.text);
  const auto [before, period] = before_and_period(directive, text, "0(012)");
  const bool is_listed = text.find(',') != std::string_view::npos;
  const auto names_in = [&](std::string_view part) {
    std::vector<std::string> names;
    for (const std::string_view field : split(part, ", ")) {
      if (!std::ranges::all_of(characters_of(field), is_name_character))
        directive.part(field).fail(0, "this is no letter");
      for (const std::string_view name : is_listed ? std::vector{field} : symbols_of(field))
        names.emplace_back(name);
    }
    return names;
  };
  std::vector<std::string> names = names_in(before);
  const std::size_t transient = names.size();
  std::ranges::copy(names_in(period), std::back_inserter(names));
  if (names.size() > 1000) throw LimitError("a directive word may be written with at most 1000 letters");
  const Alphabet alphabet(names);
  std::vector<Images> morphisms;
  for (const std::string& name : names) {
    const Letter front = alphabet.find(name).value_or(0);
    Images& images = morphisms.emplace_back();
    while (images.size() < alphabet.size()) {
      const auto letter = static_cast<Letter>(images.size());
      images.push_back(letter == front ? Word{front} : Word{front, letter});
    }
  }
  const auto start = morphisms.begin() + static_cast<std::ptrdiff_t>(transient);
  const Letter first = (*start)[0][0];
  // One letter for ever gives a periodic word, which these morphisms alone would not lengthen.
  if (std::equal(start + 1, morphisms.end(), start)) {
    morphisms.resize(transient + 1);
    morphisms.back()[first] = {first, first};
  }
  return limit_of_products(alphabet, {morphisms.begin(), start}, {start, morphisms.end()}, first);
}

}  // namespace morphic
