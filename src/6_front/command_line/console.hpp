// This header writes results to standard output, and notes and the progress line to standard error.
#pragma once

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <thread>

namespace morphic::cli {

class Console {
 public:
  Console() = default;
  Console(const Console&) = delete;
  Console& operator=(const Console&) = delete;
  ~Console() { stop_watching(); }

  static bool output_is_terminal();

  /// Throws LimitError if the output cannot be written.
  void print(std::string_view text);
  /// This writes a line such as `note: ...`, `warning: ...` or `error: ...` to standard error.
  void tell(std::string_view kind, std::string_view message);

  void set_stage(std::string_view stage);
  /// From now on a terminal shows progress after one second. The program also ends with a message shortly
  /// after `time_limit`, or before `ulimit -t`, in case a library cannot be interrupted.
  void watch(std::optional<std::chrono::duration<double>> time_limit);
  void stop_watching();

 private:
  void erase_progress();

  std::mutex mutex_;
  std::condition_variable wake_;
  std::string stage_ = "working";
  bool progress_shown_ = false;
  bool line_open_ = false;  ///< The terminal's cursor is in the middle of a line of output.
  bool stopping_ = false;
  std::thread watcher_;
};

}  // namespace morphic::cli
