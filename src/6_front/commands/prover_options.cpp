#include "commands/prover_options.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include "morphic/word/notes.hpp"
#include "numeration/dumont_thomas.hpp"

namespace morphic {

namespace {

/// The result is what --coding or --start says of one --word.
std::string setting_of(const Request& request, const std::string& option, const std::string& definition) {
  const std::vector<std::string>& words = request.all("--word");
  const auto name_of = [](const std::string& text) { return text.substr(0, text.find('=') + 1); };
  std::optional<std::string> setting;
  for (const std::string& given : request.all(option)) {
    const bool is_named = std::ranges::count(words, name_of(given), name_of) > 0;
    if (!is_named && words.size() > 1)
      throw InputError(fmt::format("with several words, write {} {}...", option, name_of(definition)));
    if (is_named && name_of(given) != name_of(definition)) continue;
    if (setting) throw InputError(fmt::format("this word has two of {}", option));
    setting = given.substr(is_named ? name_of(given).size() : 0);
  }
  return setting.value_or("");
}

}  // namespace

Options library_option() {
  return {{"--library", "DIR", "A folder in Walnut's layout. It is never written to. May be repeated.",
           Option::many}};
}

std::vector<std::filesystem::path> read_libraries(const Request& request) {
  return {request.all("--library").begin(), request.all("--library").end()};
}

void note_numbered_letters(const Request& request, const MorphicWord& word) {
  const Alphabet& alphabet = word.alphabet();
  if (has_integer_letters(alphabet)) return;
  std::vector<std::string> pairs;
  for (std::size_t letter = 0; letter < alphabet.size(); ++letter)
    pairs.push_back(fmt::format("{} is @{}", alphabet.name(static_cast<Letter>(letter)), letter));
  request.note(fmt::format("in the word's automaton {}", fmt::join(pairs, ", ")));
}

Options prover_options(std::string word_help) {
  return library_option() +
         Options{{"--word", "NAME=WORD", std::move(word_help), Option::many},
                 {"--coding", "NAME=RULES", "The coding of a --word. With one word, NAME= may be left out.",
                  Option::many},
                 {"--start", "NAME=A", "Its first letter, likewise.", Option::many}};
}

std::map<std::string, MorphicWord> read_named_words(const Request& request) {
  for (const char* option : {"--coding", "--start"}) {
    if (request.has(option) && !request.has("--word"))
      throw InputError(fmt::format("{} belongs to a --word, and none is given", option));
  }
  std::map<std::string, MorphicWord> words;
  for (const std::string& definition : request.all("--word")) {
    request.reading("--word", [&] {
      const std::size_t equals = definition.find('=');
      if (equals == std::string::npos)
        throw InputError("write NAME=WORD, as in --word K=kimberling or --word 'W=0->01,1->0'");
      const MorphicWord word =
          parse_word(definition.substr(equals + 1), setting_of(request, "--start", definition),
                     setting_of(request, "--coding", definition), request.budget(), request.notes());
      words.insert_or_assign(definition.substr(0, equals), word);
      note_numbered_letters(request, word);
    });
  }
  return words;
}

Prover& read_prover(const Request& request, std::optional<Prover>& own) {
  if (request.prover != nullptr) return *request.prover;
  Prover& prover = own.emplace(Prover::Options{
      read_libraries(request), [&request](const std::string& warning) { request.tell("warning", warning); },
      request.budget(), request.has("--minimal")});
  for (const auto& named : read_named_words(request))
    request.reading("--word", [&] { prover.define_word(named.first, named.second); });
  return prover;
}

}  // namespace morphic
