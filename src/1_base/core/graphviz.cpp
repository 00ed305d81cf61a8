#include "core/graphviz.hpp"

#include "core/format.hpp"
#include "core/output_file.hpp"
#include "core/process.hpp"
#include "core/strings.hpp"
#include "morphic/core/error.hpp"

namespace morphic {

// Graphviz reads backslashes and HTML entities in strings.
std::string dot_string(const std::string& text) {
  return '"' +
         replace_all(replace_all(replace_all(replace_all(text, "\\", "\\\\"), "\"", "\\\""), "&", "&amp;"),
                     "\n", "\\n") +
         '"';
}

void require_picture_name(const std::filesystem::path& picture) {
  const auto endings = split(".dot .gv .svg .png .pdf", " ");
  if (std::ranges::find(endings, lowercase(picture.extension().string())) == endings.end())
    throw InputError("--out must end in .dot, .svg, .png or .pdf");
}

void write_graph(const std::filesystem::path& picture, const std::string& dot, std::size_t edges,
                 const Budget& budget) {
  require_picture_name(picture);
  const std::string format = lowercase(picture.extension().string()).substr(1);
  if (format == "dot" || format == "gv") return write_file(picture, dot);
  if (edges > max_drawn_edges)
    throw LimitError(
        fmt::format("a picture may have at most {} transitions, and this has {}; write a .dot file instead",
                    max_drawn_edges, edges));
  const auto content = run_filter({"dot", "-T" + format}, dot, budget);
  if (!content) throw InputError("pictures need Graphviz (apt-get install graphviz); a .dot file does not");
  write_file(picture, *content);
}

}  // namespace morphic
