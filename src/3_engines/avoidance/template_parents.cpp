#include "avoidance/template_parents.hpp"

#include <algorithm>

#include "core/numbering.hpp"

namespace morphic::avoidance {
namespace {

/// The sum stays so small that a few such numbers can be added without a check.
void add_multiple(SmallVector& sum, std::int64_t times, const SmallVector& vector) {
  constexpr std::int64_t limit = std::int64_t{1} << 60U;
  for (std::size_t i = 0; times != 0 && i < sum.size(); ++i) {
    std::int64_t term = 0;
    if (__builtin_mul_overflow(times, vector[i], &term) || __builtin_add_overflow(sum[i], term, &sum[i]) ||
        sum[i] > limit || sum[i] < -limit)
      fail_large_coordinates();
  }
}

}  // namespace

ParentFinder::ParentFinder(const CutMap& map, std::vector<BoundedForm> forms, std::size_t blocks)
    : blocks_(blocks),
      forms_(std::move(forms)),
      parent_(blocks + 1 + (blocks - 1) * map.matrix[0].size()),
      chosen_(blocks + 1),
      wanted_(blocks + 1, {SmallVector(map.matrix.size()), SmallVector(map.matrix[0].size())}),
      differences_(blocks + 1, SmallVector(map.matrix[0].size())),
      lines_(forms_.size(), std::vector<Line>(blocks + 1)) {
  const LatticeMap lattices(map.matrix);
  for (const IntegerVector& row : lattices.image) image_.push_back(to_small(row));
  for (const IntegerVector& row : lattices.preimages) preimages_.push_back(to_small(row));
  if (!lattices.kernel.empty()) cosets_.emplace(lattices.kernel, forms_);
  for (const Cut& cut : map.cuts) {
    Choice choice{cut.parent, cut.offset, to_small(cut.vector), {to_small(cut.vector), differences_[0]}};
    divide(choice.divided);
    choices_.resize(std::max<std::size_t>(choices_.size(), cut.child + 1));
    choices_[cut.child].push_back(std::move(choice));
  }
  for (std::vector<Choice>& choices : choices_)
    std::ranges::stable_sort(choices, {}, [](const Choice& choice) { return choice.divided.hash; });
}

void ParentFinder::divide(Divided& divided) const {
  SmallVector& rest = divided.remainder;
  std::ranges::fill(divided.quotient, 0);
  for (std::size_t row = 0, pivot = 0; row < image_.size(); ++row) {
    while (image_[row][pivot] == 0) ++pivot;
    const std::int64_t times =
        rest[pivot] / image_[row][pivot] - (rest[pivot] % image_[row][pivot] < 0 ? 1 : 0);
    add_multiple(rest, -times, image_[row]);
    add_multiple(divided.quotient, times, preimages_[row]);
  }
  divided.hash = 0;
  for (const std::int64_t entry : rest)
    divided.hash = (divided.hash + static_cast<std::uint64_t>(entry)) * mix_bits(1);
}

void ParentFinder::find(Template child, std::vector<std::int32_t>& found,
                        const std::function<bool()>& goes_on) {
  child_ = child;
  found_ = &found;
  goes_on_ = &goes_on;
  is_stopped_ = false;
  next_question_ = steps + 1024;
  choose(0);
}

void ParentFinder::choose(std::size_t point) {
  const std::vector<Choice>& choices = choices_[static_cast<std::size_t>(child_[point])];
  if (point < 2) {
    for (const Choice& choice : choices) go_on(point, choice, differences_[point]);
    return;
  }
  // The child's second difference, less that of the cuts, must be the image of the parent's.
  Divided& wanted = wanted_[point];
  const std::size_t size = wanted.remainder.size();
  const Template own = child_.subspan(blocks_ + 1 + (point - 2) * size, size);
  for (std::size_t i = 0; i < size; ++i)
    wanted.remainder[i] = own[i] + 2 * chosen_[point - 1]->vector[i] - chosen_[point - 2]->vector[i];
  divide(wanted);
  steps += 1 + size * image_.size() / 16;
  SmallVector& difference = differences_[point];
  for (const Choice& choice : std::ranges::equal_range(
           choices, wanted.hash, {}, [](const Choice& each) { return each.divided.hash; })) {
    if (choice.divided.remainder != wanted.remainder) continue;
    std::ranges::transform(wanted.quotient, choice.divided.quotient, difference.begin(), std::minus());
    if (!cosets_) {
      go_on(point, choice, difference);
      continue;
    }
    auto place = members_.find(difference);
    if (place == members_.end()) place = members_.emplace(difference, cosets_->members(difference)).first;
    for (const SmallVector& member : place->second) go_on(point, choice, member);
  }
}

void ParentFinder::go_on(std::size_t point, const Choice& choice, const SmallVector& difference) {
  if (++steps >= next_question_) {
    next_question_ = steps + 1024;
    is_stopped_ = is_stopped_ || !(*goes_on_)();
  }
  if (is_stopped_) return;
  for (std::size_t i = 0; point >= 2 && i < difference.size(); ++i) {
    if (std::abs(difference[i]) >= largest_coordinate) fail_large_coordinates();
    parent_[blocks_ + 1 + (point - 2) * difference.size() + i] = static_cast<std::int32_t>(difference[i]);
  }
  if (!fits_bounds(point, choice.parent, difference)) return;
  parent_[point] = static_cast<std::int32_t>(choice.parent);
  chosen_[point] = &choice;
  if (point < blocks_) return choose(point + 1);
  steps += 2 + parent_.size() / 8;
  found_->push_back(static_cast<std::int32_t>(chosen_[0]->offset));
  found_->push_back(static_cast<std::int32_t>(choice.offset));
  found_->insert(found_->end(), parent_.begin(), parent_.end());
}

/// The second differences fix a form's values at the points up to a line, which has to pass through an
/// interval at each. Some line does just if one slope suits every two intervals. All roundings widen the
/// ranges.
bool ParentFinder::fits_bounds(std::size_t point, std::uint32_t letter, const SmallVector& difference) {
  for (std::size_t index = 0; index < forms_.size(); ++index) {
    const BoundedForm& form = forms_[index];
    std::vector<Line>& lines = lines_[index];
    Line& line = lines[point] = point == 0 ? Line{0, 0, 0, 0, 0, 0, INT64_MIN, INT64_MAX} : lines[point - 1];
    for (std::size_t i = 0; point >= 2 && i < difference.size(); ++i) {
      line.bend_step += form.coefficients[i] * difference[i];
      line.error_step += std::abs(difference[i]);
    }
    line.bend += line.bend_step;
    line.error += line.error_step;
    line.least = form.least[letter] - line.bend - line.error;
    line.most = form.most[letter] - line.bend + line.error;
    for (std::size_t earlier = 0; earlier < point; ++earlier) {
      const auto distance = static_cast<std::int64_t>(point - earlier);
      line.least_slope = std::max(line.least_slope, (line.least - lines[earlier].most) / distance - 1);
      line.most_slope = std::min(line.most_slope, (line.most - lines[earlier].least) / distance + 1);
    }
    steps += point / 3;
    if (line.least_slope > line.most_slope) return false;
  }
  return true;
}

}  // namespace morphic::avoidance
