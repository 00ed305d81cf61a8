// Results are saved in a folder such that, as a library, it gives each of them back. A result replaces only
// an earlier one of its own name and kind, from this run or another.
#pragma once

#include <filesystem>
#include <set>
#include <string>

#include "first_order_logic/library.hpp"

namespace morphic {

class ResultFolder {
 public:
  explicit ResultFolder(std::filesystem::path folder);

  /// Writes a predicate or a word to NAME.txt, and returns the path. If that is taken by something else, or
  /// by a name that differs only in case, it goes into the section for its kind.
  std::filesystem::path save(Library::Kind kind, const std::string& name, const std::string& text);

  /// Throws InputError if the folder has another system of this name, and an automaton in it besides the
  /// one that is `replaced`, whose numbers would change with the system.
  void require_same_system(const System& system, const std::filesystem::path& replaced) const;

 private:
  [[nodiscard]] bool may_lie_loose(Library::Kind kind, const std::filesystem::path& file) const;

  std::filesystem::path folder_;
  std::set<std::string> taken_;  ///< It has the loose files' names, in lower case.
};

}  // namespace morphic
