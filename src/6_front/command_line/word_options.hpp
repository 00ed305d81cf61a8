#pragma once

#include "command_line/invocation.hpp"
#include "morphic/measure/subject.hpp"
#include "readers/named_word.hpp"

namespace morphic::cli {

/// WORD, --rules-file, --start and --coding.
Options word_options();
/// The same, with --file and its layout, and --length or --level with the given help.
Options text_options(const std::string& length_help);
/// The same, with --engine and --format: everything that a measuring command takes.
Options subject_options(std::optional<TableFormat> own = {});

/// --file-format
Option file_format_option();
WordFormat read_file_format(const Invocation& call);

/// `suffix` ends the names of the options of a second word.
Definition read_word_definition(const Invocation& call, StartOf use, const std::string& suffix = "");
/// Notes a power of the morphism, or a new start letter, if one is needed.
MorphicWord read_word(const Invocation& call, const std::string& suffix = "");
/// The whole word or file, whatever --length says.
Subject read_whole_subject(const Invocation& call);
/// --length, or the length that --level stands for.
std::optional<Integer> read_length(const Invocation& call, const Subject& whole);
/// The word or file, cut to --length.
Subject read_subject(const Invocation& call);
MeasureOptions read_measure_options(const Invocation& call);

}  // namespace morphic::cli
