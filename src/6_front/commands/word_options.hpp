// These options name a word, a file or a prefix, and these functions read them.
#pragma once

#include "built_words/word_expression.hpp"
#include "commands/command.hpp"

namespace morphic {

/// An infinite word is named by WORD, --rules-file, --start and --coding.
Options word_options();
/// A text may also come from --file.
Options text_options();
/// A prefix is named by --length, which gets the given help, or by --level.
Options prefix_options(const std::string& length_help);
/// A measuring command takes all of those, and --engine.
Options subject_options();
Option file_format_option();

WordFormat read_file_format(const Request& request);
/// The names of a second word's options end in `suffix`.
WordExpression read_expression(const Request& request, const std::string& suffix = "");
/// A note names the power of the morphism, or the new start letter, if one is needed.
MorphicWord read_word(const Request& request, const std::string& suffix = "");
/// The result is the whole word or file, whatever --length says.
Subject read_whole_subject(const Request& request);
/// The result is --length, or the length that --level stands for.
std::optional<Integer> read_length(const Request& request, const Subject& whole);
/// The result is the word or file, cut to --length.
Subject read_subject(const Request& request);

}  // namespace morphic
