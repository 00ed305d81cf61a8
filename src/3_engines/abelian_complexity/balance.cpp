// Two factors have four ends. From the start letter down, each end is followed into a letter of its image,
// and the difference of the Parikh vectors is kept. A state is dropped if the lengths can never be equal.
#include "abelian_complexity/balance.hpp"

#include <algorithm>
#include <numeric>

#include "core/numbering.hpp"

namespace morphic {
namespace {

/// A state holds the four ends' nodes, the level modulo the power, and the difference of the Parikh vectors.
using State = std::vector<std::int32_t>;
constexpr std::size_t end_slots = 4;
constexpr std::size_t residue_slot = 4;
constexpr std::size_t count_slots = 5;
/// The difference is (end - start) - (other end - other start). The first two count positively.
constexpr int sign_of(std::size_t end) { return end < 2 ? 1 : -1; }

struct GiveUp {};

class States {
 public:
  explicit States(std::size_t width) : width_(width) {}

  bool insert(const State& state) {
    const auto hash = std::accumulate(
        state.begin(), state.end(), std::uint64_t{0}, [](std::uint64_t sum, std::int32_t cell) {
          return (sum + static_cast<std::uint32_t>(cell)) * 0x9E3779B97F4A7C15ULL;
        });
    const auto is_same = [&](std::uint32_t known) {
      return std::equal(state.begin(), state.end(), &cells_[known * width_]);
    };
    if (!numbering_.insert(hash, is_same).second) return false;
    cells_.insert(cells_.end(), state.begin(), state.end());
    return true;
  }

  void read(std::size_t number, State& state) const {
    state.assign(&cells_[number * width_], &cells_[number * width_] + width_);
  }
  [[nodiscard]] std::size_t size() const { return numbering_.size(); }
  [[nodiscard]] std::uint64_t bytes() const { return numbering_.bytes() + 8 * cells_.size(); }

 private:
  std::size_t width_;
  Numbering numbering_;
  std::vector<std::int32_t> cells_;
};

/// This test can show that a combination of nodes has no positive length at any level of the word.
class Lengths {
 public:
  Lengths(const NormalForm& form, std::size_t steps_so_far) {
    constexpr std::int64_t greatest = std::int64_t{1} << 30U;
    constexpr std::size_t most_levels = 200;
    const std::size_t size = form.rules.size();
    // Column b tells how often b occurs in each node's image, and the last column is the length.
    std::vector<std::vector<std::int64_t>> columns(size + 1, std::vector<std::int64_t>(size));
    for (std::size_t node = 0; node < size; ++node) {
      columns[node][node] = 1;
      columns[size][node] = std::ssize(form.output[node]);
    }
    for (std::size_t level = 0; level < most_levels; ++level) {
      if ((steps_so_far + level) % form.power == 0) tests_.push_back(columns[size]);
      const auto below = columns;
      std::int64_t highest = 0;
      for (std::size_t i = 0; i <= size; ++i) {
        for (std::size_t node = 0; node < size; ++node) {
          columns[i][node] = 0;
          for (const auto child : form.rules[node]) columns[i][node] += below[i][child];
          highest = std::max(highest, columns[i][node]);
        }
      }
      if (highest < greatest) continue;
      columns = below;
      break;
    }
    // Once no node's count is positive, no later length is.
    tests_.insert(tests_.end(), columns.begin(), columns.end() - 1);
    std::ranges::reverse(tests_);
  }

  [[nodiscard]] bool is_never_positive(const std::vector<std::int64_t>& nodes) const {
    return std::ranges::none_of(tests_, [&](const auto& test) {
      return std::inner_product(test.begin(), test.end(), nodes.begin(), std::int64_t{0}) > 0;
    });
  }

 private:
  std::vector<std::vector<std::int64_t>> tests_;
};

class BalanceSearch {
 public:
  BalanceSearch(const NormalForm& form, std::uint64_t steps, const Budget& budget)
      : form_(&form),
        left_(steps),
        budget_(budget),
        memory_(budget.reserve(0, "the search for the balance")),
        found_(count_slots + form.rules.size()),
        down_(form.rules, form.rules.size()),
        out_(outputs(form), form.alphabet.size()) {}

  Balance run() {
    State state(count_slots + form_->rules.size());
    std::fill_n(state.begin(), end_slots, form_->start);
    try {
      spend(form_->power * state.size() * state.size() * state.size());
      for (std::size_t done = 0; done < form_->power; ++done) lengths_.emplace_back(*form_, done);
      found_.insert(state);
      for (std::size_t next = 0; next < found_.size(); ++next) {
        found_.read(next, state);
        if (state[residue_slot] == 0 && may_be_equal_now(state))
          descend(out_, state, [&](const State& letters) { compare(letters); });
        state[residue_slot] = (state[residue_slot] + 1) % static_cast<std::int32_t>(form_->power);
        descend(down_, state, [&](const State& below) { keep(below); });
      }
      balance_.is_exact = true;
    } catch (const GiveUp&) {
      balance_.is_exact = false;
    }
    return balance_;
  }

