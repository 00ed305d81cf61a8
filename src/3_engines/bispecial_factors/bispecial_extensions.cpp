#include "bispecial_factors/bispecial_extensions.hpp"

#include <algorithm>
#include <functional>

namespace morphic::bispecial {
namespace {

/// Reads one side of an occurrence.
struct Reader : RunReader {
  std::size_t occurrence;
};

using Readers = std::vector<Reader>;

/// Walks the trie of what the readers read, and visits each node that branches.
void for_each_branching(Readers readers, const std::function<void(const Runs&, const Readers&)>& visit,
                        StepLimit& steps) {
  std::vector<std::pair<Readers, Runs>> pending;
  pending.emplace_back(std::move(readers), Runs());
  while (!pending.empty()) {
    auto [group, word] = std::move(pending.back());
    pending.pop_back();
    steps.spend(5 * group.size() + word.size());
    std::erase_if(group, [](const Reader& reader) { return reader.rest.empty(); });
    if (group.size() < 2) continue;
    std::ranges::stable_sort(group, {}, &Reader::letter);
    if (group.front().letter() != group.back().letter()) visit(word, group);
    for (auto first = group.begin(), end = first; first != group.end(); first = end) {
      Power common{first->letter(), first->in_run()};
      for (; end != group.end() && end->letter() == common.letter; ++end)
        common.count = std::min(common.count, end->in_run());
      if (end - first < 2) continue;
      auto& [alike, longer] = pending.emplace_back(Readers(first, end), word);
      append(longer, common);
      for (Reader& reader : alike) reader.skip(common.count);
    }
  }
}

}  // namespace

void sort_extensions(ExtensionType& extensions) {
  std::ranges::sort(extensions);
  extensions.erase(std::unique(extensions.begin(), extensions.end()), extensions.end());
}

std::vector<BispecialExtension> bispecial_extensions(const std::vector<Surroundings>& occurrences,
                                                     StepLimit& steps) {
  std::vector<BispecialExtension> bispecials;
  const auto extend_right = [&](const Runs& left, const Readers& lefts) {
    Readers rights;
    for (std::size_t i = 0; i < lefts.size(); ++i)
      rights.push_back({{occurrences[lefts[i].occurrence].right}, i});
    const auto add = [&](const Runs& right, const Readers& branching) {
      ExtensionType extensions;
      for (const Reader& reader : branching)
        extensions.emplace_back(lefts[reader.occurrence].letter(), reader.letter());
      sort_extensions(extensions);
      if (extensions.front().first != extensions.back().first)
        bispecials.push_back({left, right, std::move(extensions)});
    };
    for_each_branching(std::move(rights), add, steps);
  };
  Readers lefts;
  for (std::size_t i = 0; i < occurrences.size(); ++i) lefts.push_back({{occurrences[i].left}, i});
  for_each_branching(std::move(lefts), extend_right, steps);
  return bispecials;
}

}  // namespace morphic::bispecial
