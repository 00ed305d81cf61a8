#include "paper/paper.hpp"

#include <fmt/ranges.h>

#include "catalogue/catalogue.hpp"
#include "numeration/named_systems.hpp"
#include "paper/irvine.hpp"

namespace morphic {
namespace {

std::vector<PaperClaim> irvine_claims(const std::function<void(const Paper::Files&)>& save,
                                      const Budget& budget) {
  IrvinePaper paper(budget);
  if (save) save(paper.files());
  std::vector<PaperClaim> claims = paper.check_formulas();
  for (PaperClaim& claim : paper.prove()) claims.push_back(std::move(claim));
  return claims;
}

/// The paper's four tables stand side by side.
Paper::Table irvine_table(std::size_t last, const Budget& budget) {
  std::map<std::string, std::vector<std::int64_t>> terms;
  for (const char* name : {"gut", "aa", "bb", "qq", "hh"}) terms[name] = irvine_terms(name, last + 1, budget);
  const Word letters = parse_word("kimberling").prefix(last, budget)->letters(0, last);
  const SystemPtr system = NamedSystems(LibraryPath(), budget).get("msd_kim");
  const auto memory = budget.reserve(400 * last, "the table");
  Paper::Table table{{"n", "representation", "k", "g", "A", "B", "Q", "g_mod_2", "h"}};
  for (std::size_t n = 0; n <= last; ++n) {
    const auto term = [&](const char* name) { return std::to_string(terms[name][n]); };
    table.push_back({std::to_string(n), fmt::format("{}", fmt::join(system->encode(n), "")),
                     std::to_string(n == 0 ? 0 : letters[n - 1]), term("gut"), term("aa"), term("bb"),
                     term("qq"), std::to_string(terms["gut"][n] % 2), term("hh")});
  }
  return table;
}

}  // namespace

const std::vector<Paper>& papers() {
  static const std::vector<Paper> all{{"irvine", "kimberling", irvine_claims, irvine_table}};
  return all;
}

const Paper* paper_on(const MorphicWord& word) {
  const CatalogueWord* entry = find_in_catalogue(word);
  for (const Paper& paper : papers()) {
    if (entry != nullptr && entry->name == paper.word) return &paper;
  }
  return nullptr;
}

}  // namespace morphic
