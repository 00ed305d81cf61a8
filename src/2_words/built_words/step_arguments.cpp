#include "built_words/step_arguments.hpp"

#include "core/format.hpp"
#include "readers/letter_names.hpp"

namespace morphic {

std::int64_t read_count(const Source& argument, std::int64_t least, std::int64_t most) {
  const Integer count = parse_integer(argument.text);
  if (count < least) throw InputError(fmt::format("give {} or more", least));
  if (count > most) throw LimitError(fmt::format("this step takes at most {}", format_count(most)));
  return count.convert_to<std::int64_t>();
}

std::vector<std::string> read_letter_names(const Source& argument, const Alphabet& alphabet) {
  const std::string_view text = trim(argument.text);
  const auto fields = split(text, " ,{}[]");
  const bool is_listed = text.find_first_of(",{[") != std::string_view::npos || !alphabet.is_compact();
  std::vector<std::string> names;
  for (const std::string_view field : fields) {
    if (is_among(field, "ε|null|empty") && !alphabet.find(field)) continue;
    const bool is_one = is_listed || (field.starts_with('-') && is_integer(field));
    for (const std::string_view name : is_one ? std::vector{field} : symbols_of(field)) {
      if (!alphabet.find(name) && !std::ranges::all_of(characters_of(name), [](std::string_view each) {
            return is_name_character(each) || each == "'";
          }))
        throw InputError(quote(name) + " is no letter");
      names.emplace_back(name);
    }
  }
  return names;
}

Word read_factor_of(const Source& argument, const Alphabet& alphabet) {
  Word factor;
  for (const std::string& name : read_letter_names(argument, alphabet)) {
    const auto letter = alphabet.find(name);
    if (!letter)
      throw InputError(fmt::format("{} is not a letter of the word{}", quote(name),
                                   alphabet.is_compact() ? "" : "; separate its letters by spaces"));
    factor.push_back(*letter);
  }
  if (factor.empty()) throw InputError("a factor needs one letter or more");
  if (factor.size() > 1000) throw LimitError("a factor may have at most 1000 letters here");
  return factor;
}

std::vector<std::pair<Word, std::vector<std::string>>> read_block_rules(const Source& argument,
                                                                        const Alphabet& alphabet) {
  std::string text = replace_all(replace_all(std::string(trim(argument.text)), "→", "->"), "↦", "->");
  if (text.starts_with('{') && text.find('}') == text.size() - 1) text = text.substr(1, text.size() - 2);
  int depth = text.find(';') == std::string::npos ? 0 : 1;
  for (char& c : text) {
    depth += (c == '{' ? 1 : 0) - (c == '}' ? 1 : 0);
    if (c == ',' && depth == 0) c = ';';
  }
  std::vector<std::pair<Word, std::vector<std::string>>> rules;
  for (const std::string_view rule : split(text, ";")) {
    const std::size_t arrow = rule.find("->");
    if (arrow == std::string_view::npos || rule.find("->", arrow + 1) != std::string_view::npos)
      throw InputError(quote(trim(rule)) +
                       " is not one rule; write them like 00->1,01-> or 0 0->{1,10};0 1->");
    rules.emplace_back(read_factor_of({rule.substr(0, arrow), ""}, alphabet),
                       read_letter_names({rule.substr(arrow + 2), ""}, alphabet));
  }
  return rules;
}

std::vector<Integer> letter_values(const Alphabet& alphabet) {
  std::vector<Integer> values;
  for (std::size_t letter = 0; letter < alphabet.size(); ++letter) {
    const std::string& name = alphabet.name(static_cast<Letter>(letter));
    if (!is_plain_integer(name))
      throw InputError(fmt::format(
          "the letter {} is no number; turn the letters into numbers first, with `code`", quote(name)));
    values.push_back(parse_integer(name));
  }
  return values;
}

}  // namespace morphic
