#include "core/process.hpp"

#include <csignal>
#include <thread>

#include "support/environment.hpp"

namespace morphic::test {

TEST(IsolatedJobs, AreChargedOnlyForRunningAndTellACrashFromALimit) {
  using namespace std::chrono_literals;
  std::map<std::size_t, JobOutcome> outcomes;
  const auto job = [](std::size_t item) {
    if (item == 0) static_cast<void>(std::raise(SIGKILL));
    const Budget budget({.processor_time = 0.5s});
    if (item == 1) std::this_thread::sleep_for(1.5s);
    while (item == 2) static_cast<void>(Budget().memory_left());  // never looks at its budget
    return error_of<LimitError>([&] {
      do budget.check("spinning");
      while (item == 3);
    });
  };
  run_isolated({0, 1, 2, 3}, 4, 1s, job,
               [&](std::size_t item, const JobOutcome& outcome) { outcomes[item] = outcome; }, {});
  EXPECT_EQ(outcomes[0].end, JobOutcome::End::crashed);
  EXPECT_EQ(outcomes[0].text, "signal 9");
  EXPECT_EQ(outcomes[1].text, "(no error)");
  EXPECT_EQ(outcomes[2].end, JobOutcome::End::out_of_time);
  EXPECT_TRUE(contains(outcomes[3].text, "processor time ran out"));
}

}  // namespace morphic::test
