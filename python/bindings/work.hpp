#pragma once

#include <pybind11/stl.h>
#include <pybind11/stl/filesystem.h>
#include <optional>

#include "bindings/integers.hpp"
#include "morphic/measure/subject.hpp"

namespace morphic::python {

namespace py = pybind11;

/// Runs `work` without the interpreter's lock, under this thread's limits. A signal's exception, such as
/// KeyboardInterrupt, stops it.
void run_released(const std::function<void(const Budget&)>& work);

template <class Work>
auto released(const Work& work) {
  std::optional<decltype(work(std::declval<const Budget&>()))> result;
  run_released([&](const Budget& budget) { result.emplace(work(budget)); });
  return std::move(result.value());
}

/// Throws InputError for a finite subject.
const MorphicWord& infinite_word(const Subject& subject);

void bind_limits(py::module_& module);
void bind_words(py::module_& module);
void bind_measures(py::module_& module);
void bind_proofs(py::module_& module);

}  // namespace morphic::python
