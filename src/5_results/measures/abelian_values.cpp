#include "automata/shortest_words.hpp"
#include "automatic_words/abelian_automaton.hpp"
#include "core/budget_scope.hpp"
#include "morphic/core/error.hpp"
#include "morphic/measure/abelian.hpp"
#include "numeration/dumont_thomas.hpp"
#include "numeration/letter_counts.hpp"
#include "numeration/named_systems.hpp"

namespace morphic {

AbelianAutomaton find_abelian_automaton(const MorphicWord& word, const std::string& name,
                                        const Budget& budget) {
  const BudgetScope scope(budget);
  if (!is_proper_name(name))
    throw InputError("the name must be letters, digits and underscores, starting with a letter");
  const SystemPtr system = NamedSystems(LibraryPath(), budget).for_word(word, "msd_" + name);
  const Dfao complexity = abelian_automaton(word_automaton(word, *system, budget), *system, budget);
  AbelianAutomaton found{{}, write_walnut(complexity), system->name(), {}};
  if (system->name() == "msd_" + name) found.system_files = system_files(*system, budget, true, true);
  for (Label label = 1; label <= complexity.outputs.size(); ++label) {
    for (const std::vector<Symbol>& digits :
         first_words(with_label(complexity.automaton, label, budget), 2)) {
      if (const Integer n = system->decode(digits).value(); n > 0)
        found.first.try_emplace(complexity.output(label), n);
    }
  }
  return found;
}

}  // namespace morphic
