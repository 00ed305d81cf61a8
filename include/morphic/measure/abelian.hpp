// This header measures the k-abelian complexity and the imbalance (docs/methods.md, "Further measures").
#pragma once

#include <functional>
#include <map>

#include "morphic/measure/subject.hpp"

namespace morphic {

struct AbelianRow {
  Integer n;
  Integer abelian;    ///< The classes of k-abelian equivalence among the factors of length n.
  Integer imbalance;  ///< The greatest difference in one letter's count between two of those factors.
  Status status = Status::observed;
};

/// Visits the row of each length from `from` to `to`. Two words are k-abelian equivalent if each word of up
/// to k letters occurs equally often in both. Throws InputError if k is 0, and LimitError beyond 1000.
Provenance count_abelian_classes(const Subject& subject, const Integer& from, const Integer& to,
                                 std::size_t k, const std::function<void(const AbelianRow&)>& visit,
                                 const MeasureOptions& options = {});

/// The abelian complexity of a balanced Pisot word is given for all n by an automaton with output.
struct AbelianAutomaton {
  std::map<Integer, Integer> first;  ///< Each value that it takes for n >= 1 has its least such n.
  std::string walnut_file;
  std::string numeration;  ///< The automaton reads n in this system.
  /// A system that Walnut does not know needs these files, by name, in its `Custom Bases`.
  std::map<std::string, std::string> system_files;
};

/// The result is proved. The word's system is called `msd_` and `name`, unless it is a classic one. Throws
/// InputError, with the reason, if the word has no adder or seems not to be balanced.
AbelianAutomaton find_abelian_automaton(const MorphicWord& word, const std::string& name = "W",
                                        const Budget& budget = {});

}  // namespace morphic
