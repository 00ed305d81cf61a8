#include "certificates/proof_note.hpp"

#include <algorithm>
#include <set>

#include "certificates/embedded_texts.hpp"
#include "core/format.hpp"
#include "core/strings.hpp"
#include "output/latex.hpp"

namespace morphic::certificates {
namespace {

/// Longer lists and words are cut short in the note. The certificate has them whole.
constexpr std::size_t most_items = 16;
constexpr std::size_t most_runs = 40;

constexpr std::string_view preamble = R"(\documentclass[10pt]{article}
\setlength{\textwidth}{6.9in}\setlength{\oddsidemargin}{-0.3in}
\setlength{\textheight}{9.5in}\setlength{\topmargin}{-0.85in}
\setlength{\parindent}{0pt}\setlength{\parskip}{3pt}
\newcommand{\heading}[1]{\par\medskip\pagebreak[2]{\large\bfseries #1}\par\nopagebreak}
\begin{document}
\sloppy
)";

/// A long number may be broken between lines.
std::string breakable(const std::string& math) {
  std::string text;
  std::size_t digits = 0;
  for (const char c : math) {
    digits = is_digit(c) ? digits + 1 : 0;
    if (digits > 0 && digits % 30 == 0) text += "\\allowbreak\n";
    text += c;
  }
  return text;
}

std::string as_math(std::string text) {
  for (std::size_t at = 0; (at = text.find('^', at)) != std::string::npos;) {
    text.insert(std::min(text.find_first_not_of("0123456789", ++at), text.size()), "}");
    text.insert(at, "{");
  }
  if (const std::size_t at = text.find("sqrt("); at != std::string::npos)
    text.replace(text.find(')', at), 1, "}").replace(at, 5, "\\sqrt{");
  return "$" + replace_all(text, "*", "") + "$";
}

std::string constant_in_note(const Algebraic& value) {
  if (value.is_rational()) return as_math(value.closed_form());
  const std::string digits = "$" + decimal_expansion(value, 12) + "\\ldots$";
  return "the root " + digits + " of " + as_math(format_polynomial(value.minimal_polynomial(), "X")) +
         (value.field_degree() == 2 ? ", that is " + as_math(value.closed_form()) : "");
}

std::string some_of(std::vector<std::string> items, std::string_view separator) {
  if (const std::size_t count = items.size(); count > most_items) {
    items.resize(most_items);
    items.push_back(fmt::format("and {} more", count - most_items));
  }
  return fmt::format("{}", fmt::join(items, separator));
}

std::string spelled(const bispecial::Runs& word) {
  std::string text;
  for (const auto& [letter, count] : std::span(word).first(std::min(word.size(), most_runs)))
    text += fmt::format("{}{}{}", text.empty() ? "" : "\\,\\allowbreak ", letter,
                        count == 1 ? "" : "^{" + decimal(count) + "}");
  return word.empty() ? "\\varepsilon" : text + (word.size() > most_runs ? "\\cdots" : "");
}

std::string spelled(const bispecial::ExtensionType& type) {
  std::vector<std::string> pairs;
  for (const auto& [left, right] : type) pairs.push_back(fmt::format("$({},{})$", left, right));
  return some_of(pairs, " ");
}

std::string first_terms(const Terms& terms) {
  return fmt::format("${}$, \\dots{{}}",
                     fmt::join(std::span(terms).first(std::min<std::size_t>(terms.size(), 8)), "$, $"));
}

/// A built word's own letters are numbers.
std::string definition_of(const MorphicWord& word, const Json& rules) {
  if (word.has_morphism()) return latex_definition(word);
  const auto list = [](const Json& morphism) {
    std::vector<std::string> items;
    for (const auto& [letter, image] : morphism.items()) {
      std::string item = "$" + latex_letter(letter) + "\\mapsto " + (image.empty() ? "\\varepsilon" : "");
      for (const Json& name : image) item += latex_letter(name.get<std::string>()) + "\\;\\allowbreak\n";
      items.push_back(item + "$");
    }
    return some_of(items, ", ");
  };
  return fmt::format(
      "Let $\\mathbf{{x}}$ be the fixed point from the letter ${}$ of a power of {}, under the coding {}.\n"
      "These rules were built as {}; the theorem is about the rules, and the building is not checked.\n",
      latex_letter(rules["start"].get<std::string>()), list(rules["rules"]), list(rules["coding"]),
      latex_text(own_rules(word).built_as));
}

std::string rows_of(const Formula& formula) {
  std::vector<std::string> rows;
  for (const auto& [change, lengths, recurrence] : formula.rows) {
    std::string& row = rows.emplace_back(
        fmt::format("${}{}$ at ${}$", change > 0 ? "+" : "", change, fmt::join(lengths, "$, $")));
    if (!recurrence.empty())
      row += ", \\dots, which obey " + as_math(format_polynomial(bispecial::recurrence_of(recurrence), "X"));
  }
  return some_of(rows, "; ");
}

std::string compact_list(const std::vector<std::string>& clauses) {
  return "{\\setlength{\\parskip}{0pt}\n" +
         replace_all(latex_clauses(clauses), "{itemize}\n\\item",
                     "{itemize}\\setlength{\\itemsep}{0pt}\n\\item") +
         "}\n";
}

/// The theorem has the form that the checker establishes, and is then restated as a paper would put it.
std::string theorem_of(const MorphicWord& word, const Established& established) {
  const Formula& formula = established.formula.value();
  std::vector<std::string> clauses{"$p(n+1) - p(n)$ is the sum of the changes at these lengths up to $n$: " +
                                   rows_of(formula)};
  if (const auto& limits = established.limits) {
    clauses.push_back("$\\limsup p(n)/n$ is " + constant_in_note(limits->limsup));
    clauses.push_back("$\\liminf p(n)/n$ is " + constant_in_note(limits->liminf));
  }
  if (const auto& exponents = established.exponents)
    clauses.push_back("the critical exponent is " + constant_in_note(exponents->at_least));
  std::string text =
      "Let $p(n)$ count the factors of length $n$ of $\\mathbf{x}$. Then\n" + compact_list(clauses);
  if (formula.rows.size() > most_items) return text;
  return text + "\nSumming the changes gives the following, which the checker does not repeat:\n" +
         compact_list(state_theorem(word, {Measure::complexity, formula}).clauses);
}

std::string levels_of(const MorphicWord& word, const bispecial::SAdicRepresentation& s_adic) {
  std::vector<std::string> names;
  for (std::size_t letter = 0; letter < word.alphabet().size(); ++letter)
    names.push_back(fmt::format("${}$ for ${}$", letter + 1,
                                latex_letter(word.alphabet().name(static_cast<Letter>(letter)))));
  std::string text = fmt::format(
      "\\textbf{{Derived words.}} In $x_0$ we write {}. By Lemma 3, $x_k = \\theta_k(x_{{k+1}})$ and "
      "$x_{{{}}} = x_{{{}}}$, where\n\n",
      some_of(names, ", "), s_adic.size(), s_adic.cycle_start());
  std::vector<std::string> levels;
  for (std::size_t k = 0; k < s_adic.size(); ++k) {
    std::vector<std::string> rules;
    for (bispecial::Symbol letter = 0; letter < s_adic.letters(k + 1); ++letter)
      rules.push_back(fmt::format("${} \\mapsto {}$", letter, spelled(s_adic[k].return_word(letter))));
    levels.push_back(fmt::format("\\quad $e_{{{0}}} = {1}$, and $\\theta_{{{0}}}$ is {2}", k,
                                 s_adic[k].marker.letter, some_of(rules, ",\\quad\n")));
  }
  return text + some_of(levels, ";\n\n") + ".\n\n";
}

std::int64_t order_of(const bispecial::ExtensionType& type) {
  std::set<bispecial::Symbol> lefts;
  std::set<bispecial::Symbol> rights;
  std::int64_t order = 1;
  for (const auto& [left, right] : type) {
    rights.insert(right);
    if (left != 0) order += lefts.insert(left).second ? 0 : 1;
  }
  return order - std::ssize(rights);
}

std::string families_of(const Parts& parts, std::size_t regular) {
  const auto& [s_adic, images, scales, rounds, steps] = parts;
  std::vector<std::string> sporadic;
  std::vector<std::string> families;
  for (std::size_t k = 0; k < regular + rounds->levels; ++k) {
    for (const bispecial::InitialBispecial& initial : images->initial_bispecials(k)) {
      const bispecial::TypeId type = images->types(initial.extensions);
      bool is_first = true;
      for (std::size_t line = 0; line < images->descendants(k, type).size(); ++line) {
        const bispecial::ExtensionType& last = images->types[images->descendants(k, type)[line].type];
        if (order_of(last) == 0) continue;
        Terms lengths;
        for (std::size_t level = k; lengths.size() < (k < regular ? 1 : rounds->degree());
             level += rounds->levels)
          lengths.push_back(weigh(initial.word, s_adic->weights(level)) +
                            images->descendants(level, type).at(line).gain);
        if (k < regular) sporadic.push_back(fmt::format("${}$ (${:+}$)", lengths[0], order_of(last)));
        if (k < regular) continue;
        const std::string origin = fmt::format("From the factor ${}$ of $x_{{{}}}$, of type {}:\n\n",
                                               spelled(initial.word), k, spelled(initial.extensions));
        families.push_back(fmt::format("{}\\quad the type {}, the order ${:+}$ and the lengths {}",
                                       std::exchange(is_first, false) ? origin : "", spelled(last),
                                       order_of(last), first_terms(lengths)));
      }
    }
  }
  return fmt::format(
      "\\textbf{{Bispecial factors.}} Lemma 6 holds with $B = {}$, $R = {}$ and $Q =$ {}. We list only "
      "factors whose order is not $0$.\n{}\n{}\n\n",
      rounds->base, rounds->levels, as_math(format_polynomial(rounds->recurrence, "X")),
      sporadic.empty()
          ? ""
          : fmt::format("Those that descend from below $x_{{{}}}$ have these lengths and orders: {}.",
                        regular, some_of(sporadic, ", ")),
      families.empty() ? "There is no family of them."
                       : "The others form these families.\n\n" + some_of(families, "\n\n"));
}

std::string repetition_of(const Established& established) {
  const auto& [s_adic, images, scales, rounds, steps] = established.parts.value();
  std::string text = "\\textbf{The deciding repetition.} ";
  if (const auto& factor = established.exponents.value().attained)
    return text + fmt::format(
                      "The factor of length ${}$ at position ${}$ of $\\mathbf{{x}}$ has the period ${}$, "
                      "and no pair passes it.\n\n",
                      factor->length, factor->position, factor->period);
  const TightFamily& family = established.tight.at(0);
  bispecial::Runs between;
  for (bispecial::Symbol letter = 0; letter < family.pair.distance.size(); ++letter)
    append(between, {letter, family.pair.distance[letter]});
  bispecial::DescendantLengths measure(*s_adic, *scales, *steps);
  Terms periods;
  Terms lengths;
  const std::size_t first = s_adic->place(family.level);
  for (std::size_t k = first; periods.size() < 6; k += s_adic->cycle()) {
    periods.push_back(weigh(between, s_adic->weights(k)));
    lengths.push_back(periods.back() + measure.length(family.pair.border(), k));
  }
  return text + fmt::format(
                    "In $x_{{{}}}$ the factor ${}$ occurs with the extensions {}, and the word $z$ from one "
                    "start to the other has the letters ${}$.\n"
                    "From cycle to cycle this maximal pair gives factors with the periods {} and the lengths "
                    "{} Their exponents tend to the critical one, and by Lemma 14 never pass it.\n\n",
                    first, spelled(family.pair.initial->word),
                    spelled(bispecial::ExtensionType{family.pair.first, family.pair.second}),
                    spelled(between), first_terms(periods), first_terms(lengths));
}

/// Sets the first sections of docs/argument.md, whose only markup is headings, emphasis and mathematics.
std::string lemmas(std::size_t sections) {
  std::string text;
  std::size_t begun = 0;
  for (std::string_view line : lines_of(argument_page())) {
    const bool is_heading = line.starts_with("## ");
    if (is_heading && ++begun > sections) break;
    if (begun == 0) continue;
    if (is_heading) text += fmt::format("\\heading{{{}}}", std::exchange(line, "").substr(3));
    for (bool is_open = false; !line.empty(); line.remove_prefix(line.starts_with("**") ? 2 : 1)) {
      if (line[0] != '*') text += line[0];
      if (line[0] == '*')
        text += std::exchange(is_open, !is_open) ? "}" : line.starts_with("**") ? "\\textbf{" : "\\emph{";
    }
    text += '\n';
  }
  return text;
}

}  // namespace

std::string proof_note(const MorphicWord& word, const Json& rules, const Established& established) {
  std::string text = "\\heading{Theorem}\n" + definition_of(word, rules);
  if (!established.parts) {
    text += "Nothing about it is certified.\n";
  } else {
    text += theorem_of(word, established) +
            "\nThe lemmas below reduce this to finitely many exact computations. The file "
            "\\texttt{certificate.json} has their data, and\n"
            "\\texttt{python3 check.py certificate.json} carries them out. The last section shows the main "
            "data.\n\n" +
            lemmas(established.exponents ? 4
                   : established.limits  ? 3
                                         : 2) +
            "\\heading{The data of this word}\n" + levels_of(word, *established.parts->s_adic) +
            families_of(*established.parts, established.regular) +
            (established.exponents ? repetition_of(established) : "");
  }
  return std::string(preamble) + breakable(text) + "\\end{document}\n";
}

}  // namespace morphic::certificates
