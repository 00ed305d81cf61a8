// This header describes a command's options, and reads the values that any front end was given for them.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "morphic/core/error.hpp"
#include "morphic/core/integer.hpp"

namespace morphic {

enum class Front { command_line, experiment, python };

struct Option {
  enum Count { one, list_in_experiments, many };

  std::string name;   ///< This is `--to`, `-e,--execute`, or `WORD` for a positional argument.
  std::string value;  ///< The help calls the option's value this. A flag has none.
  std::string help;
  Count count = one;
  std::string choices{};  ///< The shell completes these values, which are separated by spaces.

  [[nodiscard]] std::string long_name() const { return name.substr(name.find(',') + 1); }
  [[nodiscard]] bool takes_path() const;
  /// Experiments and Python decide for themselves where results go, and in what format.
  [[nodiscard]] bool is_key() const { return name != "--out" && name != "--export"; }
};
using Options = std::vector<Option>;

Options operator+(Options a, const Options& b);

/// Experiments spell `--min-exponent` as `min_exponent`, and so does Python, which spells `--from` as
/// `from_`.
std::string key_of(const std::string& option, Front front = Front::experiment);

/// An experiment points at the value of the option that this error names.
struct OptionError : InputError {
  OptionError(const std::string& message, const std::string& name) : InputError(message), option(name) {}
  std::runtime_error option;  ///< An exception must be copied without throwing, which a string is not.
};

/// The readers below throw InputError for a faulty value, and name the option as its user writes it.
class Arguments {
 public:
  using Values = std::map<std::string, std::vector<std::string>>;

  explicit Arguments(Values values = {}, Front front = Front::command_line)
      : values_(std::move(values)), front_(front) {}

  [[nodiscard]] Front front() const { return front_; }
  [[nodiscard]] bool has(const std::string& name) const { return !all(name).empty(); }
  [[nodiscard]] const std::vector<std::string>& all(const std::string& name) const;
  [[nodiscard]] std::string text(const std::string& name, const std::string& fallback = "") const;
  [[nodiscard]] std::optional<Integer> natural(const std::string& name) const;
  [[nodiscard]] std::vector<Integer> naturals(const std::string& name) const;
  [[nodiscard]] Integer required_natural(const std::string& name, const std::string& meaning) const;
  /// The result is the place of the option's value among the choices, or 0 if it is not given.
  [[nodiscard]] std::size_t choice(const std::string& name, const std::vector<std::string>& choices) const;
  void forbid_together(const std::string& a, const std::string& b) const;
  /// This runs `read`, and blames the option for any InputError.
  void reading(const std::string& name, const std::function<void()>& read) const;
  [[nodiscard]] std::string spelled(const std::string& name) const;

 private:
  [[noreturn]] void blame(const std::string& name, const std::string& message) const;

  Values values_;
  Front front_;
};

}  // namespace morphic
