// The commands that define by a text.
#include <algorithm>

#include "automata/regex.hpp"
#include "logic/witness.hpp"
#include "script/verb.hpp"

namespace morphic {
namespace {

void run_eval(Call& call) {
  Compiled compiled =
      compile_formula(call.source.part(*call.command.quoted), call.library, call.options.warn);
  const std::vector<std::string>& names = compiled.result.names;
  for (std::size_t i = 1; i < call.fields.size(); ++i) {
    if (std::ranges::find(names, call.fields[i]) == names.end())
      call.source.part(call.fields[i])
          .fail(0, quote(call.fields[i]) + " asks for matrices, but is not a free variable of the formula");
  }
  if (call.fields.size() > 1) call.warn("Walnut's matrices are not produced; only the automaton is");
  if (compiled.deciding_values) call.result.detail = least_solution(*compiled.deciding_values, call.library);
  if (!names.empty()) call.result.detail = first_solutions(compiled.result, call.library);
  call.keep(std::move(compiled.result.automaton));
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

Verbs formula_verbs() {
  return {{"eval", R"(NAME VARIABLE... "FORMULA")", {Library::Kind::predicate}, run_eval},
          {"def", R"(NAME VARIABLE... "FORMULA")", {Library::Kind::predicate}, run_eval},
          {"reg", R"(NAME TRACK... "REGEX")", {Library::Kind::predicate}, run_reg},
          {"macro", R"(NAME "...")", {Library::Kind::macro}, run_macro, false}};
}

}  // namespace morphic
