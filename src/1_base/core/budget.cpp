// This file keeps a Budget's account of memory and time, within the limits that the system sets.
#include "morphic/core/budget.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <utility>

#include "core/format.hpp"
#include "core/machine.hpp"
#include "core/memory_watch.hpp"
#include "morphic/core/error.hpp"

namespace morphic {
namespace {

using Clock = std::chrono::steady_clock;

const MemoryRoom& room_at_start() {
  static const MemoryRoom room = memory_room();
  return room;
}

/// Past these limits the process is killed or refused. The margin is for memory that no budget is charged.
std::uint64_t memory_ceiling() { return std::min(room_at_start().group, room_at_start().process) / 10 * 9; }

std::uint64_t default_memory() {
  const MemoryRoom& room = room_at_start();
  return std::min({room.free, room.group, room.process}) / 5 * 4;
}

}  // namespace

struct Budget::Account {
  Limits limits;
  std::uint64_t memory = 0;
  Clock::time_point start = Clock::now();
  double processor_start = 0;
  std::atomic<std::uint64_t> reserved = 0;
  std::atomic<double> reported_at = -1;
  std::atomic<bool> cancelled = false;
};

Budget::Budget() : Budget(Limits{}) {}

Budget::Budget(Limits limits) : account_(std::make_shared<Account>()) {
  account_->memory = std::min(limits.memory.value_or(default_memory()), memory_ceiling());
  if (limits.processor_time || processor_limit()) account_->processor_start = processor_seconds();
  if (const auto limit = processor_limit()) {
    // Half a second is kept back, to write the results so far.
    const std::chrono::duration<double> left(*limit - 0.5 - account_->processor_start);
    limits.processor_time = std::min(limits.processor_time.value_or(left), left);
  }
  account_->limits = std::move(limits);
}

Budget::Reservation Budget::reserve(std::uint64_t bytes, std::string purpose) const {
  Reservation reservation;
  reservation.account_ = account_;
  reservation.purpose_ = std::move(purpose);
  reservation.resize(bytes);
  return reservation;
}

std::uint64_t Budget::memory_left() const {
  return account_->memory - std::min(account_->memory, account_->reserved.load());
}

std::optional<std::chrono::duration<double>> Budget::time_left() const {
  using Seconds = std::chrono::duration<double>;
  const Limits& limits = account_->limits;
  std::optional<Seconds> left;
  if (limits.time) left = *limits.time - (Clock::now() - account_->start);
  if (!limits.processor_time) return left;
  const Seconds unused = *limits.processor_time - Seconds(processor_seconds() - account_->processor_start);
  return std::min(left.value_or(unused), unused);
}

void Budget::check(std::string_view stage) const {
  if (account_->cancelled) throw LimitError(fmt::format("cancelled while {}", stage));
  const Limits& limits = account_->limits;
  if (!limits.time && !limits.processor_time && !limits.progress) return;
  const std::chrono::duration<double> elapsed = Clock::now() - account_->start;
  if (limits.time && elapsed > *limits.time) {
    throw LimitError(fmt::format("the time limit of {:g} s ran out while {}; raise --timeout or ask for less",
                                 limits.time->count(), stage));
  }
  // The processor's clock is slow to read, and for one thread never ahead of the wall's.
  if (limits.processor_time && elapsed > *limits.processor_time &&
      processor_seconds() - account_->processor_start > limits.processor_time->count()) {
    throw LimitError(out_of_processor_time(stage));
  }
  if (limits.progress && elapsed.count() - account_->reported_at >= 0.1) {
    account_->reported_at = elapsed.count();
    limits.progress(stage);
  }
}

void Budget::cancel() const { account_->cancelled = true; }

Budget::Reservation::Reservation(Reservation&& other) noexcept { *this = std::move(other); }

Budget::Reservation& Budget::Reservation::operator=(Reservation&& other) noexcept {
  std::swap(account_, other.account_);
  std::swap(purpose_, other.purpose_);
  std::swap(bytes_, other.bytes_);
  return *this;
}

Budget::Reservation::~Reservation() {
  if (account_) account_->reserved -= bytes_;
}

void Budget::Reservation::resize(std::uint64_t bytes) {
  if (!account_) return;
  MemoryWatch::tell(bytes);
  const std::uint64_t others = account_->reserved - bytes_;
  if (bytes > bytes_ && (bytes > account_->memory || others + bytes > account_->memory)) {
    const std::uint64_t needed = std::max(bytes, others + bytes);
    throw LimitError(fmt::format(
        "{} needs {}{} of memory, and the limit is {}; raise {} or ask for less", purpose_,
        bytes_ > 0 ? "over " : "", format_bytes(needed), format_bytes(account_->memory),
        needed > memory_ceiling() ? "the job's memory (its cgroup or ulimit), which bounds --max-memory,"
                                  : "--max-memory"));
  }
  account_->reserved += bytes - bytes_;
  bytes_ = bytes;
}

}  // namespace morphic
