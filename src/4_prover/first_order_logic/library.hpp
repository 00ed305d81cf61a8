// The library holds all that a script can name: its definitions, then library files, then some classic words.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>

#include "automata/transduced_automaton.hpp"
#include "first_order_logic/conjunction.hpp"
#include "numeration/named_systems.hpp"

namespace morphic {

class Library {
 public:
  enum class Kind { predicate, word, macro, morphism, transducer };

  Library(const LibraryPath& path, const Budget& budget)
      : path_(path), systems_(path, budget), budget_(budget) {}

  [[nodiscard]] NamedSystems& systems() { return systems_; }
  [[nodiscard]] const LibraryPath& path() const { return path_; }
  [[nodiscard]] const Budget& budget() const { return budget_; }
  void set_budget(const Budget& budget);

  /// The kind must be `predicate` or `word`.
  [[nodiscard]] bool has(Kind kind, const std::string& name) const;

  /// These throw InputError, with a suggestion, if there is none of that name.
  std::shared_ptr<const Automaton> predicate(const std::string& name);
  std::shared_ptr<const Dfao> word(const std::string& name);
  Transducer transducer(const std::string& name);
  /// Returns the rules as typed.
  std::string morphism(const std::string& name);
  std::optional<std::string> macro(const std::string& name);

  /// The result is null unless the predicate was defined with parts.
  [[nodiscard]] std::shared_ptr<const PredicateParts> parts(const std::string& name) const;

  void define_predicate(const std::string& name, Automaton automaton,
                        std::shared_ptr<const PredicateParts> parts = nullptr);
  void define_word(const std::string& name, Dfao dfao);
  /// The kind must be `macro` or `morphism`.
  void define_text(Kind kind, const std::string& name, std::string text);
  /// A failed definition makes the name unusable, so that an older meaning cannot stand in for it unnoticed.
  void mark_failed(Kind kind, const std::string& name);

 private:
  struct File {
    std::string text;
    std::string name;
  };

  /// Throws if the name's definition failed.
  [[nodiscard]] std::optional<File> read(Kind kind, const std::string& name) const;
  /// A name such as `K_count_1` or `K_position_1` speaks of a letter of the word K. Any other gives nothing.
  std::optional<Automaton> letter_predicate(const std::string& name);
  /// They are derived again on demand, since a word has changed.
  void forget_letter_predicates();
  [[noreturn]] void fail_unknown(Kind kind, const std::string& name) const;

  LibraryPath path_;
  NamedSystems systems_;
  Budget budget_;
  std::map<std::string, std::shared_ptr<const Automaton>> predicates_;
  std::map<std::string, std::shared_ptr<const PredicateParts>> parts_;
  std::map<std::string, std::shared_ptr<const Dfao>> words_;
  std::map<std::pair<Kind, std::string>, std::string> texts_;
  std::set<std::pair<Kind, std::string>> failed_;
  std::set<std::string> derived_;  ///< These predicates speak of a word's letter.
};

class Prover;
Library& library_of(Prover& prover);

/// A section is the subfolder of a library for one kind.
std::string_view section_of(Library::Kind kind);

}  // namespace morphic
