#include "bindings/work.hpp"

#include <exception>
#include <thread>

#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic::python {
namespace {

struct ThreadLimits {
  std::optional<double> seconds;
  std::optional<std::uint64_t> bytes;
};

ThreadLimits& thread_limits() {
  thread_local ThreadLimits limits;
  return limits;
}

/// A result may keep its budget, and so this, long after the work has ended.
struct Watch {
  std::thread::id caller = std::this_thread::get_id();
  const Budget* budget = nullptr;
  std::exception_ptr signalled;

  void look_for_signals() {
    if (std::this_thread::get_id() != caller || budget == nullptr) return;
    const py::gil_scoped_acquire lock;
    if (PyErr_CheckSignals() == 0) return;
    signalled = std::make_exception_ptr(py::error_already_set());
    budget->cancel();
  }
};

}  // namespace

void run_released(const std::function<void(const Budget&)>& work) {
  const auto watch = std::make_shared<Watch>();
  Budget::Limits limits{.memory = thread_limits().bytes,
                        .progress = [watch](std::string_view /*stage*/) { watch->look_for_signals(); }};
  if (const auto seconds = thread_limits().seconds) limits.time = std::chrono::duration<double>(*seconds);
  const Budget budget(limits);
  watch->budget = &budget;
  std::exception_ptr failure;
  try {
    const py::gil_scoped_release unlocked;
    work(budget);
  } catch (const std::exception&) {
    failure = std::current_exception();
  }
  watch->budget = nullptr;
  if (watch->signalled) failure = std::exchange(watch->signalled, nullptr);
  if (failure) std::rethrow_exception(failure);
}

void bind_limits(py::module_& module) {
  module.def("parse_bytes", [](const std::string& text) { return parse_bytes(text); });
  module.def("get_limits", [] { return std::pair(thread_limits().seconds, thread_limits().bytes); });
  module.def("set_limits", [](std::optional<double> seconds, std::optional<std::uint64_t> bytes) {
    thread_limits() = {seconds, bytes};
  });
}

}  // namespace morphic::python
