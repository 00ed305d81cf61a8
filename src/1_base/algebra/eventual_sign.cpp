#include "algebra/eventual_sign.hpp"

#include <algorithm>
#include <deque>

#include "core/format.hpp"
// clang-format off
#include "algebra/polynomial_roots.hpp"
// clang-format on

namespace morphic {
namespace {

constexpr std::size_t most_refinements = 8;
constexpr ulong latest_start = 1U << 20U;

/// If 1/z is a root along with z, then a root whose mirror image is no other root is its own.
bool is_on_unit_circle(const Polynomial& irreducible, const flint::Roots& roots, slong i, slong precision) {
  const Polynomial reversed(irreducible.rbegin(), irreducible.rend());
  if (reversed != irreducible && irreducible != Polynomial{-1, 1}) return false;
  flint::ComplexBall mirrored;
  acb_conj(mirrored, roots[i]);
  acb_inv(mirrored, mirrored, precision);
  for (slong other = 0; other < roots.size(); ++other) {
    if (other != i && acb_overlaps(mirrored, roots[other]) != 0) return false;
  }
  return true;
}

}  // namespace

class Asymptotics::Modes {
 public:
  Modes(const Polynomial& recurrence, slong precision)
      : precision_(precision),
        size_(std::ssize(recurrence) - 1),
        inverse_(size_, size_),
        coefficients_(size_, 1) {
    for (const auto& [factor, multiplicity] : factorize(recurrence)) {
      const flint::Roots roots(factor, precision);
      for (slong i = 0; i < roots.size(); ++i) {
        const bool on_circle = is_on_unit_circle(factor, roots, i, precision);
        add_inverse_rows(recurrence, roots[i], static_cast<slong>(multiplicity));
        for (ulong power = 0; power < multiplicity; ++power) add_mode(roots[i], on_circle, power);
      }
    }
  }

  [[nodiscard]] bool is_usable() const { return is_usable_; }

  /// Finds the coefficients of a - factor·b. Returns a lower bound on the degree of its least recurrence.
  std::size_t decompose(const Terms& a, const Algebraic& factor, const Terms& b) {
    flint::ComplexMatrix terms(size_, 1);
    flint::Int number;
    flint::Ball scale;
    if (!factor.is_zero()) {
      const auto digits = static_cast<std::size_t>(precision_ / 3);
      flint::assign(number, factor.scaled_floor(digits));
      arb_set_fmpz(scale, number);
      arb_add_error_2exp_si(scale, 0);
      flint::assign(number, power_of_ten(digits));
      arb_div_fmpz(scale, scale, number, precision_);
    }
    for (slong m = 0; m < size_; ++m) {
      arb_struct* term = acb_realref(acb_mat_entry(terms, m, 0));
      flint::assign(number, a[static_cast<std::size_t>(m)]);
      arb_set_fmpz(term, number);
      if (factor.is_zero()) continue;
      flint::assign(number, b[static_cast<std::size_t>(m)]);
      arb_submul_fmpz(term, scale, number, precision_);
    }
    for (slong i = 0; i < size_; ++i) {
      flint::check_budget();
      acb_dot(acb_mat_entry(coefficients_, i, 0), nullptr, 0, acb_mat_entry(inverse_, i, 0), 1,
              acb_mat_entry(terms, 0, 0), 1, size_, precision_);
    }
    std::size_t needed = 0;
    for (std::size_t i = modes_.size(); i-- > 0;) {
      const bool has_higher = i + 1 < modes_.size() && modes_[i + 1].power > 0 && modes_[i + 1].is_needed;
      modes_[i].is_needed = has_higher || acb_contains_zero(coefficient(i)) == 0;
      modes_[i].is_absent = false;
      needed += modes_[i].is_needed ? 1U : 0U;
    }
    return needed;
  }

  /// The leader is the mode that seems to grow fastest, of those that the last solution may have.
  [[nodiscard]] std::size_t leader() const {
    std::size_t best = modes_.size();
    for (std::size_t i = 0; i < modes_.size(); ++i) {
      if (modes_[i].is_absent) continue;
      if (best == modes_.size()) best = i;
      const Mode& mode = modes_[i];
      const int order = arf_cmp(arb_midref(mode.modulus), arb_midref(modes_[best].modulus));
      if (order > 0 || (order == 0 && std::pair(mode.power, mode.is_positive) >
                                          std::pair(modes_[best].power, modes_[best].is_positive)))
        best = i;
    }
    return best;
  }

