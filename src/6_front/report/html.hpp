// This header writes one self-contained page: the findings with their statuses, the pictures and the tables.
#pragma once

#include <string>
#include <vector>

#include "report/report.hpp"

namespace morphic {

struct Picture {
  std::string title;
  std::string caption;
  std::string svg;  ///< This is empty if the picture could not be drawn, and the caption then says why.
  bool natural_size = false;
};

std::string html_report(const Analysis& analysis, const Report& report, const std::vector<Picture>& pictures);

}  // namespace morphic
