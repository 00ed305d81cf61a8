// A Source is a stretch of a named text, so that a message about it can point into the whole.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "core/strings.hpp"
#include "morphic/core/error.hpp"

namespace morphic {

struct Source {
  std::string_view whole;
  std::string_view name;
  std::string_view text = whole;  ///< It lies within `whole`.

  [[nodiscard]] Source part(std::string_view within) const { return {whole, name, within}; }
  /// `offset` counts from the start of `text`.
  [[nodiscard]] std::string describe(std::size_t offset, std::string_view message) const {
    return describe_place(whole, static_cast<std::size_t>(text.data() - whole.data()) + offset, message,
                          name);
  }
  [[noreturn]] void fail(std::size_t offset, std::string_view message) const {
    throw InputError(describe(offset, message));
  }
};

/// Each call receives one complete warning.
using Warn = std::function<void(const std::string&)>;

}  // namespace morphic
