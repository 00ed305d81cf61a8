// This header plots time or memory, from a file with the columns method,length,seconds,peak_bytes.
#pragma once

#include "experiments/experiment.hpp"
#include "output/plot.hpp"

namespace morphic {

Plot cost_plot(const OutputSpec& spec);

}  // namespace morphic
