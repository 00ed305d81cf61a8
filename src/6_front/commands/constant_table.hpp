// This header writes constants in the columns that `constants` and `discrepancy` share.
#pragma once

#include "morphic/measure/constants.hpp"
#include "output/findings.hpp"

namespace morphic {

inline void write_constants(const TableOutput& output, const auto& constants) {
  TableWriter writer = output.open({{"quantity"}, {"value"}, {"exact"}, {"minimal_polynomial"}, {"status"}});
  for (const Constant& constant : constants) {
    writer.row({constant.quantity, constant.value, constant.exact, constant.minimal_polynomial,
                text_of(constant.status)});
  }
  writer.finish();
}

}  // namespace morphic
