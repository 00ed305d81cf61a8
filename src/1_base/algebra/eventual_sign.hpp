// Asymptotics proves the eventual sign of solutions of one linear recurrence. A solution is a sum of modes c
// m^j root^m, and ball arithmetic shows from where one mode outweighs the others.
#pragma once

#include <functional>
#include <memory>

#include "algebra/linear_recurrence.hpp"

namespace morphic {

/// All terms from the index `from` on have this sign.
struct Tail {
  int sign;
  std::size_t from;
};

/// A trend describes the greatest modes of a sequence, which need not have an eventual sign.
struct Trend {
  enum class Size { tends_to_zero, bounded, unbounded };
  Size size = Size::tends_to_zero;
  /// Infinitely many terms are positive, or negative, and as large as those modes up to a constant factor.
  bool rises = false;
  bool falls = false;

  [[nodiscard]] bool goes(int sign) const { return sign > 0 ? rises : falls; }
};

class Asymptotics {
 public:
  /// The recurrence's constant coefficient is not zero.
  explicit Asymptotics(Polynomial recurrence);
  Asymptotics(const Asymptotics&) = delete;
  Asymptotics& operator=(const Asymptotics&) = delete;
  ~Asymptotics();

  /// Whether a simple positive root exceeds all others in modulus.
  [[nodiscard]] bool has_dominant_root();
  /// The result is empty unless a positive root's mode outweighs the others within a million terms.
  [[nodiscard]] std::optional<Tail> tail(const Terms& terms);
  /// This is the tail of a - factor·b. `cancels` says that the dominant root is known to have no part in it.
  [[nodiscard]] std::optional<Tail> tail(const Terms& a, const Algebraic& factor, const Terms& b,
                                         bool cancels = false);
  /// The next two take the same arguments. Their results are empty if the modes are not told apart.
  [[nodiscard]] std::optional<Trend> trend(const Terms& a, const Algebraic& factor, const Terms& b,
                                           bool cancels);
  /// The result is also empty unless the sequence converges. It takes m to an exponent e such that the
  /// distances of the terms from their limit, from the index m on, add up to less than 2^e.
  using Remainder = std::function<std::int64_t(std::size_t m)>;
  [[nodiscard]] std::optional<Remainder> remainder(const Terms& a, const Algebraic& factor, const Terms& b,
                                                   bool cancels);
  /// The root Λ must be dominant, so that terms[j]/Λ^j has a limit. The result takes m to an exponent e such
  /// that all these quotients from j = m on lie within 2^e/Λ^m of it.
  [[nodiscard]] std::optional<Remainder> deviation(const Terms& terms);
  /// The least index from which all terms are positive, if one is proved.
  [[nodiscard]] std::optional<std::size_t> positive_from(const Terms& terms);

 private:
  class Modes;
  Modes& modes(std::size_t refinement);
  /// Finds which modes a - factor·b has: all of them, or at least the leader. The result is null on failure.
  Modes* resolve(const Terms& a, const Algebraic& factor, const Terms& b, bool cancels, bool leader_only);

  Polynomial recurrence_;
  std::vector<std::unique_ptr<Modes>> modes_;  ///< Each is twice as precise as the one before.
};

}  // namespace morphic
