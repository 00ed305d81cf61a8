// The command ost makes an Ostrowski system. split and rsplit go between a system and its negative base.

#include "core/format.hpp"
#include "numeration/adder.hpp"
#include "numeration/linear_constraints.hpp"
#include "numeration/ostrowski.hpp"
#include "walnut_scripts/command_table.hpp"

namespace morphic {
namespace {

/// split moves each track with a sign from the negative base to the natural numbers, and rsplit moves it
/// back.
void run_split(Call& call) {
  call.require(3, SIZE_MAX);
  const bool to_negative = call.command.name == "rsplit";
  const std::size_t operand_field = to_negative ? call.fields.size() - 1 : 1;
  const std::size_t first_sign = to_negative ? 1 : 2;
  const Budget& budget = call.budget();
  NamedSystems& systems = call.library.systems();
  Operand operand = call.operand(operand_field);
  const std::size_t count = operand.automaton.tracks.size();
  if (call.fields.size() != count + 2)
    throw InputError(fmt::format("{} has {} tracks, and each needs one of [+], [-] and []",
                                 quote(call.fields[operand_field]), count));
  const auto old = static_cast<Variable>(count);
  const Variable negated = old + 1;
  bool has_sign = false;
  for (Variable track = 0; track < count; ++track) {
    const std::string sign = replace_all(std::string(call.fields[first_sign + track]), " ", "");
    if (sign == "[]") continue;
    Tracks& tracks = operand.automaton.tracks;
    if ((sign != "[+]" && sign != "[-]") || !tracks[track].is_number())
      throw InputError("a track in a numeration system takes [+] or [-], and any track []");
    has_sign = true;
    const Automaton change = systems.base_change(tracks[track].system);
    const Variable positive = to_negative ? old : track;
    const Variable negative = to_negative ? track : old;
    Relation link = on_variables(change, {positive, sign == "[+]" ? negative : negated}, budget);
    if (sign == "[-]") {
      const Relation opposite = solutions_of(
          {systems.get(change.tracks[1].system), {{{negative, 1}, {negated, 1}}}, Constraint::Kind::zero},
          budget);
      link = exists(intersect(link, opposite, budget), {negated}, budget);
    }
    tracks[track] = change.tracks[to_negative ? 0 : 1];
    Variables variables = by_position(operand.automaton).variables;
    variables[track] = old;
    operand.automaton =
        exists(intersect(on_variables(close_padding(operand.automaton, budget), variables, budget), link,
                         budget),
               {old}, budget)
            .automaton;
  }
  if (!has_sign) throw InputError("at least one track needs a sign, [+] or [-]");
  call.keep(totalized(std::move(operand), budget));
}

std::vector<int> read_quotients(const Call& call, std::size_t field) {
  constexpr int greatest = 30;
  const std::string_view list = call.fields[field];
  if (!list.starts_with('[') || !list.ends_with(']')) call.fail_usage();
  std::vector<int> quotients;
  for (const std::string_view item : split(list, "[] ,\t\n")) {
    if (!is_natural(item)) call.fail_usage();
    if (parse_integer(item) > greatest)
      throw LimitError(fmt::format("a partial quotient may be at most {}", greatest));
    const int quotient = parse_integer(item).convert_to<int>();
    if (quotient == 0 && (field != 1 || !quotients.empty()))
      call.source.part(item).fail(0, "a partial quotient is 1 or more; only the integer part is 0");
    if (quotient != 0) quotients.push_back(quotient);
  }
  return quotients;
}

void run_ost(Call& call) {
  constexpr std::size_t most_quotients = 50;
  call.require(3, 3);
  const Budget& budget = call.budget();
  const std::string name = "msd_" + call.result.name;
  if (!is_proper_name(call.result.name) || call.result.name.starts_with("neg_"))
    throw InputError("a new system's name starts with a letter, and not with neg_");
  const std::vector<int> period = read_quotients(call, 2);
  Places places{read_quotients(call, 1), period.size(), 1};
  if (period.empty()) throw InputError("the period needs a partial quotient");
  if (places.factors.size() + period.size() > most_quotients)
    throw LimitError(fmt::format("there may be at most {} partial quotients", most_quotients));
  // A first quotient 1 would give a last digit that is always 0, so it is taken into the next one.
  for (bool is_last = false; !is_last;
       places.factors.insert(places.factors.end(), period.begin(), period.end()))
    is_last = places.factors.size() >= 2;
  if (places.factors[0] == 1) ++*places.factors.erase(places.factors.begin());

  const auto adder = [places](const System& self, const Budget& later) {
    const std::vector<int>& digits = self.track().digits;
    return zero_sums(places, {{digits, 1}, {digits, 1}, {digits, -1}}, later);
  };
  const auto system = std::make_shared<System>(name, ostrowski_words(places, budget), adder, budget);
  if (const auto failure = check_adder(*system, system->adder(budget), budget))
    throw InputError(
        fmt::format("no adder was found for {}: the candidate fails the condition that {}", name, *failure));

  call.library.systems().add_new(system);

  Operand shown{{system->adder(budget), {1}}, false};
  shown.automaton.tracks.assign(3, Track{system->track().digits});
  call.show(shown);
  call.result.other_files = [files = system_files(*system, budget)] { return files; };
}

}  // namespace

WalnutCommands system_commands() {
  const std::vector either{Library::Kind::predicate, Library::Kind::word};
  return {{"split", "NEW OLD[+][-][]", either, run_split},
          {"rsplit", "NEW[+][-][] OLD", either, run_split},
          {"ost", "NAME [0 3 1] [1 2]", {}, run_ost}};
}

}  // namespace morphic
