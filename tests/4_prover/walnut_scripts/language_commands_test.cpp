#include <set>

#include "core/format.hpp"
#include "support/brute_force.hpp"
#include "support/environment.hpp"
#include "support/proving.hpp"

namespace morphic::test {
namespace {

using Language = std::set<std::string>;

std::vector<std::string> binary_words(std::size_t longest) {
  std::vector<std::string> words{""};
  for (std::size_t i = 0; words[i].size() < longest; ++i)
    words.insert(words.end(), {words[i] + "0", words[i] + "1"});
  return words;
}

Language accepted_by(Session& session, const std::string& command) {
  const ProofResult result = session.last(command);
  EXPECT_EQ(result.kind, ProofResult::Kind::automaton) << result.detail;
  const auto automaton = library_of(session.prover).predicate(result.name);
  Language accepted;
  for (const std::string& word : binary_words(8)) {
    std::vector<Symbol> symbols;
    for (const char digit : word) symbols.push_back(digit == '1' ? 1 : 0);
    if (automaton->label_of(symbols) != 0) accepted.insert(word);
  }
  return accepted;
}

Language words_where(const std::function<bool(const std::string&)>& holds) {
  Language language;
  std::ranges::copy_if(binary_words(8), std::inserter(language, language.end()), holds);
  return language;
}

bool is_product(const std::string& word, const Language& parts) {
  return word.empty() || std::ranges::any_of(parts, [&](const std::string& part) {
           return !part.empty() && word.starts_with(part) && is_product(word.substr(part.size()), parts);
         });
}

}  // namespace

TEST(LanguageCommands, MatchTheirDefinitionsOnRandomFiniteLanguages) {
  const std::vector<std::string> short_words = binary_words(3);
  for (unsigned seed = 1; seed <= 25; ++seed) {
    Random random(seed);
    Session session;
    const auto define = [&](const char* name) {
      std::string regex = "111111";
      for (int i = 0; i < 5; ++i)
        regex += "|(" + short_words[random.between(0, short_words.size() - 1)] + ")";
      return accepted_by(session, fmt::format("reg {} {{0,1}} \"{}\";", name, regex));
    };
    const Language a = define("a");
    const Language b = define("b");
    const auto some = [](const Language& language, const auto& holds) {
      return std::ranges::any_of(language, holds);
    };
    using Text = const std::string&;
    const auto stripped = [](Text word) { return word.substr(std::min(word.find('1'), word.size())); };
    const std::map<std::string, std::function<bool(Text)>> definitions{
        {"union c a b;", [&](Text w) { return a.contains(w) || b.contains(w); }},
        {"intersect c a b;", [&](Text w) { return a.contains(w) && b.contains(w); }},
        {"concat c a b;",
         [&](Text w) {
           return some(a, [&](Text u) { return w.starts_with(u) && b.contains(w.substr(u.size())); });
         }},
        {"star c a;", [&](Text w) { return is_product(w, a); }},
        {"rightquo c a b;", [&](Text w) { return some(b, [&](Text u) { return a.contains(w + u); }); }},
        {"leftquo c a b;", [&](Text w) { return some(b, [&](Text u) { return a.contains(u + w); }); }},
        {"fixleadzero c a;",
         [&](Text w) { return some(a, [&](Text u) { return stripped(u) == stripped(w); }); }},
        {"fixtrailzero c a;", [&](Text w) {
           return some(
               a, [&](Text u) { return u.starts_with(w) && u.find('1', w.size()) == std::string::npos; });
         }}};
    for (const auto& [command, holds] : definitions)
      EXPECT_EQ(accepted_by(session, command), words_where(holds)) << seed << ": " << command;
  }
}

TEST(LanguageCommands, NameWhatDoesNotFit) {
  Session session;
  session.last(R"(reg a msd_2 "1"; reg b msd_fib "1";)");
  EXPECT_TRUE(contains(session.last("union c a b;").detail, "different tracks"));
  EXPECT_TRUE(contains(session.last("concat c a;").detail, "concat NEW a b"));
  EXPECT_TRUE(session.last("star c b;").walnut_file().starts_with("msd_2"));
  EXPECT_TRUE(contains(session.warnings, "becomes one in msd_2"));
}

}  // namespace morphic::test
