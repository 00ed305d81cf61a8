#include "commands/command.hpp"
#include "core/format.hpp"
#include "measures/power_pattern.hpp"
#include "morphisms/normal_form.hpp"

namespace morphic {
namespace {

using NamedWeights = std::map<std::string, std::vector<Integer>>;

/// The text is like `a=1,b=-2` or `a=(1,0),b=(0,1)`, and an arrow may stand for the equals sign.
NamedWeights read_weights(const std::string& typed) {
  const std::string text = replace_all(typed, "->", "=");
  NamedWeights weights;
  for (std::string_view rest = trim(text); !rest.empty() || weights.empty();) {
    const std::size_t sign = std::min(rest.find('=', 1), rest.size());
    const std::string letter(trim(rest.substr(0, sign)));
    rest = trim(rest.substr(std::min(sign + 1, rest.size())));
    const bool is_vector = rest.starts_with('(') || rest.starts_with('[');
    const std::size_t end =
        is_vector ? rest.find_first_of(")]") : std::min(rest.find_first_of(",; "), rest.size());
    const auto entries = split(rest.substr(0, end), "([,; ");
    if (entries.empty() || end == std::string_view::npos)
      throw InputError("write each letter's weight, as in 'a=0,b=1,c=3' or 'a=(1,0),b=(0,1)'");
    if (weights.contains(letter))
      throw InputError(fmt::format("the letter {} has two weights", quote(letter)));
    for (const std::string_view entry : entries) weights[letter].push_back(parse_integer(entry));
    rest.remove_prefix(std::min(rest.find_first_not_of(",; ", end + (is_vector ? 1 : 0)), rest.size()));
  }
  return weights;
}

/// Only the letters that occur need a weight, and other weights do no harm, so one list serves a whole
/// survey.
std::vector<std::vector<Integer>> weights_of(const Subject& subject, const NamedWeights& named) {
  const Alphabet& alphabet = subject.alphabet();
  std::vector<bool> occurs(alphabet.size(), !subject.word());
  if (subject.word()) {
    const NormalForm& form = normal_form(*subject.word());
    const std::vector<bool> nodes = occurring_nodes(form);
    for (std::size_t node = 0; node < nodes.size(); ++node) {
      for (const Letter letter : form.output[node]) occurs[letter] = occurs[letter] || nodes[node];
    }
  }
  std::vector<std::vector<Integer>> weights;
  for (std::size_t letter = 0; letter < alphabet.size(); ++letter) {
    const std::string& name = alphabet.name(static_cast<Letter>(letter));
    if (!occurs[letter]) {
      weights.emplace_back(named.empty() ? 1 : named.begin()->second.size());
    } else if (named.empty() ? is_integer(name) : named.contains(name)) {
      weights.push_back(named.empty() ? std::vector{parse_integer(name)} : named.at(name));
    } else {
      throw InputError(
          fmt::format("the letter {} has no weight; give weights as in 'a=0,b=1,c=3'", quote(name)));
    }
  }
  return weights;
}

PowerPattern read_pattern(const Arguments& arguments) {
  if (!arguments.has("--power"))
    throw InputError(
        fmt::format("give the exponent with {}, such as 2, 7/3 or 7/3+", arguments.spelled("--power")));
  for (const char* option : {"--abelian", "--k"}) {
    arguments.forbid_together(option, "--additive");
    arguments.forbid_together(option, "--weights");
  }
  PowerPattern pattern{.k = saturate(arguments.natural("--k").value_or(1)),
                       .min_period = arguments.natural("--min-period").value_or(1)};
  if (arguments.has("--abelian") || arguments.has("--k")) pattern.kind = PowerPattern::Kind::abelian;
  if (arguments.has("--additive") || arguments.has("--weights")) pattern.kind = PowerPattern::Kind::additive;
  std::string exponent(trim(arguments.text("--power")));
  pattern.exceeds = exponent.ends_with('+');
  exponent.erase(exponent.find_last_not_of("+^ ") + 1);
  if (exponent.starts_with('(') && exponent.ends_with(')'))
    exponent = exponent.substr(1, exponent.size() - 2);
  arguments.reading("--power", [&] { pattern.exponent = parse_fraction(exponent); });
  check_pattern(pattern);
  arguments.forbid_together("--least", "--list");
  if (arguments.has("--least") &&
      (pattern.exceeds || pattern.exponent.numerator % pattern.exponent.denominator != 0))
    throw InputError(
        fmt::format("{} tries whole exponents, so the power must be one", arguments.spelled("--least")));
  return pattern;
}

std::vector<Column> avoidance_columns(const Arguments& arguments) {
  std::vector<Column> columns{{"avoids"},
                              {"position", Column::Kind::integer},
                              {"period", Column::Kind::integer},
                              {"distinct", Column::Kind::integer},
                              {"status"}};
  if (arguments.has("--least")) columns.push_back({"power", Column::Kind::number});
  return columns;
}

void list_powers(Request& request, const Avoidance& found) {
  const bool is_whole = found.count == Avoidance::Count::finite;
  if (!found.avoids && !found.first)
    throw LimitError("the word has such powers, but the first lies out of reach");
  if (!is_whole && !found.avoids)
    request.note(fmt::format("{}, so only the first are listed", found.count == Avoidance::Count::infinite
                                                                     ? "the powers are infinitely many"
                                                                     : "there may be more powers"));
  const Integer end =
      found.distinct.empty() ? 1 : found.distinct.back().position + found.distinct.back().length;
  FactorSpeller spell(request.subject->text(end, request.budget()), read_spelling(request), request.budget());
  TableWriter writer = request.output.open(
      {{"factor"}, {"position", Column::Kind::integer}, {"period", Column::Kind::integer}, {"status"}});
  for (const auto& [position, period, length] : found.distinct)
    writer.row({spell(position, length), decimal(position), decimal(period),
                text_of(is_whole ? found.status : Status::observed)});
  writer.finish();
  request.note_abbreviations(spell);
}

void write_avoidance(Request& request, PowerPattern pattern, const NamedWeights& weights) {
  if (pattern.kind == PowerPattern::Kind::additive) pattern.weights = weights_of(*request.subject, weights);
  const Fraction last = pattern.exponent;
  if (request.has("--least")) pattern.exponent = {2, 1};
  Avoidance found;
  for (;; ++pattern.exponent.numerator) {
    found = find_powers(*request.subject, pattern,
                        {!request.is_surveyed && pattern.exponent == last, request.budget()});
    if (found.avoids || pattern.exponent == last) break;
  }
  if (!found.note.empty()) request.note(found.note);
  if (request.has("--list")) return list_powers(request, found);
  std::vector<std::string> cells{
      found.avoids ? "yes" : "no", found.first ? decimal(found.first->position) : "",
      found.first ? decimal(found.first->period) : "", found.count == Avoidance::Count::infinite ? "inf" : "",
      text_of(found.status)};
  if (found.count == Avoidance::Count::finite) cells[3] = std::to_string(found.distinct.size());
  if (request.has("--least")) cells.push_back(to_string(pattern.exponent));
  TableWriter writer = request.output.open(avoidance_columns(request));
  writer.row(cells);
  writer.finish();
}

Job prepare_avoidance(const Arguments& arguments, const Length& /*length*/) {
  NamedWeights weights;
  if (arguments.has("--weights"))
    arguments.reading("--weights", [&] { weights = read_weights(arguments.text("--weights")); });
  return [weights, pattern = read_pattern(arguments)](Request& request) {
    write_avoidance(request, pattern, weights);
  };
}

std::vector<Column> surveyed_avoidance(const Arguments& arguments) {
  if (arguments.has("--list"))
    throw OptionError("a survey has one row for each word, and so no list", "--list");
  return avoidance_columns(arguments);
}

}  // namespace

Command avoids_command() {
  return {
      .name = "avoids",
      .summary = "Decide whether the word avoids ordinary, abelian or additive powers",
      .examples =
          {"morphic avoids thue-morse --power 2+", "morphic avoids '0->011,1->0001' --power 4 --abelian",
           "morphic avoids '0->03,1->43,3->1,4->01' --power 3 --additive",
           "morphic avoids 'a->abc,b->ac,c->b | code a->01001110001101,b->0011,c->000111' --power 2 --list"},
      .options =
          {{"--power", "E",
            "The exponent: 2 for squares, 3 for cubes. For ordinary powers also 7/3, or 7/3+ for all above."},
           {"--abelian", "", "The blocks of a power need only be permutations of each other."},
           {"--k", "K", "They must hold each word of up to K letters equally often. Default: 1."},
           {"--additive", "", "The blocks need only have the same length and the same sum."},
           {"--weights", "LIST",
            "What each letter adds to that sum: a=0,b=1 or a=(1,0),b=(0,1). Default: its value."},
           {"--min-period", "P", "Leave out the powers whose blocks have fewer than P letters."},
           {"--least", "", "Try the exponents from 2 to E, and stop at the first that is avoided."},
           {"--list", "", "List the different powers, each where it first occurs."},
           whole_option()},
      .prepare = prepare_avoidance,
      .survey_columns = surveyed_avoidance};
}

}  // namespace morphic
