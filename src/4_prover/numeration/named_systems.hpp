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

/// Whether the path leads to a file whose own name differs in case, as it can on a disk that ignores case.
bool is_other_case(const std::filesystem::path& path);

/// Folders in Walnut's layout, searched in order and never written to.
class LibraryPath {
 public:
  /// Throws InputError if one is not a folder.
  explicit LibraryPath(std::vector<std::filesystem::path> folders = {});

  using Filter = std::function<bool(const std::filesystem::path&)>;

  /// `file` in the `section` subfolder of a library, or else in the library itself, if it `fits` there.
  /// Case counts, even on a disk that ignores it.
  [[nodiscard]] std::optional<std::filesystem::path> find(std::string_view section, const std::string& file,
                                                          const Filter& fits = {}) const;
  /// The names of a section's files, without `.txt`.
  [[nodiscard]] std::vector<std::string> names(std::string_view section) const;

 private:
  std::vector<std::filesystem::path> folders_;
};

/// Numeration systems by Walnut's names: those added, bases k, a library's custom bases, and the classic
/// ones.
class SystemRegistry {
 public:
  SystemRegistry(LibraryPath library, Budget budget)
      : library_(std::move(library)), budget_(std::move(budget)) {}

  /// Takes `msd_fib`, `lsd_3`, `fib`, `3` or `lsd`. Throws InputError.
  SystemPtr get(std::string_view name);
  void add(const SystemPtr& system);
  /// Throws InputError if another system of its name has been used, since automata in that would be misread.
  void add_new(const SystemPtr& system);
  /// A word's Dumont-Thomas system: a base k or a classic system if it is one, and otherwise added as `name`.
  SystemPtr for_word(const MorphicWord& word, const std::string& name);
  /// Accepts a number's words in a system and in its negative base, in that order. The name is either's.
  Automaton base_change(std::string_view name);
  /// For reading automata. It refers to this registry.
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

/// `msd_2` for `2` or `msd`, `msd_fib` for `fib`.
std::string full_system_name(std::string_view name);

/// Letters, digits and underscores, as Walnut's names are. Such a name is safe as a file name.
bool is_identifier(std::string_view name);
/// An identifier that starts with a letter, as words and systems need.
inline bool is_proper_name(std::string_view name) { return is_identifier(name) && is_alpha(name[0]); }

/// The files that define a system for Walnut, by their paths within a library, or `loose` at its top.
std::map<std::string, std::string> system_files(const System& system, const Budget& budget,
                                                bool with_adder = true, bool loose = false);

}  // namespace morphic
