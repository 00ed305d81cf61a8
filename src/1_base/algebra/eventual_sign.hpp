// Asymptotics proves the eventual sign of solutions of one linear recurrence. A solution is a sum of modes c
// m^j root^m, and ball arithmetic shows from where one mode outweighs the others.
#pragma once

#include <memory>

#include "algebra/linear_recurrence.hpp"

namespace morphic {

/// All terms from the index `from` on have this sign.
struct Tail {
  int sign;
  std::size_t from;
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
  /// The least index from which all terms are positive, if one is proved.
  [[nodiscard]] std::optional<std::size_t> positive_from(const Terms& terms);

 private:
  class Modes;
  Modes& modes(std::size_t refinement);

  Polynomial recurrence_;
  std::vector<std::unique_ptr<Modes>> modes_;  ///< Each is twice as precise as the one before.
};

}  // namespace morphic