  [[nodiscard]] bool needs_leader() const { return leader() < modes_.size() && modes_[leader()].is_needed; }
  void drop_leader() { modes_[leader()].is_absent = true; }
  void drop_unneeded() {
    for (Mode& mode : modes_) mode.is_absent = !mode.is_needed;
  }

  [[nodiscard]] bool has_dominant_root() {
    for (Mode& mode : modes_) mode.is_absent = false;
    const Mode& top = modes_[leader()];
    return top.is_positive && std::ranges::all_of(modes_, [&](const Mode& mode) {
             return &mode == &top || arb_lt(mode.modulus, top.modulus) != 0;
           });
  }

  /// The tail starts where the leader outweighs all the others.
  [[nodiscard]] std::optional<Tail> tail() const {
    const std::size_t top = leader();
    if (top == modes_.size()) return Tail{0, 0};
    const arb_struct* value = acb_realref(coefficient(top));
    if (!modes_[top].is_positive || arb_contains_zero(value) != 0) return std::nullopt;
    flint::Bound least;
    flint::Bound share;
    flint::Bound total;
    arb_get_mag_lower(least, value);
    for (ulong m = 1; m <= latest_start; m += 1 + m / 4) {
      flint::check_budget();
      mag_zero(total);
      for (std::size_t i = 0; i < modes_.size(); ++i) {
        if (i == top || modes_[i].is_absent) continue;
        bound_from(share, m, i, modes_[top]);
        mag_add(total, total, share);
      }
      if (mag_cmp(total, least) < 0) return Tail{arb_is_positive(value) != 0 ? 1 : -1, m};
    }
    return std::nullopt;
  }

  /// The modes of roots that are not positive have the mean 0, so they take both signs, and leave the sign of
  /// a positive root's mode to infinitely many terms.
  [[nodiscard]] std::optional<Trend> trend() const {
    Trend found;
    flint::Ball one;
    arb_one(one);
    const Mode* positive = nullptr;
    for (std::size_t i = 0; i < modes_.size(); ++i) {
      const Mode& mode = modes_[i];
      if (mode.is_absent) continue;
      if (!mode.on_circle && arb_overlaps(mode.modulus, one) != 0) return std::nullopt;
      const bool grows = mode.on_circle ? mode.power > 0 : arb_gt(mode.modulus, one) != 0;
      if (grows || mode.on_circle)
        found.size = std::max(found.size, grows ? Trend::Size::unbounded : Trend::Size::bounded);
      if (!mode.is_positive) continue;
      if (positive != nullptr && positive->root != mode.root) {
        if (arb_overlaps(mode.modulus, positive->modulus) != 0) return std::nullopt;
        if (arb_lt(mode.modulus, positive->modulus) != 0) continue;
      }
      positive = &mode;
      found.rises = arb_is_positive(acb_realref(coefficient(i))) != 0;
      found.falls = arb_is_negative(acb_realref(coefficient(i))) != 0;
    }
    for (const Mode& mode : modes_) {
      if (!mode.is_absent && (positive == nullptr || arb_gt(mode.modulus, positive->modulus) != 0))
        found.rises = found.falls = true;
    }
    return found;
  }

  /// The sum of j^p·r^j over j >= m is at most (m+1)^p·r^m·p!/(1-r)^(p+1). Here r is a mode's modulus over
  /// that of the mode that is left out, which is the leader or else the constant one.
  [[nodiscard]] std::optional<Remainder> remainder(bool beside_leader) const {
    struct Term {
      flint::Bound factor;
      flint::Bound modulus;
      ulong power = 0;
    };
    const auto terms = std::make_shared<std::deque<Term>>();
    flint::Bound gap;
    flint::Bound unit;
    mag_one(unit);
    const std::size_t top = leader();
    if (beside_leader) arb_get_mag_lower(unit, modes_[top].modulus);
    for (std::size_t i = 0; i < modes_.size(); ++i) {
      const Mode& mode = modes_[i];
      if (mode.is_absent ||
          (beside_leader ? i == top : mode.on_circle && mode.is_positive && mode.power == 0))
        continue;
      Term& term = terms->emplace_back();
      term.power = mode.power;
      arb_get_mag(term.modulus, mode.modulus);
      mag_div(gap, term.modulus, unit);
      if (mag_cmp_2exp_si(gap, 0) >= 0) return std::nullopt;
      mag_geom_series(gap, gap, 0);
      acb_get_mag(term.factor, coefficient(i));
      for (ulong power = 0; power <= mode.power; ++power) {
        mag_mul(term.factor, term.factor, gap);
        mag_mul_ui(term.factor, term.factor, std::max<ulong>(power, 1));
      }
    }
    return [terms](std::size_t m) -> std::int64_t {
      flint::Bound total;
      flint::Bound share;
      for (const Term& term : *terms) {
        mag_pow_ui(share, term.modulus, m);
        mag_mul(share, share, term.factor);
        for (ulong power = 0; power < term.power; ++power) mag_mul_ui(share, share, m + 1);
        mag_add(total, total, share);
      }
      return mag_is_zero(total) != 0 ? INT64_MIN / 2 : fmpz_get_si(&total->exp);
    };
  }

