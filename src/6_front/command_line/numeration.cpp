#include <algorithm>

#include "command_line/commands.hpp"
#include "command_line/system_options.hpp"
#include "command_line/word_options.hpp"
#include "core/format.hpp"
#include "core/output_file.hpp"
#include "first_order_logic/result_folder.hpp"
#include "guessing/candidate_systems.hpp"
#include "numeration/dumont_thomas.hpp"

namespace morphic::cli {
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

void export_files(const Invocation& call, const System& system, const std::optional<MorphicWord>& word) {
  const std::filesystem::path folder = call.text("--export");
  const std::string word_file =
      fmt::format("{}/{}.txt", section_of(Library::Kind::word), call.text("--name"));
  auto files = system_files(system, call.budget());
  if (word) {
    ResultFolder(folder).require_same_system(system, folder / word_file);
    note_numbered_letters(call, *word);
    files[word_file] = write_walnut(word_automaton(*word, system, call.budget()));
  }
  for (const auto& [name, content] : files) {
    const std::filesystem::path path = folder / name;
    write_file(path, content);
    call.console().note("wrote " + path.string());
  }
}

ExitCode run_numeration(const Invocation& call) {
  const TableOutput output = call.output();
  const std::string name = call.text("--name", "W");
  const bool named_system = names_a_system(call.text("WORD"));
  if (call.has("--export") && !named_system && (!call.has("--name") || !is_proper_name(name))) {
    throw InputError(
        "--export needs a --name of letters, digits and underscores, starting with a letter, such as --name "
        "K");
  }
  const std::optional<MorphicWord> word = named_system ? std::nullopt : std::optional(read_word(call));
  const SystemPtr system = word ? dumont_thomas_system(*word, "msd_" + name, call.budget())
                                : read_systems(call).get(call.text("WORD"));
  if (call.has("--export") && system->track().is_lsd())
    throw InputError("export the msd system; Walnut derives the lsd one from it");

  std::vector<Integer> values = call.naturals("--encode");
  for (const std::string& digits : call.all("--decode")) values.push_back(read_digits(*system, digits));
  if (call.has("--export")) export_files(call, *system, word);
  if (values.empty() && call.has("--export")) return exit_done;
  for (int n = 0, count = values.empty() ? 21 : 0; n < count; ++n) values.emplace_back(n);
  TableWriter writer = output.open({{"n", Column::Kind::integer}, {"representation"}});
  for (const Integer& value : values) writer.row({decimal(value), spell(*system, value)});
  writer.finish();
  return exit_done;
}

}  // namespace

Command numeration_command() {
  return {
      "numeration",
      "Write numbers in a word's Dumont-Thomas system, or export it for Walnut",
      {"morphic numeration kimberling --encode 1e30 --decode 2101", "morphic numeration msd_pell",
       "morphic numeration kimberling --export library --name K"},
      word_options() + library_option() +
          Options{{"--encode", "N",
                   "The digits of N. With nothing asked, those of 0 to 20. WORD may also be a system, such "
                   "as msd_fib.",
                   Option::many},
                  {"--decode", "DIGITS", "The number that these digits stand for.", Option::many},
                  {"--export", "DIR", "Write Walnut's files for the system, its proved adder, and the word."},
                  {"--name", "NAME", "The exported word is NAME, and its system msd_NAME."}} +
          table_options(),
      run_numeration};
}

}  // namespace morphic::cli
