#include "run_length_bwt/rauzy_induction.hpp"

#include <algorithm>
#include <array>
#include <list>
#include <utility>

namespace morphic::rlbwt {
namespace {

using Piece = IntervalExchange::Piece;

/// The pieces stand in two rows: by their ranks, and by the ranks that they lead to.
struct Rows {
  using Row = std::list<std::uint32_t>;

  std::vector<Piece> pieces;
  std::array<Row, 2> rows{};
  std::vector<std::array<Row::iterator, 2>> places{};

  /// Takes ranks off the end. Of the two pieces there, the shorter then passes through the longer.
  void trim(std::uint64_t amount) {
    std::uint32_t leader = 0;
    for (std::size_t streak = 0; amount > 0;) {
      const std::size_t other = pieces[rows[0].back()].size >= pieces[rows[1].back()].size ? 1 : 0;
      const std::uint32_t winner = rows[1 - other].back();
      streak = std::exchange(leader, winner) == winner ? streak + 1 : 0;
      if (streak > rows[0].size()) {
        amount -= skip_cycles(winner, other, amount);
        streak = 0;
        continue;
      }
      if (pieces[rows[other].back()].size > amount) split(rows[other].back(), amount);
      Piece& loser = pieces[rows[other].back()];
      pieces[winner].size -= loser.size;
      amount -= loser.size;
      loser.distance += pieces[winner].distance;
      rows[other].splice(std::next(places[winner][other]), rows[other], std::prev(rows[other].end()));
      if (pieces[winner].size == 0) remove(winner);
    }
  }

  /// The pieces behind the winner take turns. Returns how much their whole turns take off.
  std::uint64_t skip_cycles(std::uint32_t winner, std::size_t row, std::uint64_t amount) {
    const auto first = std::next(places[winner][row]);
    std::uint64_t cycle = 0;
    std::for_each(first, rows[row].end(), [&](std::uint32_t piece) { cycle += pieces[piece].size; });
    const std::uint64_t turns = std::min(pieces[winner].size - 1, amount) / cycle;
    std::for_each(first, rows[row].end(),
                  [&](std::uint32_t piece) { pieces[piece].distance += turns * pieces[winner].distance; });
    pieces[winner].size -= turns * cycle;
    return turns * cycle;
  }

  void split(std::uint32_t piece, std::uint64_t last) {
    const auto part = static_cast<std::uint32_t>(pieces.size());
    pieces[piece].size -= last;
    pieces.push_back({last, pieces[piece].distance});
    places.push_back({rows[0].insert(std::next(places[piece][0]), part),
                      rows[1].insert(std::next(places[piece][1]), part)});
  }

  void remove(std::uint32_t piece) {
    for (const std::size_t row : {0U, 1U}) rows[row].erase(places[piece][row]);
  }

  void join_neighbours() {
    for (auto piece = rows[0].begin(); std::next(piece) != rows[0].end();) {
      const std::uint32_t next = *std::next(piece);
      if (std::next(places[*piece][1]) != places[next][1] ||
          pieces[*piece].distance != pieces[next].distance) {
        ++piece;
        continue;
      }
      pieces[*piece].size += pieces[next].size;
      remove(next);
    }
  }
};

}  // namespace

IntervalExchange::IntervalExchange(const RunLengthBwt& transform) : images_(transform.runs()) {
  std::vector<std::pair<std::uint8_t, std::uint32_t>> order;
  for (std::uint32_t number = 0; number < transform.runs(); ++number)
    order.emplace_back(transform.run(number).symbol, number);
  std::ranges::sort(order);
  for (const auto& [symbol, number] : order) {
    images_[number] = static_cast<std::uint32_t>(pieces_.size());
    pieces_.push_back({transform.run(number).end - transform.run(number).start, 1});
    to_ += pieces_.back().size;
  }
}

IntervalExchange IntervalExchange::restricted(std::uint64_t from, std::uint64_t to) const {
  Rows rows{pieces_};
  rows.places.resize(pieces_.size());
  for (std::uint32_t i = 0; i < pieces_.size(); ++i) {
    rows.places[i][0] = rows.rows[0].insert(rows.rows[0].end(), i);
    rows.places[images_[i]][1] = rows.rows[1].insert(rows.rows[1].end(), images_[i]);
  }
  for (const std::uint64_t amount : {to_ - to, from - from_}) {
    rows.trim(amount);
    for (Rows::Row& row : rows.rows) row.reverse();
  }
  rows.join_neighbours();
  IntervalExchange result;
  result.from_ = from;
  result.to_ = to;
  std::vector<std::uint32_t> numbers(rows.pieces.size());
  for (const std::uint32_t piece : rows.rows[0]) {
    numbers[piece] = static_cast<std::uint32_t>(result.pieces_.size());
    result.pieces_.push_back(rows.pieces[piece]);
  }
  for (const std::uint32_t piece : rows.rows[1]) result.images_.push_back(numbers[piece]);
  return result;
}

}  // namespace morphic::rlbwt
