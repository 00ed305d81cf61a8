// These functions write a graph as a DOT file, or have Graphviz draw it.
#pragma once

#include <filesystem>
#include <string>

#include "morphic/core/budget.hpp"

namespace morphic {

/// Graphviz takes hours on graphs much larger than this, and no one could read them.
constexpr std::size_t max_drawn_edges = 3000;

/// Quotes any text so that Graphviz shows it as it is.
std::string dot_string(const std::string& text);

/// Throws InputError unless the name ends in .dot, .gv, .svg, .png or .pdf.
void require_picture_name(const std::filesystem::path& picture);

/// Writes a graph in the format that the file's name says.
void write_graph(const std::filesystem::path& picture, const std::string& dot, std::size_t edges,
                 const Budget& budget);

}  // namespace morphic
