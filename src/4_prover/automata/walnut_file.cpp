#include "automata/walnut_file.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "automata/subset_construction.hpp"
#include "readers/walnut_fields.hpp"

namespace morphic {
namespace {

constexpr std::size_t max_digits_in_set = 65'536;

/// The states are in the file's order, and have its numbers and outputs.
struct Parsed {
  Tracks tracks;
  std::vector<std::int64_t> names;
  std::vector<std::int64_t> outputs;
  std::vector<std::vector<Transition>> lists;
};

class FileParser {
 public:
  FileParser(const Source& source, const Budget& budget)
      : source_(source), memory_(budget.reserve(0, "the automaton's transitions")) {}

  Parsed parse(const TrackResolver& resolve) {
    const std::vector<std::string_view> lines = content_lines(source_.text);
    if (lines.empty())
      source_.fail(0, "the file is empty; it should start with a line of systems, such as msd_2");
    if (lines.size() == 1 && (lines[0] == "true" || lines[0] == "false"))
      return {{}, {0}, {lines[0] == "true" ? 1 : 0}, {{}}};
    parsed_.tracks = read_tracks(source_.part(lines[0]), resolve);
    const SymbolCode code(parsed_.tracks);
    const auto body = std::span(lines).subspan(1);
    for (const std::string_view line : body) {
      if (line.find("->") == std::string_view::npos) declare_state(line);
    }
    if (parsed_.names.empty())
      source_.part(lines[0]).fail(lines[0].size(), "no state follows; declare one with a line such as 0 1");
    for (const std::string_view line : body) {
      if (line.find("->") == std::string_view::npos) {
        parsed_.lists.emplace_back();
      } else {
        add_transitions(line, code);
      }
    }
    for (auto& list : parsed_.lists) {
      std::ranges::sort(list);
      list.erase(std::unique(list.begin(), list.end()), list.end());
    }
    return std::move(parsed_);
  }

 private:
  void declare_state(std::string_view line) {
    const auto fields = number_fields(line);
    if (fields.size() != 2 || fields[0].end() == fields[1].begin())
      source_.part(line).fail(0,
                              "expected a state and its output, as in 0 1, or a transition, as in 0 1 -> 2");
    parsed_.names.push_back(read_number<std::int64_t>(source_, fields[0], "a state's number"));
    parsed_.outputs.push_back(read_number<std::int64_t>(source_, fields[1], "an output"));
    if (!states_.emplace(parsed_.names.back(), states_.size()).second)
      source_.part(line).fail(0, "this state is declared twice");
  }

  void add_transitions(std::string_view line, const SymbolCode& code) {
    if (parsed_.lists.empty()) source_.part(line).fail(0, "this transition comes before any state");
    const std::size_t arrow = line.find("->");
    const auto inputs = number_fields(line.substr(0, arrow));
    const auto targets = split(line.substr(arrow + 2), " \t");
    if (inputs.size() != parsed_.tracks.size() || targets.empty()) {
      source_.part(line).fail(
          0, fmt::format("a transition needs {} digits, an arrow and a target", parsed_.tracks.size()));
    }
    std::vector<Symbol> symbols{0};
    for (std::size_t track = 0; track < inputs.size(); ++track) {
      const auto [first, last] = digit_range(inputs[track], parsed_.tracks[track].digits);
      memory_.resize(32 * (count_ + symbols.size() * (last - first) * targets.size()));
      std::vector<Symbol> longer;
      for (const Symbol symbol : symbols) {
        for (Symbol digit = first; digit < last; ++digit)
          longer.push_back(symbol + digit * code.stride(track));
      }
      symbols = std::move(longer);
    }
    for (const std::string_view target : targets) {
      const auto found = states_.find(read_number<std::int64_t>(source_, target, "a state's number"));
      if (found == states_.end()) source_.part(target).fail(0, "this state is never declared");
      for (const Symbol symbol : symbols) parsed_.lists.back().push_back({symbol, found->second});
      count_ += symbols.size();
    }
  }

  [[nodiscard]] std::pair<Symbol, Symbol> digit_range(std::string_view field,
                                                      const std::vector<int>& digits) const {
    if (field == "*") return {0, digits.size()};
    const int digit = read_number<int>(source_, field, "a digit or *");
    const auto found = std::ranges::lower_bound(digits, digit);
    if (found == digits.end() || *found != digit)
      source_.part(field).fail(0, fmt::format("{} is not a digit of this track", digit));
    return {found - digits.begin(), found - digits.begin() + 1};
  }

