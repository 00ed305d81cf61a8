// A fixed point is read and written at once: the letter at one position gives the terms at a later one. So an
// image is known once its length is chosen, but for which letters show those terms. Each choice is put off
// until its letter is read, and is soon refuted if it is wrong.
#include "guessing/fixed_point_search.hpp"

#include <algorithm>
#include <numeric>
#include <set>

namespace morphic {
namespace {

class FitSearch {
 public:
  FitSearch(std::span<const Letter> terms, const FitLimits& limits, const Budget& budget)
      : terms_(terms),
        steps_(limits.steps),
        budget_(&budget),
        spare_letters_(limits.letters - std::set(terms.begin(), terms.end()).size()),
        slot_at_(terms.size()),
        letter_in_(terms.size(), open) {}

  /// The images may have at most `size` letters in all.
  std::optional<Fit> run(std::size_t size) {
    most_ = size;
    add_letter(0, 0, 0);
    return best_;
  }
  [[nodiscard]] bool is_spent() const { return spent_ > steps_; }

 private:
  /// A rule's image was first written from `first` on. Those positions name the image's slots.
  struct Rule {
    Letter shows;
    std::size_t first;
    std::size_t length;
  };
  static constexpr std::size_t open = SIZE_MAX;

  [[nodiscard]] bool may_choose(std::size_t write) const { return 3 * write <= 2 * terms_.size(); }

  /// Goes on from the letter at `read`, whose image starts at `write`.
  void expand(std::size_t read, std::size_t write) {
    for (; write < terms_.size(); ++read) {
      if (++spent_ % (1U << 20U) == 0) budget_->check("searching for a morphism");
      if (read >= write || is_spent()) return;
      const std::size_t letter = letter_in_[slot_at_[read]];
      if (letter == open) return choose_letter(read, write);
      const Rule& rule = rules_[letter];
      for (std::size_t slot = rule.first; slot < rule.first + rule.length && write < terms_.size();
           ++slot, ++write) {
        if (terms_[slot] != terms_[write]) return;
        slot_at_[write] = slot;
      }
      spent_ += rule.length / 8;
    }
    keep();
  }

  void choose_letter(std::size_t read, std::size_t write) {
    const std::size_t slot = slot_at_[read];
    const auto alike = static_cast<std::size_t>(std::ranges::count(rules_, terms_[read], &Rule::shows));
    if (alike > 1 && !may_choose(write)) return;
    spent_ += rules_.size();
    for (std::size_t letter = 0; letter < rules_.size() && size_ <= most_; ++letter) {
      if (rules_[letter].shows != terms_[read]) continue;
      letter_in_[slot] = letter;
      expand(read, write);
    }
    const std::size_t spare = alike > 0 ? 1 : 0;
    if (spare <= spare_letters_) {
      spare_letters_ -= spare;
      add_letter(slot, read, write);
      spare_letters_ += spare;
    }
    letter_in_[slot] = open;
  }

  void add_letter(std::size_t slot, std::size_t read, std::size_t write) {
    letter_in_[slot] = rules_.size();
    rules_.push_back({terms_[read], write, 0});
    for (std::size_t end = write + 1; size_ < most_ && may_choose(end) && !is_spent(); ++end) {
      slot_at_[end - 1] = end - 1;
      ++rules_.back().length;
      ++size_;
      expand(read + 1, end);
    }
    size_ -= rules_.back().length;
    rules_.pop_back();
  }

  /// A slot that the terms never expand must have only one letter to choose from.
  void keep() {
    Fit fit;
    for (const Rule& rule : rules_) {
      fit.outputs.push_back({rule.shows});
      Word& image = fit.images.emplace_back();
      for (std::size_t slot = rule.first; slot < rule.first + rule.length; ++slot) {
        if (letter_in_[slot] == open && std::ranges::count(rules_, terms_[slot], &Rule::shows) != 1) return;
        const auto only =
            static_cast<std::size_t>(std::ranges::find(rules_, terms_[slot], &Rule::shows) - rules_.begin());
        image.push_back(static_cast<Letter>(letter_in_[slot] == open ? only : letter_in_[slot]));
      }
    }
    if (!best_ || fit.size() < best_->size()) best_ = std::move(fit);
    most_ = size_ - 1;
  }

  std::span<const Letter> terms_;
  std::uint64_t steps_;
  std::uint64_t spent_ = 0;
  const Budget* budget_;
  std::size_t spare_letters_;
  std::vector<std::size_t> slot_at_;    ///< Each position is a copy of this slot.
  std::vector<std::size_t> letter_in_;  ///< Each slot holds this letter, or is open.
  std::vector<Rule> rules_;
  std::size_t size_ = 0;
  std::size_t most_ = 0;
  std::optional<Fit> best_;
};

}  // namespace

bool Fit::needs_coding() const {
  return std::set(outputs.begin(), outputs.end()).size() < outputs.size() ||
         std::ranges::any_of(outputs, [](const Word& output) { return output.size() != 1; });
}

std::size_t Fit::size() const {
  const auto add = [](std::size_t sum, const Word& word) { return sum + word.size(); };
  return std::accumulate(
      images.begin(), images.end(),
      needs_coding() ? std::accumulate(outputs.begin(), outputs.end(), std::size_t{0}, add) : 0, add);
}

std::optional<Fit> fit_fixed_point(std::span<const Letter> terms, FitLimits limits, const Budget& budget) {
  FitSearch search(terms, limits, budget);
  for (std::size_t size = std::min<std::size_t>(2, limits.size);;
       size = std::min(limits.size, size + 1 + size / 6)) {
    if (auto fit = search.run(size)) return fit->size() <= limits.size ? fit : std::nullopt;
    if (size == limits.size || search.is_spent()) return std::nullopt;
  }
}

}  // namespace morphic
