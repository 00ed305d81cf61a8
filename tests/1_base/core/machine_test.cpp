#include "core/machine.hpp"

#include "support/environment.hpp"

namespace morphic::test {

TEST(Machines, TheTightestOfNestedCgroupsCounts) {
  const Scratch root;
  root.write("proc/meminfo", "MemTotal: 9000 kB\nMemAvailable:    8000 kB\n");
  root.write("proc/self/cgroup", "0::/slurm/job_7/step_0\n");
  root.write("sys/fs/cgroup/slurm/job_7/step_0/memory.max", "max\n");
  root.write("sys/fs/cgroup/slurm/job_7/step_0/cpu.max", "max 100000\n");
  root.write("sys/fs/cgroup/slurm/job_8/memory.max", "10\n");
  EXPECT_EQ(memory_room(root.path()).free, 8'192'000U);
  EXPECT_EQ(memory_room(root.path()).group, UINT64_MAX);
  EXPECT_EQ(usable_cores(root.path()), usable_cores(Scratch().path()));
  root.write("sys/fs/cgroup/slurm/memory.max", "9000\n");
  root.write("sys/fs/cgroup/slurm/job_7/memory.max", "5000\n");
  root.write("sys/fs/cgroup/slurm/job_7/memory.stat", "anon_thp 7\nanon 1000\nfile 3000\n");
  root.write("sys/fs/cgroup/slurm/job_7/cpu.max", "50000 100000\n");
  EXPECT_EQ(memory_room(root.path()).group, 4000U);
  EXPECT_EQ(usable_cores(root.path()), 1U);
}

TEST(Machines, CgroupsOfVersionOneAreFoundWhereTheyAreMounted) {
  const Scratch root;
  root.write("proc/self/cgroup", "5:cpuset:/\n4:memory:/docker/c/job\n2:cpu,cpuacct:/docker/c\n0::/\n");
  root.write("proc/self/mountinfo",
             "36 32 0:33 /docker/c /groups/m rw shared:9 - cgroup cgroup rw,memory\n"
             "37 32 0:34 /docker/c /groups/c rw - cgroup cgroup rw,cpu,cpuacct\n");
  root.write("groups/m/memory.limit_in_bytes", "9223372036854771712\n");
  root.write("groups/c/cpu.cfs_quota_us", "-1\n");
  root.write("groups/c/cpu.cfs_period_us", "100000\n");
  EXPECT_EQ(memory_room(root.path()).group, UINT64_MAX);
  EXPECT_EQ(usable_cores(root.path()), usable_cores(Scratch().path()));
  root.write("groups/m/job/memory.limit_in_bytes", "7000\n");
  root.write("groups/m/job/memory.stat", "cache 4000\ntotal_rss 500\n");
  root.write("groups/c/cpu.cfs_quota_us", "100000\n");
  EXPECT_EQ(memory_room(root.path()).group, 6500U);
  EXPECT_EQ(usable_cores(root.path()), 1U);
}

TEST(Machines, UlimitBoundsTheMemoryBudget) {
  if (shell("ulimit -v 500000; morphic --version").exit_code != 0)
    GTEST_SKIP() << "this build cannot start under ulimit -v, as with AddressSanitizer";
  for (const std::string start : {"ulimit -v 500000; morphic index", "ulimit -d 500000; morphic index",
                                  "ulimit -v 500000; morphic index --max-memory 50G"}) {
    const Outcome outcome =
        shell(start + " fibonacci --length 2e8 --locate 0 --limit 1e8 --engine suffix-array");
    EXPECT_EQ(outcome.exit_code, 3) << start;
    EXPECT_TRUE(contains(outcome.err, "cgroup or ulimit")) << start;
  }
}

TEST(Machines, UlimitOnProcessorTimeEndsInAMessage) {
  const Outcome outcome = shell("ulimit -t 2; morphic generate fibonacci --length 1e12 >/dev/null");
  EXPECT_EQ(outcome.exit_code, 3);
  EXPECT_TRUE(contains(outcome.err, "ulimit -t"));
}

}  // namespace morphic::test
