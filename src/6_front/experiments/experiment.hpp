#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "commands/command.hpp"
#include "morphic/word/notes.hpp"

namespace morphic {

struct WordSpec {
  std::string name;   ///< For the `word` column.
  std::string rules;  ///< Or a catalogue name.
  std::string start{};
  std::string coding{};

  [[nodiscard]] MorphicWord make(const Budget& budget, const NoteHandler& note = {}) const {
    return parse_word(rules, start, coding, budget, note);
  }
};

/// A [[table]] or a [[plot]].
struct OutputSpec {
  std::string name;
  std::string kind;
  std::vector<WordSpec> words;
  Engine engine = Engine::automatic;
  std::optional<Integer> length;
  Arguments arguments{{}, Front::experiment};
  Job write{};                           ///< For a table.
  std::function<Plot(Request&)> draw{};  ///< For a plot of a word.
  std::filesystem::path data;            ///< For a plot of costs.
};

/// All morphisms on some numbers of letters with short images, or a seeded sample of them.
struct Family {
  std::vector<std::size_t> letters;
  std::size_t max_image = 0;
  bool primitive = false;
  bool pisot = false;  ///< Only primitive ones with a Pisot growth rate.
  std::optional<std::size_t> sample;
  unsigned seed = 1;
};

struct SurveySpec {
  std::string name;
  std::string measure;  ///< `constants`, `verify` or `formula`.
  std::filesystem::path file;
  std::optional<Family> family;
  std::size_t digits = 10;
  double seconds = 60;  ///< Of processor time, for each word.
  std::uint64_t memory = 2'000'000'000;
};

struct Experiment {
  std::string name;  ///< The file's, without its ending.
  std::string text;
  std::vector<OutputSpec> tables;
  std::vector<OutputSpec> plots;
  std::optional<SurveySpec> survey;
};

/// Puts U+FFFD for bytes that are not UTF-8. They do no harm in a comment, but in a name they can only be
/// refused.
std::string replace_invalid_bytes(const std::string& text);
constexpr const char* not_utf8 = "this is not UTF-8; save the file as UTF-8";

/// Reads and checks the whole file before anything is run. Throws InputError at the place of a mistake.
Experiment read_experiment(const std::filesystem::path& path, const Budget& budget);

}  // namespace morphic
