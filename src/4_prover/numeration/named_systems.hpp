// Numeration systems are found by Walnut's names: those added, bases k, a library's custom bases, and the
// classic ones. A library's adder is proved before it is used.
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "automata/walnut_file.hpp"
#include "core/strings.hpp"
#include "morphic/word/morphic_word.hpp"
#include "numeration/numeration_system.hpp"

namespace morphic {

constexpr std::string_view bases_section = "Custom Bases";

/// Tells whether the path leads to a file whose name differs in case, as on a disk that ignores case.
bool is_other_case(const std::filesystem::path& path);

/// The libraries are folders in Walnut's layout, which are searched in order and never written to.
class LibraryPath {
 public:
  /// Throws InputError if one is not a folder.
  explicit LibraryPath(std::vector<std::filesystem::path> folders = {});

  using Filter = std::function<bool(const std::filesystem::path&)>;

  /// Finds `file` in a library's `section`, or else at its top if it `fits`. Case counts on every disk.
  [[nodiscard]] std::optional<std::filesystem::path> find(std::string_view section, const std::string& file,
                                                          const Filter& fits = {}) const;
  /// Lists the names of a section's files, without `.txt`.
  [[nodiscard]] std::vector<std::string> names(std::string_view section) const;

 private:
  std::vector<std::filesystem::path> folders_;
};

class NamedSystems {
 public:
  NamedSystems(LibraryPath library, Budget budget)
      : library_(std::move(library)), budget_(std::move(budget)) {}

  /// Takes `msd_fib`, `lsd_3`, `fib`, `3` or `lsd`. Throws InputError.
  SystemPtr get(std::string_view name);
  void add(const SystemPtr& system);
  /// Throws InputError if another system of its name has been used, since automata in that would be misread.
  void add_new(const SystemPtr& system);
  /// Returns the word's Dumont-Thomas system: a base k or a classic one, or else a new one added as `name`.
  SystemPtr for_word(const MorphicWord& word, const std::string& name);
  /// Accepts a number's words in a system and in its negative base, in that order. The name is either's.
  Automaton base_change(std::string_view name);
  /// The resolver refers to this object.
  TrackResolver resolver();
  void set_budget(Budget budget) { budget_ = std::move(budget); }

 private:
  SystemPtr make_msd(const std::string& base);
  std::optional<Automaton> read_custom(const std::string& base, const std::string& suffix,
                                       std::size_t tracks);
  SystemPtr load_custom(const std::string& base);

  LibraryPath library_;
  Budget budget_;
  std::map<std::string, SystemPtr> systems_;
};

/// Returns `msd_2` for `2` or `msd`, and `msd_fib` for `fib`.
std::string full_system_name(std::string_view name);

inline bool is_identifier_character(char c) { return is_alpha(c) || is_digit(c) || c == '_'; }
/// An identifier has letters, digits and underscores, as Walnut's names do. It is safe as a file name.
bool is_identifier(std::string_view name);
/// The name of a word or a system must also start with a letter.
inline bool is_proper_name(std::string_view name) { return is_identifier(name) && is_alpha(name[0]); }

/// Returns the files that define a system for Walnut, by their paths in a library, or `loose` at its top.
std::map<std::string, std::string> system_files(const System& system, const Budget& budget,
                                                bool with_adder = true, bool loose = false);

}  // namespace morphic