 private:
  /// A step replaces the ends one by one, and remembers the states half-way so that each is followed once.
  struct Step {
    Digraph images;
    std::size_t targets;
    std::vector<States> half_way;

    Step(Digraph rules, std::size_t size)
        : images(std::move(rules)), targets(size), half_way(end_slots - 1, States(count_slots + size)) {}
  };

  static Digraph outputs(const NormalForm& form) {
    Digraph images;
    for (const Word& output : form.output) images.emplace_back(output.begin(), output.end());
    return images;
  }

  void spend(std::uint64_t steps) {
    if (steps > left_) throw GiveUp();
    if (left_ >> 20U != (left_ - steps) >> 20U) {
      budget_.check("searching for the balance");
      std::uint64_t bytes = found_.bytes();
      for (const Step* step : {&down_, &out_}) {
        for (const States& states : step->half_way) bytes += states.bytes();
      }
      memory_.resize(bytes);
    }
    left_ -= steps;
  }

  template <class Visit>
  void descend(Step& step, const State& state, const Visit& visit) {
    constexpr std::int64_t greatest = 1 << 20U;
    std::vector<std::int64_t> image(step.targets);
    for (std::size_t node = 0; node < step.images.size(); ++node) {
      for (const auto target : step.images[node]) image[target] += state[count_slots + node];
    }
    if (std::ranges::any_of(image, [](std::int64_t count) { return std::abs(count) > greatest; }))
      throw GiveUp();
    State below(state.begin(), state.begin() + count_slots);
    below.insert(below.end(), image.begin(), image.end());
    replace_end(step, 0, below, visit);
  }

  template <class Visit>
  void replace_end(Step& step, std::size_t end, State& state, const Visit& visit) {
    const std::int32_t parent = state[end];
    const auto& image = step.images[static_cast<std::size_t>(parent)];
    spend(image.size() * (state.size() + 12));  // looking a state up costs more than its cells
    for (const auto child : image) {
      state[end] = static_cast<std::int32_t>(child);
      if (end + 1 == end_slots) {
        visit(state);
      } else if (step.half_way[end].insert(state)) {
        replace_end(step, end + 1, state, visit);
      }
      state[count_slots + child] += sign_of(end);
    }
    for (const auto child : image) state[count_slots + child] -= sign_of(end);
    state[end] = parent;
  }

  /// The difference of the lengths, if the two ends from `first` on were moved past their nodes.
  const std::vector<std::int64_t>& widened(const State& state, std::size_t first) {
    widened_.assign(state.begin() + count_slots, state.end());
    for (std::int64_t& count : widened_) count *= sign_of(first);
    for (const std::size_t end : {first, first + 1}) ++widened_[static_cast<std::size_t>(state[end])];
    return widened_;
  }

  bool may_be_equal_now(const State& state) {
    return std::ranges::all_of(std::array<std::size_t, 2>{0, 2}, [&](std::size_t first) {
      const auto& nodes = widened(state, first);
      return std::inner_product(
                 nodes.begin(), nodes.end(), form_->output.begin(), std::int64_t{0}, std::plus(),
                 [](std::int64_t count, const Word& output) { return count * std::ssize(output); }) > 0;
    });
  }

  /// Exchanging ends of one sign, or the two signs, changes nothing.
  void keep(const State& state) {
    const Lengths& lengths = lengths_[static_cast<std::size_t>(state[residue_slot])];
    if (lengths.is_never_positive(widened(state, 0)) || lengths.is_never_positive(widened(state, 2))) return;
    plain_ = state;
    if (plain_[0] > plain_[1]) std::swap(plain_[0], plain_[1]);
    if (plain_[2] > plain_[3]) std::swap(plain_[2], plain_[3]);
    mirrored_ = plain_;
    std::rotate(mirrored_.begin(), mirrored_.begin() + 2, mirrored_.begin() + end_slots);
    std::transform(mirrored_.begin() + count_slots, mirrored_.end(), mirrored_.begin() + count_slots,
                   std::negate());
    found_.insert(std::min(plain_, mirrored_));
  }

  void compare(const State& letters) {
    if (std::accumulate(letters.begin() + count_slots, letters.end(), std::int64_t{0}) != 0) return;
    for (const std::int32_t difference : std::span(letters).subspan(count_slots))
      balance_.at_least = std::max<std::int64_t>(balance_.at_least, std::abs(difference));
  }

  const NormalForm* form_;
  std::uint64_t left_;
  Budget budget_;
  Budget::Reservation memory_;
  States found_;
  Step down_;
  Step out_;
  std::vector<Lengths> lengths_;
  std::vector<std::int64_t> widened_;
  State plain_;
  State mirrored_;
  Balance balance_;
};

}  // namespace

Balance search_balance(const NormalForm& form, std::uint64_t steps, const Budget& budget) {
  return BalanceSearch(form, steps, budget).run();
}

}  // namespace morphic