 private:
  /// The modes of one root follow each other, by increasing power.
  struct Mode {
    flint::Ball modulus;
    std::size_t root = 0;  ///< This is the place of the root's first mode.
    ulong power = 0;
    bool is_positive = false;
    bool on_circle = false;
    bool is_needed = false;  ///< The last solution was shown to have it, or a higher power of its root.
    bool is_absent = false;  ///< The last solution was shown to lack it.
  };

  [[nodiscard]] const acb_struct* coefficient(std::size_t mode) const {
    return acb_mat_entry(coefficients_, static_cast<slong>(mode), 0);
  }

  void add_mode(const acb_struct* root, bool on_circle, ulong power) {
    Mode& mode = modes_.emplace_back();
    acb_abs(mode.modulus, root, precision_);
    if (on_circle) arb_one(mode.modulus);
    mode.root = modes_.size() - 1 - power;
    mode.power = power;
    mode.is_positive = acb_is_real(root) != 0 && arb_is_positive(acb_realref(root)) != 0;
    mode.on_circle = on_circle;
  }

  /// Finds the rows of `inverse_` for the modes of one root, which are added next. Applied to first terms,
  /// the quotients of the recurrence by powers of x - root kill the modes of all other roots. That leaves a
  /// system with as many unknowns as the multiplicity.
  void add_inverse_rows(const Polynomial& recurrence, const acb_struct* root, slong multiplicity) {
    flint::ComplexPolynomial quotient;
    flint::ComplexBall remainder;
    flint::ComplexMatrix quotients(multiplicity, size_);
    flint::ComplexMatrix values(size_, multiplicity);
    flint::IntPolynomial exact(recurrence);
    acb_poly_set_fmpz_poly(quotient, exact, precision_);
    for (slong j = 0; j < multiplicity; ++j) {
      flint::check_budget();
      _acb_poly_div_root(acb_mat_entry(quotients, j, 0), remainder,
                         j == 0 ? quotient->coeffs : acb_mat_entry(quotients, j - 1, 0), size_ + 1 - j, root,
                         precision_);
    }
    for (slong m = 0; m < size_; ++m) {
      flint::check_budget();
      acb_pow_si(acb_mat_entry(values, m, 0), root, m, precision_);
      for (slong j = 1; j < multiplicity; ++j)
        acb_mul_si(acb_mat_entry(values, m, j), acb_mat_entry(values, m, j - 1), m, precision_);
    }
    flint::ComplexMatrix system(multiplicity, multiplicity);
    flint::ComplexMatrix rows(multiplicity, size_);
    acb_mat_mul(system, quotients, values, precision_);
    if (acb_mat_solve(rows, system, quotients, precision_) == 0) is_usable_ = false;
    for (slong j = 0; j < multiplicity; ++j)
      _acb_vec_set(acb_mat_entry(inverse_, std::ssize(modes_) + j, 0), acb_mat_entry(rows, j, 0), size_);
  }

  /// Bounds a mode with its coefficient, over the leader without its own, for all indices from m on.
  void bound_from(mag_struct* bound, ulong m, std::size_t place, const Mode& top) const {
    const Mode& mode = modes_[place];
    flint::Bound decay;
    flint::Bound factor;
    acb_get_mag(bound, coefficient(place));
    mag_one(decay);
    if (mode.root != top.root && !(mode.on_circle && top.on_circle)) {
      arb_get_mag(decay, mode.modulus);
      arb_get_mag_lower(factor, top.modulus);
      mag_div(decay, decay, factor);
      mag_pow_ui(factor, decay, m);
      mag_mul(bound, bound, factor);
    }
    for (ulong power = mode.power; power < top.power; ++power) mag_div_ui(bound, bound, m);
    for (ulong power = top.power; power < mode.power; ++power) {
      mag_mul_ui(bound, bound, m);
      mag_mul_ui(decay, decay, m + 1);
      mag_div_ui(decay, decay, m);
    }
    if (mag_cmp_2exp_si(decay, 0) > 0) mag_inf(bound);  // it may still be rising
  }

