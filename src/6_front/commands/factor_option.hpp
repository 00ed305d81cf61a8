// This header reads the option --factor, and the --offset from which the factor's positions are counted.
#pragma once

#include "commands/command.hpp"

namespace morphic {

Option factor_option();
Option offset_option();

/// The result is the factor as typed. Throws InputError if there is none.
std::string typed_factor(const Arguments& arguments);
/// Throws InputError if the factor has a letter that the alphabet lacks.
Word read_factor(const std::string& typed, const Alphabet& alphabet);
Integer read_offset(const Arguments& arguments);

}  // namespace morphic
