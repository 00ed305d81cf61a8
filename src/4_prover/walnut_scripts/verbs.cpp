#include <algorithm>

#include "walnut_scripts/verb.hpp"

namespace morphic {

// NOLINTBEGIN(readability-redundant-declaration): a folder is compiled as one unit
Verbs formula_verbs();
Verbs word_verbs();
Verbs language_verbs();
Verbs recoding_verbs();
Verbs inspecting_verbs();
Verbs system_verbs();
// NOLINTEND(readability-redundant-declaration)

const Verbs& verbs() {
  static const Verbs all = [] {
    Verbs list{{"load", "FILE", {}, nullptr}, {"exit", "", {}, nullptr}, {"quit", "", {}, nullptr}};
    for (const Verbs& some : {formula_verbs(), word_verbs(), language_verbs(), recoding_verbs(),
                              inspecting_verbs(), system_verbs()})
      list.insert(list.end(), some.begin(), some.end());
    return list;
  }();
  return all;
}

const Verb* find_verb(std::string_view name) {
  const auto found = std::ranges::find(verbs(), name, &Verb::name);
  return found == verbs().end() ? nullptr : &*found;
}

}  // namespace morphic
