// Maps the bispecial factors of x_(k+1) to their extended images (Cassaigne 1997), which are all the
// bispecial factors of x_k but the initial ones, each once. See docs/methods.md, "Extended images".
#pragma once

#include "bispecial_factors/initial_bispecials.hpp"

namespace morphic::bispecial {

using TypeId = Symbol;  ///< An extension type is known by its index in `types`.

class ExtendedImages {
 public:
  /// An extended image of v is the return words of v with the letters `added`, which depend only on v's type.
  struct Image {
    Runs added;
    TypeId type;
  };
  /// A descendant is an iterated extended image in x_0. It is longer by `gain` than its ancestor's weight.
  struct Descendant {
    Integer gain;
    TypeId type;
  };

  ExtendedImages(SAdicRepresentation& s_adic, StepLimit& steps) : s_adic_(&s_adic), steps_(&steps) {}

  ExtendedImages(const ExtendedImages&) = delete;
  ExtendedImages& operator=(const ExtendedImages&) = delete;
  virtual ~ExtendedImages() = default;

  Names<ExtensionType> types;

  /// A subclass may follow palindromes in place of the bispecial factors.
  [[nodiscard]] virtual bool are_palindromes() const { return false; }

  const std::vector<InitialBispecial>& initial_bispecials(std::size_t k);
  /// Returns the extended images in x_k of a bispecial factor of x_(k+1).
  const std::vector<Image>& one_level_down(std::size_t k, TypeId type);
  /// Returns the descendants of a bispecial factor of x_k, in the order of the images at each level.
  const std::vector<Descendant>& descendants(std::size_t k, TypeId type);

 protected:
  virtual std::vector<InitialBispecial> find_initials(std::size_t k);
  /// The surroundings are read from the marker outwards.
  virtual std::vector<BispecialExtension> find_extensions(std::size_t k,
                                                          const std::vector<Surroundings>& occurrences);

  SAdicRepresentation* s_adic_;
  StepLimit* steps_;

 private:
  using Key = std::pair<std::size_t, TypeId>;

  std::map<std::size_t, std::vector<InitialBispecial>> initials_;
  std::map<Key, std::vector<Image>> images_;
  std::map<Key, std::vector<Descendant>> descendants_;
};

}  // namespace morphic::bispecial
