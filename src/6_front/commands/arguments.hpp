#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "morphic/core/integer.hpp"

namespace morphic {

struct Option {
  std::string name;   ///< `--to`, or `WORD` for a positional argument.
  std::string value;  ///< What it takes, as shown in the help. Empty for a flag.
  std::string help;
  bool repeatable = false;
};

using Options = std::vector<Option>;
Options operator+(Options a, const Options& b);

/// `min_exponent` for `--min-exponent`, as experiments and Python spell it.
std::string key_of(const std::string& option);

/// The values given for some options, on the command line or in an experiment.
class Arguments {
 public:
  using Values = std::map<std::string, std::vector<std::string>>;

  explicit Arguments(Values values) : values_(std::move(values)) {}
  Arguments(const Arguments&) = delete;
  Arguments& operator=(const Arguments&) = delete;
  virtual ~Arguments() = default;

  [[nodiscard]] bool has(const std::string& name) const { return !all(name).empty(); }
  [[nodiscard]] const std::vector<std::string>& all(const std::string& name) const;
  [[nodiscard]] std::string text(const std::string& name, const std::string& fallback = "") const;
  /// A non-negative integer. Throws InputError that names the option.
  [[nodiscard]] std::optional<Integer> natural(const std::string& name) const;
  [[nodiscard]] std::vector<Integer> naturals(const std::string& name) const;
  [[nodiscard]] Integer required_natural(const std::string& name, const std::string& meaning) const;
  /// The place of the option's value among the choices; 0 if it is not given.
  [[nodiscard]] std::size_t choice(const std::string& name, const std::vector<std::string>& choices) const;
  /// Throws InputError if both are given.
  void forbid_together(const std::string& a, const std::string& b) const;

  /// Runs `read`, and lays any InputError at the option's door.
  void reading(const std::string& name, const std::function<void()>& read) const;
  /// The option as its user writes it.
  [[nodiscard]] virtual std::string spelled(const std::string& name) const { return name; }

 private:
  /// What to say of a mistake in the option's value, or of a missing option.
  [[nodiscard]] virtual std::string at(const std::string& name, const std::string& message) const {
    return name + ": " + message;
  }
  [[nodiscard]] virtual std::string missing(const std::string& name, const std::string& meaning) const;

  Values values_;
};

}  // namespace morphic
