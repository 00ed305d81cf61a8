#pragma once

#include "bispecial_factors/initial_bispecials.hpp"

namespace morphic::bispecial {

/// Carries maximal repeats down a tower. A repeat v of x_(k+1) stands in x_k for its pieces and one more
/// marker. Each fork around that is a child of v, and every maximal repeat of x_k but the seeds is the child
/// of just one v. The forks depend only on v's contexts, which are called its type.
class ExtendedImages {
 public:
  using TypeId = Symbol;
  /// A repeat one level down, which is longer by `added` than the pieces of its parent.
  struct Image {
    Runs added;
    TypeId type;
  };
  /// A repeat of x_0, which is longer by `gain` than the weight of its ancestor.
  struct Descendant {
    Integer gain;
    TypeId type;
  };

  ExtendedImages(SAdicRepresentation& s_adic, StepLimit& steps) : s_adic_(&s_adic), steps_(&steps) {}

  Names<ExtensionType> types;

  /// Those of x_k.
  const std::vector<InitialBispecial>& initial_bispecials(std::size_t k);
  /// In x_k, of a repeat of x_(k+1).
  const std::vector<Image>& one_level_down(std::size_t k, TypeId type);
  /// Of a repeat of x_k, in the order of the children at each level.
  const std::vector<Descendant>& descendants(std::size_t k, TypeId type);

 private:
  using Key = std::pair<std::size_t, TypeId>;

  SAdicRepresentation* s_adic_;
  StepLimit* steps_;
  std::map<std::size_t, std::vector<InitialBispecial>> initials_;
  std::map<Key, std::vector<Image>> images_;
  std::map<Key, std::vector<Descendant>> descendants_;
};

}  // namespace morphic::bispecial
