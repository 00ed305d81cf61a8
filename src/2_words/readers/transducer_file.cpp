#include "readers/transducer_file.hpp"

#include <span>

#include "readers/walnut_fields.hpp"

namespace morphic {

Transducer read_transducer(const Source& source, const ReadLetters& read_letters) {
  const std::vector<std::string_view> lines = content_lines(source.text);
  const std::vector<int> letters = lines.empty() ? std::vector<int>() : read_letters(source.part(lines[0]));
  if (letters.empty() || lines.size() < 2)
    source.fail(0, "a transducer starts with its letters, such as {0, 1}, and then has states");
  const auto body = std::span(lines).subspan(1);
  const auto is_move = [](std::string_view line) { return line.find("->") != std::string_view::npos; };
  std::map<std::int64_t, std::uint32_t> states;
  for (const std::string_view line : body) {
    if (!is_move(line) &&
        !states.emplace(read_number<std::int64_t>(source, line, "a state's number"), states.size()).second)
      source.part(line).fail(0, "this state is declared twice");
  }
  Transducer transducer;
  for (const std::string_view line : body) {
    if (!is_move(line)) {
      transducer.moves.emplace_back();
      continue;
    }
    const std::size_t arrow = line.find("->");
    const std::size_t slash = line.find('/', arrow);
    if (transducer.moves.empty() || slash == std::string_view::npos)
      source.part(line).fail(0, "a transition follows its state, and is written as in 0 -> 1 / 2");
    const std::string_view name = line.substr(arrow + 2, slash - arrow - 2);
    const auto target = states.find(read_number<std::int64_t>(source, name, "a state's number"));
    if (target == states.end()) source.part(name).fail(0, "this state is never declared");
    const Transducer::Move move{target->second,
                                read_number<std::int64_t>(source, line.substr(slash + 1), "an output")};
    const std::string_view input = trim(line.substr(0, arrow));
    for (const int letter :
         input == "*" ? letters : std::vector{read_number<int>(source, input, "a letter or *")}) {
      if (!std::ranges::binary_search(letters, letter))
        source.part(input).fail(0, "this is not one of the transducer's letters");
      if (!transducer.moves.back().emplace(letter, move).second)
        source.part(input).fail(0, "this state has another transition on this letter");
    }
  }
  return transducer;
}

}  // namespace morphic
