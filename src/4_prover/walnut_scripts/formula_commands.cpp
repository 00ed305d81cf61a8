// The commands eval, def, reg and macro define a name by a quoted text.
#include <algorithm>

#include "automata/regular_expression.hpp"
#include "automata/solution_counts.hpp"
#include "core/format.hpp"
#include "first_order_logic/witness.hpp"
#include "walnut_scripts/command_table.hpp"
#include "walnut_scripts/matrix_files.hpp"

namespace morphic {
namespace {

/// Returns the tracks of the variables that follow the result's name.
std::vector<std::size_t> counted_by(const Call& call, const std::vector<std::string>& names) {
  std::vector<std::size_t> tracks;
  for (std::size_t i = 1; i < call.fields.size(); ++i) {
    const Source place = call.source.part(call.fields[i]);
    const auto track = static_cast<std::size_t>(std::ranges::find(names, call.fields[i]) - names.begin());
    if (track == names.size())
      place.fail(0, quote(call.fields[i]) + " asks for matrices, but is not a free variable of the formula");
    if (std::ranges::count(tracks, track) > 0) place.fail(0, quote(call.fields[i]) + " is listed twice");
    tracks.push_back(track);
  }
  return tracks;
}

/// M_i_n_0_1 is for the digit 0 of i and 1 of n.
std::vector<std::string> matrix_names(const NamedRelation& relation, const std::vector<std::size_t>& by) {
  std::vector<std::string> names{"M"};
  for (const std::size_t track : by) names[0] += "_" + relation.names[track];
  for (const std::size_t track : by) {
    for (const std::string& start : std::exchange(names, {})) {
      for (const int digit : relation.automaton.tracks[track].digits)
        names.push_back(fmt::format("{}_{}{}", start, digit < 0 ? "m" : "", std::abs(digit)));
    }
  }
  return names;
}

std::map<std::string, std::string> count_files(const std::string& name, const NamedRelation& relation,
                                               const std::vector<std::size_t>& by,
                                               const Prover::Options& options) {
  const SolutionCounts counts(relation.automaton, by, options.budget);
  LinearRepresentation representation = counts.representation();
  if (options.minimal_matrices) representation = minimized(representation, options.budget);
  const std::size_t rank = representation.initial.size();
  if (Integer(rank) * rank * representation.matrices.size() > most_matrix_entries) {
    options.warn(
        fmt::format("the matrices of {} are not written, since {} of rank {} have over {} entries; try "
                    "--minimal, or `morphic count`",
                    name, representation.matrices.size(), rank, format_count(most_matrix_entries)));
    return {};
  }
  const Tracks& tracks = relation.automaton.tracks;
  std::vector<std::string> remarks{
      fmt::format("A {}linear representation of rank {}. The number of solutions is v times the matrices of "
                  "the digits times w.",
                  options.minimal_matrices ? "minimal " : "", rank)};
  remarks.push_back(
      can_pad(tracks)
          ? fmt::format(
                "The {} significant digit comes first. Padding is allowed for, so no zeros need be added.",
                tracks[0].is_lsd() ? "least" : "most")
          : "The tracks are not all numbers read in one direction, so only solutions of the same length "
            "count.");
  if (counts.has_infinite_counts()) {
    remarks.emplace_back("Some counts are infinite, and there the product means nothing.");
    options.warn(fmt::format(
        "some counts of {} are infinite, which its matrices cannot show; `morphic count` does", name));
  }
  std::map<std::string, std::string> files;
  for (auto& [ending, text] : matrix_files(representation, matrix_names(relation, by), remarks))
    files[fmt::format("{}.{}", name, ending)] = std::move(text);
  return files;
}

void run_eval(Call& call) {
  Compiled compiled =
      compile_formula(call.source.part(*call.command.quoted), call.library, call.options.warn);
  const std::vector<std::string>& names = compiled.result.names;
  if (call.fields.size() > 1) {
    const NamedRelation relation = on_all_variables(compiled, call.budget());
    call.result.other_files = [name = call.result.name, relation, by = counted_by(call, relation.names),
                               options = call.options] { return count_files(name, relation, by, options); };
  }
  if (compiled.deciding_values) call.result.detail = least_solution(*compiled.deciding_values, call.library);
  if (!names.empty()) call.result.detail = first_solutions(compiled.result, call.library);
  call.keep(std::move(compiled.result.automaton), compiled.parts);
}

void run_reg(Call& call) {
  const Source header = call.between(1, call.fields.size());
  const Tracks tracks = read_tracks(header, call.library.systems().resolver());
  if (tracks.empty())
    header.fail(0, R"(reg needs a system or a set of digits for each track, as in: reg r msd_2 "10*";)");
  call.keep(compile_regex(call.source.part(*call.command.quoted), tracks, call.options.warn, call.budget()));
}

void run_macro(Call& call) {
  call.require(1, 1);
  call.library.define_text(Library::Kind::macro, call.result.name, std::string(*call.command.quoted));
}

}  // namespace

WalnutCommands formula_commands() {
  return {{"eval", R"(NAME VARIABLE... "FORMULA")", {Library::Kind::predicate}, run_eval},
          {"def", R"(NAME VARIABLE... "FORMULA")", {Library::Kind::predicate}, run_eval},
          {"reg", R"(NAME TRACK... "REGEX")", {Library::Kind::predicate}, run_reg},
          {"macro", R"(NAME "...")", {Library::Kind::macro}, run_macro, false}};
}

}  // namespace morphic
