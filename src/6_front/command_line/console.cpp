#include "command_line/console.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <system_error>

#include "core/machine.hpp"
#include "morphic/core/error.hpp"

namespace morphic::cli {
namespace {

void write_error(std::string_view text) {
  static_cast<void>(std::fwrite(text.data(), 1, text.size(), stderr));
}

}  // namespace

bool Console::output_is_terminal() { return isatty(STDOUT_FILENO) != 0; }

void Console::erase_progress() {
  if (progress_shown_) write_error("\r\x1b[K");
  progress_shown_ = false;
}

void Console::print(std::string_view text) {
  if (text.empty()) return;
  const std::scoped_lock lock(mutex_);
  if (output_is_terminal()) {
    erase_progress();
    line_open_ = text.back() != '\n';
  }
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    throw LimitError("cannot write the output: " + std::generic_category().message(errno));
  }
}

void Console::tell(std::string_view kind, std::string_view message) {
  const std::scoped_lock lock(mutex_);
  erase_progress();
  write_error(fmt::format("{}: {}\n", kind, message));
}

void Console::set_stage(std::string_view stage) {
  const std::scoped_lock lock(mutex_);
  stage_ = stage;
}

void Console::watch(std::optional<std::chrono::duration<double>> time_limit) {
  stop_watching();
  const bool show = isatty(STDERR_FILENO) != 0;
  if (!show && !time_limit && !processor_limit()) return;
  watcher_ = std::thread([this, show, time_limit, start = std::chrono::steady_clock::now()] {
    using namespace std::chrono_literals;
    std::unique_lock lock(mutex_);
    while (!wake_.wait_for(lock, 200ms, [&] { return stopping_; })) {
      const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
      if (time_limit && elapsed > *time_limit + 1s) {
        erase_progress();
        write_error(
            fmt::format("error: the time limit of {:g} s ran out while {}; raise --timeout or ask for less\n",
                        time_limit->count(), stage_));
        std::_Exit(3);
      }
      if (const auto limit = processor_limit(); limit && processor_seconds() > *limit - 0.25) {
        erase_progress();
        write_error(fmt::format("error: {}\n", out_of_processor_time(stage_)));
        std::_Exit(3);
      }
      if (!show || line_open_ || elapsed < 1s) continue;
      write_error(fmt::format("\r\x1b[K{:.0f} s: {:.70}", elapsed.count(), stage_));
      progress_shown_ = true;
    }
    erase_progress();
  });
}

void Console::stop_watching() {
  if (!watcher_.joinable()) return;
  std::unique_lock lock(mutex_);
  stopping_ = true;
  lock.unlock();
  wake_.notify_one();
  watcher_.join();
  stopping_ = false;
}

}  // namespace morphic::cli
