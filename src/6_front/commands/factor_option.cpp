#include "commands/factor_option.hpp"

#include <numeric>

#include "core/format.hpp"

namespace morphic {

Option factor_option() {
  return {"--factor", "F", "The factor. Separate letters of several characters by spaces or commas."};
}

Option offset_option() { return {"--offset", "I", "The position of the word's first letter. Default: 0."}; }

std::string typed_factor(const Arguments& arguments) {
  if (trim(arguments.text("--factor")).empty())
    throw InputError(fmt::format("give a factor of one letter or more with {}, such as 010",
                                 arguments.spelled("--factor")));
  return arguments.text("--factor");
}

Word read_factor(const std::string& typed, const Alphabet& alphabet) {
  if (std::optional<Word> factor = alphabet.read(typed)) return std::move(*factor);
  Word letters(alphabet.size());
  std::iota(letters.begin(), letters.end(), 0);
  throw InputError(fmt::format("the factor {} has a letter that the word lacks; its letters are {}",
                               quote(typed), quote(alphabet.spell(letters))));
}

Integer read_offset(const Arguments& arguments) {
  Integer offset = 0;
  arguments.reading("--offset", [&] { offset = parse_integer(arguments.text("--offset", "0")); });
  return offset;
}

}  // namespace morphic
