#pragma once

#include <string>
#include <vector>

#include "report/report.hpp"

namespace morphic {

struct Picture {
  std::string title;
  std::string caption;
  std::string svg;  ///< Empty if it could not be drawn; the caption then says why.
  bool natural_size = false;
};

/// One self-contained page: the findings first, each with its status, then the pictures and the tables.
std::string html_report(const Analysis& analysis, const Report& report, const std::vector<Picture>& pictures);

}  // namespace morphic
