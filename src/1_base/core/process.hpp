// These functions run jobs and other programs in child processes, which are killed if the budget runs out.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "morphic/core/budget.hpp"

namespace morphic {

struct JobOutcome {
  enum class End { done, out_of_time, crashed };
  End end;
  std::string text;  ///< What the job returned, or how it crashed.
};

/// Runs `job` for each item in a process of its own, `workers` at a time, so that one that crashes or
/// uses more than `processor_time` costs nothing else. `done` is called as the jobs end.
void run_isolated(const std::vector<std::size_t>& items, std::size_t workers,
                  std::chrono::duration<double> processor_time,
                  const std::function<std::string(std::size_t)>& job,
                  const std::function<void(std::size_t, const JobOutcome&)>& done, const Budget& budget);

/// Runs a program from PATH, without a shell, on the given standard input. The result is its standard output,
/// or empty if it is not installed. Throws Error, with what it said, if it fails or writes nothing.
std::optional<std::string> run_filter(const std::vector<std::string>& arguments, const std::string& input,
                                      const Budget& budget);

}  // namespace morphic