  slong precision_;
  slong size_;
  std::deque<Mode> modes_;
  flint::ComplexMatrix inverse_;  ///< It takes first terms to coefficients.
  flint::ComplexMatrix coefficients_;
  bool is_usable_ = true;
};

Asymptotics::Asymptotics(Polynomial recurrence) : recurrence_(std::move(recurrence)) {}

Asymptotics::~Asymptotics() = default;

Asymptotics::Modes& Asymptotics::modes(std::size_t refinement) {
  while (modes_.size() <= refinement) {
    std::size_t bits = 2 * recurrence_.size();  // Each division by x - root loses some.
    for (const Integer& coefficient : recurrence_) bits += msb(abs(coefficient) + 1);
    modes_.push_back(std::make_unique<Modes>(recurrence_, static_cast<slong>((128 + bits) << modes_.size())));
  }
  return *modes_[refinement];
}

bool Asymptotics::has_dominant_root() { return modes(0).has_dominant_root(); }

std::optional<Tail> Asymptotics::tail(const Terms& terms) { return tail(terms, {}, terms); }

Asymptotics::Modes* Asymptotics::resolve(const Terms& a, const Algebraic& factor, const Terms& b,
                                         bool cancels, bool leader_only) {
  // Balls never show that a coefficient is zero. The exact degree does, once that many are shown needed.
  std::optional<std::size_t> degree;
  for (std::size_t refinement = 0; refinement < most_refinements; ++refinement) {
    Modes& all = modes(refinement);
    if (!all.is_usable()) continue;
    const std::size_t needed = all.decompose(a, factor, b);
    if (cancels) all.drop_leader();
    if (needed + (cancels ? 2 : 1) == recurrence_.size() || (leader_only && all.needs_leader())) return &all;
    if (!degree) {
      const std::size_t count = 2 * recurrence_.size() - 2;
      const Terms first = extended(recurrence_, a, count);
      const Terms second = extended(recurrence_, b, count);
      std::vector<Algebraic> terms;
      for (std::size_t m = 0; m < count; ++m)
        terms.push_back(Algebraic(first[m]) - factor * Algebraic(second[m]));
      degree = least_coefficients(terms).size();
    }
    if (needed != degree) continue;
    all.drop_unneeded();
    return &all;
  }
  return nullptr;
}

std::optional<Tail> Asymptotics::tail(const Terms& a, const Algebraic& factor, const Terms& b, bool cancels) {
  const Modes* found = resolve(a, factor, b, cancels, true);
  return found != nullptr ? found->tail() : std::nullopt;
}

std::optional<Trend> Asymptotics::trend(const Terms& a, const Algebraic& factor, const Terms& b,
                                        bool cancels) {
  const Modes* found = resolve(a, factor, b, cancels, false);
  return found != nullptr ? found->trend() : std::nullopt;
}

std::optional<Asymptotics::Remainder> Asymptotics::remainder(const Terms& a, const Algebraic& factor,
                                                             const Terms& b, bool cancels) {
  const Modes* found = resolve(a, factor, b, cancels, false);
  return found != nullptr ? found->remainder(false) : std::nullopt;
}

std::optional<Asymptotics::Remainder> Asymptotics::deviation(const Terms& terms) {
  for (std::size_t refinement = 0; refinement < most_refinements; ++refinement) {
    Modes& all = modes(refinement);
    if (!all.is_usable()) continue;
    all.decompose(terms, {}, terms);
    return all.remainder(true);
  }
  return std::nullopt;
}

std::optional<std::size_t> Asymptotics::positive_from(const Terms& terms) {
  const std::optional<Tail> end = tail(terms);
  if (!end || end->sign <= 0) return std::nullopt;
  std::size_t from = 0;
  Terms window = terms;
  for (std::size_t m = 0; m < end->from; ++m) from = step_on(recurrence_, window) > 0 ? from : m + 1;
  return from;
}

}  // namespace morphic
