// A Budget holds the memory and time that a computation may use. Work that would exceed them throws
// LimitError. Copies share one account, and cancel() may be called from any thread.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace morphic {

class Budget {
  struct Account;

 public:
  using Progress = std::function<void(std::string_view stage)>;

  struct Limits {
    /// The default is 80% of the available bytes. No limit exceeds 90% of what cgroups and ulimit leave.
    std::optional<std::uint64_t> memory{};
    std::optional<std::chrono::duration<double>> time{};  ///< It runs from construction, if it is set.
    Progress progress{};  ///< It is told the current stage, at most ten times a second.
    /// The process's own time counts, from construction. The default is what `ulimit -t` leaves.
    std::optional<std::chrono::duration<double>> processor_time{};
  };

  /// Memory stays charged to the budget until the reservation is destroyed.
  class Reservation {
   public:
    Reservation() = default;
    Reservation(Reservation&& other) noexcept;
    Reservation& operator=(Reservation&& other) noexcept;
    Reservation(const Reservation&) = delete;
    Reservation& operator=(const Reservation&) = delete;
    ~Reservation();

    /// Changes the charge. Throws LimitError, with the size needed, if it does not fit.
    void resize(std::uint64_t bytes);

   private:
    friend class Budget;
    std::shared_ptr<Account> account_;
    std::string purpose_;
    std::uint64_t bytes_ = 0;
  };

  Budget();
  explicit Budget(Limits limits);

  /// Charges `bytes` for `purpose`, a noun phrase for the error message.
  [[nodiscard]] Reservation reserve(std::uint64_t bytes, std::string purpose) const;
  [[nodiscard]] std::uint64_t memory_left() const;
  /// The result is the time until the first limit, or empty if there is none.
  [[nodiscard]] std::optional<std::chrono::duration<double>> time_left() const;
  /// Reports `stage` as progress. Throws LimitError after the deadline or a cancellation.
  void check(std::string_view stage) const;
  void cancel() const;

 private:
  std::shared_ptr<Account> account_;
};

}  // namespace morphic
