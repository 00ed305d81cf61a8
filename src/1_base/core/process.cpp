#include "core/process.hpp"

#include <fmt/format.h>
#include <spawn.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/prctl.h>
#else
extern char** environ;
#endif

#include <array>
#include <cerrno>
#include <cmath>
#include <csignal>
#include <cstdio>
#include <list>
#include <memory>
#include <thread>

#include "core/strings.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

/// A file with no name. Unlike a pipe it never fills up, so neither side can block the other.
class AnonymousFile {
 public:
  explicit AnonymousFile(const std::string& content = "")
      : file_(std::tmpfile(), [](std::FILE* file) { return std::fclose(file); }) {
    if (!file_ || std::fwrite(content.data(), 1, content.size(), file_.get()) != content.size() ||
        std::fseek(file_.get(), 0, SEEK_SET) != 0) {
      throw LimitError("cannot write a temporary file; is the disk full?");
    }
  }

  [[nodiscard]] int descriptor() const { return fileno(file_.get()); }

  [[nodiscard]] std::string content() const {
    std::string text;
    std::array<char, 65'536> block{};
    for (ssize_t count = 0;
         (count = pread(descriptor(), block.data(), block.size(), static_cast<off_t>(text.size()))) > 0;) {
      text.append(block.data(), static_cast<std::size_t>(count));
    }
    return text;
  }

 private:
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
};

/// A child process, which is killed if it is still running when this is destroyed.
class Child {
 public:
  explicit Child(pid_t id) : id_(id) {}
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child() {
    if (ended_) return;
    kill(id_, SIGKILL);
    waitpid(id_, &status_, 0);
  }

  bool has_ended() { return ended_ = ended_ || waitpid(id_, &status_, WNOHANG) != 0; }
  [[nodiscard]] bool succeeded() const { return ended_ && WIFEXITED(status_) && WEXITSTATUS(status_) == 0; }
  /// The result is 0 unless a signal ended the child.
  [[nodiscard]] int fatal_signal() const { return ended_ && WIFSIGNALED(status_) ? WTERMSIG(status_) : 0; }

 private:
  pid_t id_;
  int status_ = -1;
  bool ended_ = false;
};

void pause_briefly() { std::this_thread::sleep_for(std::chrono::milliseconds(2)); }

pid_t fork_job(const std::function<std::string()>& job, int output, double seconds) {
  const pid_t parent = getpid();
  const pid_t id = fork();
  if (id < 0) throw LimitError("cannot start another process; use fewer --jobs");
  if (id > 0) return id;
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
  itimerval timer{};
  timer.it_value.tv_sec = static_cast<time_t>(std::ceil(seconds));
  static_cast<void>(std::signal(SIGPROF, SIG_DFL));
  setitimer(ITIMER_PROF, &timer, nullptr);
  try {
    const std::string text = getppid() == parent ? job() : "";
    _exit(write(output, text.data(), text.size()) == std::ssize(text) ? 0 : 1);
  } catch (...) {
    _exit(1);
  }
}

struct RunningJob {
  RunningJob(std::size_t number, const std::function<std::string(std::size_t)>& job, double seconds)
      : item(number), child(fork_job([&] { return job(number); }, output.descriptor(), seconds)) {}

  [[nodiscard]] JobOutcome outcome() const {
    if (child.succeeded()) return {JobOutcome::End::done, output.content()};
    const int fatal = child.fatal_signal();
    if (fatal == SIGPROF || fatal == SIGXCPU) return {JobOutcome::End::out_of_time, ""};
    return {JobOutcome::End::crashed, fatal != 0 ? fmt::format("signal {}", fatal) : "an internal error"};
  }

  std::size_t item;
  AnonymousFile output;
  Child child;
};

}  // namespace

void run_isolated(const std::vector<std::size_t>& items, std::size_t workers,
                  std::chrono::duration<double> processor_time,
                  const std::function<std::string(std::size_t)>& job,
                  const std::function<void(std::size_t, const JobOutcome&)>& done, const Budget& budget) {
  std::list<RunningJob> running;
  for (std::size_t started = 0; started < items.size() || !running.empty(); pause_briefly()) {
    budget.check(fmt::format("surveying, with {} of {} done", started - running.size(), items.size()));
    while (started < items.size() && running.size() < workers)
      running.emplace_back(items[started++], job, processor_time.count());
    running.remove_if([&](RunningJob& each) {
      if (!each.child.has_ended()) return false;
      done(each.item, each.outcome());
      return true;
    });
  }
}

std::optional<std::string> run_filter(const std::vector<std::string>& arguments, const std::string& input,
                                      const Budget& budget) {
  const std::array streams{AnonymousFile(input), AnonymousFile(), AnonymousFile()};
  std::vector<std::string> copies = arguments;
  std::vector<char*> argv(copies.size() + 1);
  for (std::size_t i = 0; i < copies.size(); ++i) argv[i] = copies[i].data();
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int stream = 0; stream < 3; ++stream)
    posix_spawn_file_actions_adddup2(&actions, streams.at(static_cast<std::size_t>(stream)).descriptor(),
                                     stream);
  pid_t child = 0;
  const int failure = posix_spawnp(&child, argv[0], &actions, nullptr, argv.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (failure != 0) return std::nullopt;

  Child running(child);
  for (; !running.has_ended(); pause_briefly()) budget.check("running " + arguments[0]);
  if (!running.succeeded()) throw Error(arguments[0] + " failed: " + std::string(trim(streams[2].content())));
  std::string output = streams[1].content();
  if (output.empty())
    throw Error(arguments[0] + " wrote nothing: " + std::string(trim(streams[2].content())));
  return output;
}

}  // namespace morphic
