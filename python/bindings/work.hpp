// This header runs the library's work so that Python can always leave it, and nothing ends the interpreter.
#pragma once

#include <pybind11/stl.h>
#include <pybind11/stl/filesystem.h>
#include <optional>

#include "bindings/integers.hpp"
#include "morphic/measure/subject.hpp"

namespace morphic::python {

namespace py = pybind11;

/// Runs `work` on a thread of its own, under the calling thread's limits, and waits for it without the
/// interpreter's lock. After a signal's exception, such as KeyboardInterrupt, or a time limit, the caller
/// leaves at once and the work goes on until it next checks its budget. So `work` must own all that it uses,
/// and none of that may be a Python object.
void run_released(std::function<void(const Budget&)> work);

/// This is run_released for work that has a result.
template <class Work>
auto released(Work work) {
  const auto result = std::make_shared<std::optional<decltype(work(std::declval<const Budget&>()))>>();
  run_released([result, work = std::move(work)](const Budget& budget) { result->emplace(work(budget)); });
  return std::move(result->value());
}

/// `morphic.limits` has set these for the calling thread.
Budget::Limits& thread_limits();

/// Throws InputError for a finite subject.
const MorphicWord& infinite_word(const Subject& subject);

void bind_limits(py::module_& module);
void bind_words(py::module_& module);
void bind_commands(py::module_& module);

}  // namespace morphic::python
