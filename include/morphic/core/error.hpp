// The library's errors derive from Error. Their what() names the cause and says what would work.
#pragma once

#include <stdexcept>

namespace morphic {

class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The input is malformed, ambiguous or meaningless.
class InputError : public Error {
 public:
  using Error::Error;
};

/// The work does not fit its Budget or a documented limit, or was cancelled.
class LimitError : public Error {
 public:
  using Error::Error;
};

}  // namespace morphic
