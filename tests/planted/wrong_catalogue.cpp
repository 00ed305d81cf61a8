// Linked with the whole program, so that the tests can see what it does when two sources disagree.

#include "catalogue/names.hpp"

namespace morphic::test {
namespace {

bool plant_faults() noexcept {
  // The entries lie in a vector's storage, which is not itself constant.
  auto& fibonacci = const_cast<CatalogueWord&>(*find_named("fibonacci").word);
  fibonacci.constants.front().leading_digits = "3.619";
  fibonacci.complexity->value = [](const Integer& n) { return n < 1000 ? n + 1 : n; };
  return true;
}

const bool planted = plant_faults();

}  // namespace

}  // namespace morphic::test
