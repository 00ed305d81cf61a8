// A certificate joins the claims that have evidence, the checker and the note. See docs/certifying.md.
#include "morphic/crosscheck/certificate.hpp"

#include "certificates/embedded_texts.hpp"
#include "certificates/proof_note.hpp"
#include "core/budget_scope.hpp"
#include "core/format.hpp"
#include "morphic/core/error.hpp"
#include "output/theorem_text.hpp"

namespace morphic {

Certificate certify(const MorphicWord& word, const Budget& budget) {
  using certificates::Json;
  const BudgetScope scope(budget);
  Certificate result{
      {{"formula", ""}, {"complexity_limsup", ""}, {"complexity_liminf", ""}, {"critical_exponent", ""}}, {}};
  const std::span<CertifiedClaim> all = result.claims;
  const auto attempt = [&](std::span<CertifiedClaim> concerned, const std::function<void()>& work) {
    try {
      work();
      return true;
    } catch (const LimitError& reason) {
      budget.check("writing the certificate");
      for (CertifiedClaim& claim : concerned)
        claim.reason = claim.reason.empty() ? reason.what() : claim.reason;
      return false;
    }
  };

  // What is proved is reported even where it cannot be certified.
  std::optional<bispecial::Theorem> theorem;
  std::optional<Formula> formula;
  std::optional<bispecial::ComplexityLimits> limits;
  std::optional<bispecial::Exponents> exponents;
  if (attempt(all, [&] { theorem.emplace(word, bispecial::patient_steps, budget); })) {
    attempt(all.subspan(1, 2), [&] {
      limits = theorem->complexity_limits();
      all[1].value = limits->limsup.closed_form();
      all[2].value = limits->liminf.closed_form();
    });
    attempt(all.last(1), [&] {
      if (word.eventual_period()) throw LimitError("it is eventually periodic");
      exponents = theorem->exponents(30);
      if (exponents->at_least != exponents->at_most)
        throw LimitError("its critical exponent has no proved closed form");
      all[3].value = exponents->at_least.closed_form();
    });
    attempt(all, [&] {
      formula = theorem->formula();
      all[0].value = fmt::format(
          "{}", fmt::join(state_theorem(word, {Measure::complexity, *formula}).plain().clauses, "; "));
    });
  }

  Json claims = Json::object();
  Json evidence = Json::object();
  certificates::Established established;
  const auto claim = [&](std::size_t index, Json statement) {
    claims[all[index].claim] = std::move(statement);
    all[index].certified = true;
  };
  std::size_t steady = 0;
  const auto certify_formula = [&] {
    const certificates::Parts parts = theorem->parts();
    certificates::add_derived_words(word, parts, evidence);
    established.regular = certificates::add_rounds(parts, evidence);
    claim(0, certificates::add_formula(*formula, parts, evidence));
    established.parts = parts;
    established.formula = formula;
  };
  if (formula && attempt(all, certify_formula) &&
      attempt(all.last(3), [&] { steady = certificates::add_scales(*established.parts, evidence); })) {
    established.limits = limits;
    if (limits) {
      claim(1, certificates::constant_claim(limits->limsup));
      claim(2, certificates::constant_claim(limits->liminf));
    }
    attempt(all.last(1), [&] {
      if (all[3].value.empty()) return;
      established.tight =
          certificates::add_exponent(exponents->at_least, steady, *established.parts, evidence);
      claim(3, certificates::constant_claim(exponents->at_least));
      established.exponents = exponents;
    });
  }

  const Json rules = certificates::rules_of(word);
  const Json whole{{"format", 1},
                   {"word", rules},
                   {"claims", claims},
                   {"evidence", claims.empty() ? Json::object() : evidence}};
  result.files = {{"certificate.json", whole.dump(1) + "\n"},
                  {"check.py", std::string(checker_script())},
                  {"proof.tex", proof_note(word, rules, established)}};
  return result;
}

}  // namespace morphic
