#include <algorithm>

#include "commands/command.hpp"
#include "commands/prover_options.hpp"
#include "commands/word_options.hpp"
#include "core/format.hpp"
#include "core/output_file.hpp"
#include "first_order_logic/result_folder.hpp"
#include "guessing/candidate_systems.hpp"
#include "numeration/dumont_thomas.hpp"

namespace morphic {
namespace {

/// Digits run together, or are separated by spaces if there is one above 9.
std::string spell(const System& system, const Integer& value) {
  std::vector<int> digits;
  for (const Symbol symbol : system.encode(value)) digits.push_back(system.track().digits[symbol]);
  return digits.empty() ? "0"
                        : fmt::format("{}", fmt::join(digits, system.track().digits.back() > 9 ? " " : ""));
}

Integer read_digits(const System& system, const std::string& text) {
  const std::vector<int>& digits = system.track().digits;
  std::vector<Symbol> word;
  for (const std::string_view field : split(text, " ,")) {
    for (const std::string_view name : digits.back() > 9 ? std::vector{field} : characters_of(field)) {
      const auto found =
          std::ranges::find_if(digits, [&](int digit) { return std::to_string(digit) == name; });
      if (found == digits.end()) {
        throw InputError(fmt::format("{} is not a digit of this system, whose digits run from 0 to {}{}",
                                     quote(name), digits.back(),
                                     digits.back() > 9 ? " and are separated by spaces" : ""));
      }
      word.push_back(static_cast<Symbol>(found - digits.begin()));
    }
  }
  const auto value = system.decode(word);
  if (!value)
    throw InputError(quote(text) +
                     " is not a valid representation in this system; --encode shows how a number is written");
  return *value;
}

void export_files(const Request& request, const System& system, const std::optional<MorphicWord>& word) {
  const std::filesystem::path folder = request.text("--export");
  const std::string word_file =
      fmt::format("{}/{}.txt", section_of(Library::Kind::word), request.text("--name"));
  auto files = system_files(system, request.budget());
  if (word) {
    ResultFolder(folder).require_same_system(system, folder / word_file);
    note_numbered_letters(request, *word);
    files[word_file] = write_walnut(word_automaton(*word, system, request.budget()));
  }
  for (const auto& [name, content] : files) {
    const std::filesystem::path path = folder / name;
    write_file(path, content);
    request.note("wrote " + path.string());
  }
}

std::optional<Subject> read_word_unless_system(const Request& request) {
  return names_a_system(request.text("WORD")) ? std::nullopt : std::optional<Subject>(read_word(request));
}

void run_numeration(Request& request) {
  const std::string name = request.text("--name", "W");
  const std::optional<MorphicWord> word = request.subject ? request.subject->word() : std::nullopt;
  if (request.has("--export") && word && (!request.has("--name") || !is_proper_name(name))) {
    throw InputError(
        "--export needs a --name of letters, digits and underscores, starting with a letter, such as --name "
        "K");
  }
  const SystemPtr system =
      word ? dumont_thomas_system(*word, "msd_" + name, request.budget())
           : NamedSystems(LibraryPath(read_libraries(request)), request.budget()).get(request.text("WORD"));
  if (request.has("--export") && system->track().is_lsd())
    throw InputError("export the msd system; Walnut derives the lsd one from it");

  std::vector<Integer> values = request.naturals("--encode");
  for (const std::string& digits : request.all("--decode")) values.push_back(read_digits(*system, digits));
  if (request.has("--export")) export_files(request, *system, word);
  if (values.empty() && request.has("--export")) return;
  for (int n = 0, count = values.empty() ? 21 : 0; n < count; ++n) values.emplace_back(n);
  TableWriter writer = request.output.open({{"n", Column::Kind::integer}, {"representation"}});
  for (const Integer& value : values) writer.row({decimal(value), spell(*system, value)});
  writer.finish();
}

}  // namespace

Command numeration_command() {
  return {
      .name = "numeration",
      .summary = "Write numbers in a word's Dumont-Thomas system, or export it for Walnut",
      .examples = {"morphic numeration kimberling --encode 1e30 --decode 2101", "morphic numeration msd_pell",
                   "morphic numeration kimberling --export library --name K"},
      .options =
          library_option() +
          Options{{"--encode", "N",
                   "The digits of N. With nothing asked, those of 0 to 20. WORD may also be a system, such "
                   "as msd_fib.",
                   Option::many},
                  {"--decode", "DIGITS", "The number that these digits stand for.", Option::many},
                  {"--export", "DIR", "Write Walnut's files for the system, its proved adder, and the word."},
                  {"--name", "NAME", "The exported word is NAME, and its system msd_NAME."}},
      .prepare = unprepared(run_numeration),
      .takes = Command::Takes::infinite_word,
      .group = Command::Group::proofs,
      .word_source = {{word_options(), read_word_unless_system}}};
}

}  // namespace morphic
