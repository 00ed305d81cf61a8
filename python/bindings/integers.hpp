// Integers of any size pass as hexadecimal text, since Python limits the length of a decimal one.
#pragma once

#include <pybind11/pybind11.h>

#include "morphic/core/integer.hpp"

template <>
struct pybind11::detail::type_caster<morphic::Integer> {
  PYBIND11_TYPE_CASTER(morphic::Integer, const_name("int"));

  /// Takes whatever has `__index__`, as Sage's and NumPy's integers do.
  bool load(handle source, bool /*convert*/) {
    const auto hexadecimal = reinterpret_steal<object>(PyNumber_ToBase(source.ptr(), 16));
    if (!hexadecimal) {
      PyErr_Clear();
      return false;
    }
    const auto text = hexadecimal.cast<std::string>();
    value = text[0] == '-' ? -morphic::Integer(text.substr(1)) : morphic::Integer(text);
    return true;
  }

  static handle cast(const morphic::Integer& source, return_value_policy /*policy*/, handle /*parent*/) {
    if (source >= INT64_MIN && source <= INT64_MAX)
      return PyLong_FromLongLong(source.convert_to<long long>());
    return PyLong_FromString(((source < 0 ? "-" : "") + abs(source).str(0, std::ios_base::hex)).c_str(),
                             nullptr, 16);
  }
};