  Source source_;
  Budget::Reservation memory_;
  Parsed parsed_;
  std::map<std::int64_t, State> states_;
  std::uint64_t count_ = 0;
};

std::string write_states(const Automaton& automaton, const std::function<std::int64_t(Label)>& output) {
  std::string text;
  for (const Track& track : automaton.tracks) {
    text.append(text.empty() ? "" : " ")
        .append(track.is_number() ? track.system : fmt::format("{{{}}}", fmt::join(track.digits, ", ")));
  }
  text += '\n';
  const SymbolCode code(automaton.tracks);
  for (State state = 0; state < automaton.size(); ++state) {
    fmt::format_to(std::back_inserter(text), "\n{} {}\n", state, output(automaton.labels[state]));
    for (const auto [symbol, target] : automaton.from(state)) {
      fmt::format_to(std::back_inserter(text), "{} -> {}\n",
                     format_symbol(automaton.tracks, code, symbol, " "), target);
    }
  }
  return text;
}

}  // namespace

Tracks read_tracks(const Source& source, const TrackResolver& resolve) {
  Tracks tracks;
  for (std::string_view rest = trim(source.text); !rest.empty(); rest = trim(rest)) {
    if (tracks.size() == max_tracks)
      throw LimitError(
          source.part(rest).describe(0, fmt::format("there may be at most {} tracks", max_tracks)));
    if (rest[0] != '{') {
      const std::string_view name = rest.substr(0, rest.find_first_of(" \t\n\v\f\r{"));
      try {
        tracks.push_back(resolve(name));
      } catch (const InputError& error) {
        source.part(name).fail(0, error.what());
      }
      rest.remove_prefix(name.size());
      continue;
    }
    const std::size_t end = rest.find('}');
    if (end == std::string_view::npos) source.part(rest).fail(0, "this '{' is never closed");
    std::vector<int> digits;
    for (const std::string_view field : split(rest.substr(1, end - 1), ","))
      digits.push_back(read_number<int>(source, field, "a digit"));
    std::ranges::sort(digits);
    digits.erase(std::unique(digits.begin(), digits.end()), digits.end());
    if (digits.empty() || digits.size() > max_digits_in_set)
      source.part(rest).fail(0, fmt::format("a set needs from 1 to {} digits", max_digits_in_set));
    tracks.push_back({std::move(digits)});
    rest.remove_prefix(end + 1);
  }
  return tracks;
}

Automaton read_predicate(const Source& source, const TrackResolver& resolve, const Budget& budget) {
  Parsed parsed = FileParser(source, budget).parse(resolve);
  std::vector<Label> labels;
  labels.reserve(parsed.outputs.size());
  for (const std::int64_t output : parsed.outputs) labels.push_back(output != 0 ? 1 : 0);
  return determinize({from_lists(std::move(parsed.tracks), labels, parsed.lists), {0}}, budget);
}

Dfao read_dfao(const Source& source, const TrackResolver& resolve, const Budget& budget,
               std::vector<std::int64_t>* names) {
  Parsed parsed = FileParser(source, budget).parse(resolve);
  Dfao dfao;
  std::vector<Label> labels;
  for (std::size_t state = 0; state < parsed.lists.size(); ++state) {
    labels.push_back(dfao.label_for(parsed.outputs[state]));
    if (names == nullptr && std::ranges::adjacent_find(parsed.lists[state], {}, &Transition::symbol) !=
                                parsed.lists[state].end()) {
      throw InputError(fmt::format(
          "{}: state {} has two transitions on one symbol, which an automaton with output cannot have",
          source.name, parsed.names[state]));
    }
  }
  dfao.automaton = from_lists(std::move(parsed.tracks), labels, parsed.lists);
  if (names != nullptr) *names = std::move(parsed.names);
  return dfao;
}

std::string write_walnut(const Automaton& predicate) {
  if (predicate.tracks.empty()) return predicate.is_empty() ? "false" : "true";
  return write_states(predicate, [](Label label) { return label != 0 ? 1 : 0; });
}

std::string write_walnut(const Dfao& dfao) {
  return write_states(dfao.automaton, [&](Label label) { return dfao.output(label); });
}

std::string format_symbol(const Tracks& tracks, const SymbolCode& code, Symbol symbol,
                          std::string_view separator) {
  std::string text;
  for (std::size_t track = 0; track < tracks.size(); ++track) {
    text.append(track > 0 ? separator : "")
        .append(std::to_string(tracks[track].digits[code.digit(symbol, track)]));
  }
  return text;
}

}  // namespace morphic
