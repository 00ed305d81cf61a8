#include "first_order_logic/library.hpp"

#include <fmt/ranges.h>

#include <array>

#include "automata/moore_minimization.hpp"
#include "core/text_input.hpp"
#include "first_order_logic/loose_files.hpp"
#include "numeration/dumont_thomas.hpp"
#include "numeration/letter_counts.hpp"

namespace morphic {
namespace {

struct ClassicWord {
  std::string_view name;  ///< This is the word's name in Walnut.
  std::string_view word;
  std::string_view system;
  std::string_view coding{};
};

/// Each word's morphism has the given system as its Dumont-Thomas system.
constexpr ClassicWord classic_words[]{
    {"T", "thue-morse", "msd_2"},
    {"RS", "rudin-shapiro", "msd_2"},
    {"F", "fibonacci", "msd_fib"},
    {"TR", "tribonacci", "msd_trib"},
    {"NA", "0->01,1->2,2->0", "msd_nara"},
    {"KP", "kimberling", "msd_kim"},
    {"P", "paperfolding", "msd_2", "a->0,b->0,c->1,d->1"},
    {"PD", "1->10,0->11", "msd_2"},  // period doubling
    {"MW", "mephisto-waltz", "msd_3"},
    {"CA", "cantor", "msd_3"},
    {"SC", "0->001,1->011", "msd_3"},                                    // Stewart's choral sequence
    {"BS", "a->ab,b->cb,c->bd,d->dd", "msd_2", "a->1,b->1,c->0,d->0"},   // Baum-Sweet
    {"VTM", "a->ab,b->ca,c->cd,d->ac", "msd_2", "a->2,b->1,c->0,d->1"},  // ternary Thue-Morse
    {"TTM", "a->ab,b->cb,c->bc", "msd_2", "a->0,b->0,c->1"},             // the parity of the binary zeros
    {"FTM", "a->ab,b->c,c->cd,d->a", "msd_fib", "a->0,b->1,c->1,d->0"},  // the parity of the Zeckendorf ones
    {"P2", "a->ab,b->bc,c->cc", "msd_2", "a->0,b->1,c->0"},              // the powers of 2
    {"LE", "0->0121021201210,1->1202102012021,2->2010210120102", "msd_13"}};  // Leech

std::string_view noun_for(Library::Kind kind) {
  constexpr std::array<std::string_view, 5> nouns{"automaton", "word", "macro", "morphism", "transducer"};
  return nouns.at(static_cast<std::size_t>(kind));
}

}  // namespace

std::string_view section_of(Library::Kind kind) {
  constexpr std::array<std::string_view, 5> sections{
      "Automata Library", "Word Automata Library", "Macro Library", "Morphism Library", "Transducer Library"};
  return sections.at(static_cast<std::size_t>(kind));
}

void Library::set_budget(const Budget& budget) {
  budget_ = budget;
  systems_.set_budget(budget);
}

std::optional<Library::File> Library::read(Kind kind, const std::string& name) const {
  if (failed_.contains({kind, name}))
    throw InputError(
        fmt::format("the {} {} cannot be used, because its definition failed", noun_for(kind), quote(name)));
  if (const auto defined = texts_.find({kind, name}); defined != texts_.end())
    return File{defined->second, name};
  const auto fits = [&](const std::filesystem::path& file) {
    return (kind != Kind::predicate && kind != Kind::word) ||
           kind_of_file(file, read_text(file)) != (kind == Kind::word ? FileKind::predicate : FileKind::word);
  };
  const auto path = is_identifier(name) ? path_.find(section_of(kind), name + ".txt", fits) : std::nullopt;
  return path ? std::optional(File{read_text(*path), path->string()}) : std::nullopt;
}

void Library::fail_unknown(Kind kind, const std::string& name) const {
  if (const auto other = is_identifier(name) ? path_.find(section_of(kind), name + ".txt") : std::nullopt) {
    throw InputError(fmt::format(
        "there is no {} {}: {} holds a {}. To read it this way all the same, move it into `{}`",
        noun_for(kind), quote(name), quote(other->native()),
        kind == Kind::word ? "predicate, called as $" + name + "(n)" : "word, indexed as " + name + "[n]",
        section_of(kind)));
  }
  std::vector<std::string> known = path_.names(section_of(kind));
  for (const auto& entry : predicates_) {
    if (kind == Kind::predicate) known.push_back(entry.first);
  }
  for (const auto& entry : words_) {
    if (kind == Kind::word) known.push_back(entry.first);
  }
  const std::string hint = suggestion(name, known);
  throw InputError(fmt::format(
      "there is no {} {}{} Define it first{}, or give the --library that holds `{}/{}.txt`", noun_for(kind),
      quote(name), hint.empty() ? "." : hint,
      kind == Kind::word ? fmt::format(", as with --word {}=RULES", name) : "", section_of(kind), name));
}

bool Library::has(Kind kind, const std::string& name) const {
  if (kind == Kind::word ? words_.contains(name) : predicates_.contains(name)) return true;
  return !failed_.contains({kind, name}) &&
         (read(kind, name) ||
          (kind == Kind::word && std::ranges::count(classic_words, name, &ClassicWord::name) > 0));
}

std::optional<Automaton> Library::letter_predicate(const std::string& name) {
  const std::size_t last = name.rfind('_');
  const std::size_t middle =
      last == std::string::npos || last == 0 ? std::string::npos : name.rfind('_', last - 1);
  if (middle == std::string::npos) return std::nullopt;
  const std::string word_name = name.substr(0, middle);
  const std::string kind = name.substr(middle + 1, last - middle - 1);
  if ((kind != "count" && kind != "position") || !has(Kind::word, word_name)) return std::nullopt;
  const std::shared_ptr<const Dfao> dfao = word(word_name);
  const Tracks& tracks = dfao->automaton.tracks;
  if (tracks.size() != 1 || !tracks[0].is_number() || tracks[0].is_lsd() || tracks[0].is_signed())
    throw InputError(
        fmt::format("{} needs a word with one index, in an msd system of the natural numbers", quote(name)));
  std::vector<std::string> letters;
  for (const std::int64_t output : dfao->outputs)
    letters.push_back(replace_all(std::to_string(output), "-", "m"));
  const auto letter = std::ranges::find(letters, name.substr(last + 1));
  if (letter == letters.end())
    throw InputError(fmt::format("{} names a letter that {} lacks; its letters are {}", quote(name),
                                 word_name, fmt::join(letters, ", ")));
  return (kind == "count" ? count_automaton : position_automaton)(
      dfao->automaton, static_cast<Label>(letter - letters.begin() + 1), *systems_.get(tracks[0].system),
      budget_);
}

std::shared_ptr<const Automaton> Library::predicate(const std::string& name) {
  if (!predicates_.contains(name)) {
    const auto file = read(Kind::predicate, name);
    if (auto derived = file ? std::nullopt : letter_predicate(name)) {
      derived_.insert(name);
      return predicates_[name] = std::make_shared<Automaton>(std::move(*derived));
    }
    if (!file) fail_unknown(Kind::predicate, name);
    define_predicate(name, read_predicate({file->text, file->name}, systems_.resolver(), budget_));
  }
  return predicates_[name];
}

std::shared_ptr<const Dfao> Library::word(const std::string& name) {
  if (words_.contains(name)) return words_[name];
  if (const auto file = read(Kind::word, name)) {
    define_word(name, read_dfao({file->text, file->name}, systems_.resolver(), budget_));
    return words_[name];
  }
  const auto* classic = std::ranges::find(classic_words, name, &ClassicWord::name);
  if (classic == std::end(classic_words)) fail_unknown(Kind::word, name);
  define_word(name, word_automaton(parse_word(classic->word, "", classic->coding, budget_),
                                   *systems_.get(classic->system), budget_));
  return words_[name];
}

Transducer Library::transducer(const std::string& name) {
  const auto file = read(Kind::transducer, name);
  if (!file) fail_unknown(Kind::transducer, name);
  return read_transducer({file->text, file->name}, [&](const Source& line) {
    const Tracks tracks = read_tracks(line, systems_.resolver());
    return tracks.size() == 1 ? tracks[0].digits : std::vector<int>();
  });
}

std::string Library::morphism(const std::string& name) {
  const auto file = read(Kind::morphism, name);
  if (!file) fail_unknown(Kind::morphism, name);
  return file->text;
}

std::optional<std::string> Library::macro(const std::string& name) {
  const auto file = read(Kind::macro, name);
  return file ? std::optional(file->text) : std::nullopt;
}

std::shared_ptr<const PredicateParts> Library::parts(const std::string& name) const {
  return parts_.contains(name) ? parts_.at(name) : nullptr;
}

void Library::define_predicate(const std::string& name, Automaton automaton,
                               std::shared_ptr<const PredicateParts> parts) {
  derived_.erase(name);
  parts_[name] = std::move(parts);
  predicates_[name] = std::make_shared<Automaton>(std::move(automaton));
  failed_.erase({Kind::predicate, name});
}

void Library::forget_letter_predicates() {
  for (const std::string& name : std::exchange(derived_, {})) predicates_.erase(name);
}

void Library::define_word(const std::string& name, Dfao dfao) {
  forget_letter_predicates();
  dfao.automaton = minimize(dfao.automaton, budget_);
  words_[name] = std::make_shared<Dfao>(std::move(dfao));
  failed_.erase({Kind::word, name});
}

void Library::define_text(Kind kind, const std::string& name, std::string text) {
  texts_[{kind, name}] = std::move(text);
  failed_.erase({kind, name});
}

void Library::mark_failed(Kind kind, const std::string& name) {
  if (kind == Kind::predicate) predicates_.erase(name);
  if (kind == Kind::word) {
    words_.erase(name);
    forget_letter_predicates();
  }
  failed_.emplace(kind, name);
}

}  // namespace morphic
