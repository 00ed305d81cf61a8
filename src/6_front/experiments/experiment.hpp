// This header reads an experiment file, whose keys docs/experiments.md describes.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "commands/command.hpp"
#include "morphic/word/notes.hpp"

namespace morphic {

struct WordSpec {
  std::string name;   ///< The column `word` shows this.
  std::string rules;  ///< A name from the catalogue may stand here.
  std::string start{};
  std::string coding{};

  [[nodiscard]] MorphicWord make(const Budget& budget, const NoteHandler& note = {}) const {
    return parse_word(rules, start, coding, budget, note);
  }
};

/// A task writes a table's rows for one word.
struct Task {
  Arguments arguments{{}, Front::experiment};
  Job write{};
};

/// A [[table]] has a task for each word or else one, a [[plot]] of a word one to `draw`, and a plot of costs
/// its `data`.
struct OutputSpec {
  std::string name;
  std::string kind;
  std::vector<WordSpec> words;
  Engine engine = Engine::automatic;
  std::optional<Integer> length;
  std::vector<Task> tasks;
  std::function<Plot(Request&)> draw{};
  std::filesystem::path data;
};

/// A family is all morphisms on some numbers of letters with short images, or a seeded sample of them.
struct Family {
  std::vector<std::size_t> letters;
  std::size_t max_image = 0;
  bool primitive = false;
  bool pisot = false;  ///< The family keeps only primitive morphisms with a Pisot growth rate.
  std::optional<std::size_t> sample;
  unsigned seed = 1;
};

struct SurveySpec {
  std::string name;
  std::string measure;  ///< This is `constants`, `verify`, `formula`, or a command that has survey columns.
  std::filesystem::path file;
  std::optional<Family> family;
  std::size_t digits = 10;
  double seconds = 60;  ///< Each word gets this much processor time.
  std::uint64_t memory = 2'000'000'000;
  /// Such a command has its task and its columns, and its options as one line.
  Task task{};
  std::vector<Column> columns{};
  std::string options{};
};

struct Experiment {
  std::string name;  ///< This is the file's name without its ending.
  std::string text;
  std::vector<OutputSpec> tables;
  std::vector<OutputSpec> plots;
  std::optional<SurveySpec> survey;
};

/// Bytes that are not UTF-8 become U+FFFD. They do no harm in a comment, but are refused in a name.
std::string replace_invalid_bytes(const std::string& text);
constexpr const char* not_utf8 = "this is not UTF-8; save the file as UTF-8";

/// The whole file is checked before anything is run. InputError points at a mistake.
Experiment read_experiment(const std::filesystem::path& path, const Budget& budget);

}  // namespace morphic
