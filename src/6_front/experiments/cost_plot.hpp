#pragma once

#include "experiments/experiment.hpp"
#include "output/plot.hpp"

namespace morphic {

/// A plot of the kind `time` or `memory`, from a file with the columns method,length,seconds,peak_bytes.
Plot cost_plot(const OutputSpec& spec);

}  // namespace morphic
