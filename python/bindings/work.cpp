#include "bindings/work.hpp"

#include <pthread.h>

#include <atomic>
#include <future>
#include <thread>

#include "core/budget_scope.hpp"
#include "core/format.hpp"
#include "morphic/core/error.hpp"

namespace morphic::python {
namespace {

using namespace std::chrono_literals;
using Task = std::packaged_task<void()>;

std::atomic<std::size_t> running_tasks = 0;

void* run_task(void* task) {
  // A thread's record of exceptions is allocated at its first use, which must not be when memory has run out.
  [[maybe_unused]] const volatile int under_way = std::uncaught_exceptions();
  (*std::unique_ptr<Task>(static_cast<Task*>(task)))();
  --running_tasks;
  return nullptr;
}

/// std::thread cannot be given a stack size, and macOS's default is too small for deep formulas.
void start_task(std::unique_ptr<Task> task) {
  constexpr std::size_t stack_bytes = 8U << 20U;
  pthread_attr_t attributes{};
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, stack_bytes);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  pthread_t thread{};
  Task* const handed = task.release();
  ++running_tasks;
  const int failure = pthread_create(&thread, &attributes, run_task, handed);
  pthread_attr_destroy(&attributes);
  if (failure == 0) return;
  --running_tasks;
  task.reset(handed);
  throw LimitError("the system has no room for another thread; raise its limits on memory and on processes");
}

/// When Python exits, it ends a daemon thread that asks for the interpreter's lock by unwinding its stack,
/// which C++ frames that hold Python objects do not survive. Such a thread stops here, and sleeps until the
/// end.
struct ExitTrap {
  const Budget* budget;
  bool is_set = true;

  ~ExitTrap() {
    if (is_set) budget->cancel();
    while (is_set) std::this_thread::sleep_for(1h);
  }
};

/// Waits for a moment without the interpreter's lock.
bool ends_soon(const std::future<void>& end, const Budget& budget) {
  PyThreadState* const state = PyEval_SaveThread();
  const bool has_ended = end.wait_for(50ms) == std::future_status::ready;
  ExitTrap trap{&budget};
  PyEval_RestoreThread(state);
  trap.is_set = false;
  return has_ended;
}

/// Gives cancelled work the time to stop, before the process destroys the tables that it reads.
void await_tasks() {
  const auto deadline = std::chrono::steady_clock::now() + 2s;
  while (running_tasks > 0 && std::chrono::steady_clock::now() < deadline) std::this_thread::sleep_for(2ms);
}

}  // namespace

Budget::Limits& thread_limits() {
  thread_local Budget::Limits limits;
  return limits;
}

void run_released(std::function<void(const Budget&)> work) {
  constexpr auto patience = 400ms;  // Work that notices its time limit by then says where it was.
  const Budget budget(thread_limits());
  auto task = std::make_unique<Task>([budget, work = std::move(work)] {
    const BudgetScope scope(budget);
    work(budget);
  });
  std::future<void> end = task->get_future();
  start_task(std::move(task));
  while (!ends_soon(end, budget)) {
    if (PyErr_CheckSignals() != 0) {
      budget.cancel();
      throw py::error_already_set();
    }
    if (const auto left = budget.time_left(); left && *left < -patience) budget.check("computing");
  }
  end.get();
}

void bind_limits(py::module_& module) {
  Py_AtExit(await_tasks);
  pthread_atfork(nullptr, nullptr, [] { running_tasks = 0; });
  module.def("parse_bytes", [](const std::string& text) { return parse_bytes(text); });
  module.def("get_limits", [] {
    const Budget::Limits& limits = thread_limits();
    return std::pair(limits.time ? std::optional(limits.time->count()) : std::nullopt, limits.memory);
  });
  module.def("set_limits", [](std::optional<double> seconds, std::optional<std::uint64_t> bytes) {
    thread_limits() = {.memory = bytes};
    if (seconds) thread_limits().time = std::chrono::duration<double>(*seconds);
  });
}

}  // namespace morphic::python
