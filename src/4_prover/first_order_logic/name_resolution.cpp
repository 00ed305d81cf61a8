#include "first_order_logic/name_resolution.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <set>

namespace morphic {
namespace {

constexpr const char* arithmetic_reader = "the arithmetic here";

void collect_free_names(const Expr& node, std::set<std::string>& names) {
  if (node.op == Op::variable) names.insert(node.name);
  std::set<std::string> inner;
  for (const Expr& argument : node.arguments)
    collect_free_names(argument, node.bound.empty() ? names : inner);
  for (const Expr& bound : node.bound) inner.erase(bound.name);
  names.merge(inner);
}

std::set<std::string> free_names(const Expr& node) {
  std::set<std::string> names;
  collect_free_names(node, names);
  return names;
}

std::string describe(const Track& track) {
  return track.is_number() ? track.system : fmt::format("{{{}}}", fmt::join(track.digits, ","));
}

/// `padded` gives a number the greatest label of its paddings. Tells whether that is not also the least.
bool padding_changes_labels(Automaton automaton, const Automaton& padded, const Budget& budget) {
  const Label top = *std::ranges::max_element(automaton.labels) + 1;
  const auto flip = [&](Automaton& flipped) {
    for (Label& label : flipped.labels) label = label == 0 ? 0 : top - label;
  };
  flip(automaton);
  Automaton least = close_padding(automaton, budget);
  flip(least);
  return !same_language(least, padded);
}

class Resolver {
 public:
  Resolver(const Source& source, Library& library, const Warn& warn)
      : source_(source), library_(&library), warn_(&warn) {}

  Resolution run(const Expr& formula) {
    for (const std::string& name : free_names(formula)) scope_[name] = add_variable(name);
    result_.free_count = result_.variables.size();
    visit_formula(formula);
    Tracks tracks;
    for (const auto& variable : result_.variables) tracks.push_back(variable.track.value_or(Track{}));
    if (!tracks.empty() && !can_pad(tracks)) result_.numeric = false;
    for (const Expr* node : used_) allow_padding(*node);
    if (result_.depends_on_padding)
      result_.numeric = result_.numeric && !tracks[0].is_lsd() && find_numeric_parts(formula);
    if (result_.numeric || conflicts_ > 0 || !std::ranges::all_of(tracks, &Track::is_number) ||
        can_pad(tracks))
      return std::move(result_);
    (*warn_)(
        source_.describe(0,
                         "this formula mixes msd and lsd numbers, which cannot be padded to a common length; "
                         "it is evaluated on strings of digits, and may miss solutions"));
    return std::move(result_);
  }

 private:
  /// A track that is only a set of digits is in the system of its argument.
  void allow_padding(const Expr& node) {
    auto& callee = result_.callees.at(&node);
    Tracks tracks = callee->tracks;
    for (std::size_t i = 0; i < tracks.size(); ++i) {
      const auto& info = result_.variables[result_.passed_for.at(&node.arguments[i])];
      if (!tracks[i].is_number() && !info.conflicting) tracks[i] = *info.track;
    }
    if (std::ranges::all_of(callee->tracks, &Track::is_number) && can_pad(tracks) && !tracks[0].is_lsd() &&
        callee->next(0, 0) == 0)
      return;
    Automaton typed = *callee;
    typed.tracks = std::move(tracks);
    Automaton padded = close_padding(typed, library_->budget());
    const bool changes = node.op == Op::word && !same_language(padded, typed) &&
                         padding_changes_labels(typed, padded, library_->budget());
    callee = std::make_shared<Automaton>(std::move(changes ? typed : padded));
    if (changes) padded_words_.insert(&node);
    if (!changes || std::exchange(result_.depends_on_padding, true)) return;
    (*warn_)(source_.describe(
        node.offset,
        fmt::format("the output of {} changes when its index is padded with zeros, so it is no function of a "
                    "number; the formula is evaluated on strings of digits, as Walnut does",
                    quote(node.name))));
  }

  /// Tells whether the node speaks of numbers, whatever their padding.
  bool find_numeric_parts(const Expr& node) {
    std::vector<const Expr*> words;
    if (node.is_comparison()) collect_words(node, words);
    const auto computes_index = [](const Expr* word) {
      return std::ranges::any_of(
          word->arguments, [](const Expr& index) { return index.op != Op::variable && !index.is_formula(); });
    };
    bool is_padded = false;
    if (std::ranges::any_of(words, computes_index)) {
      for (const Expr* word : words) is_padded = padded_words_.erase(word) > 0 || is_padded;
    }
    bool is_numeric = !padded_words_.contains(&node);
    for (const Expr& argument : node.arguments) is_numeric = find_numeric_parts(argument) && is_numeric;
    if (is_numeric && is_padded) result_.at_some_padding[&node];
    if (is_numeric && node.is_formula()) result_.numeric_parts.insert(&node);
    return is_numeric;
  }

  Variable add_variable(const std::string& name) {
    result_.variables.push_back({name});
    return static_cast<Variable>(result_.variables.size() - 1);
  }

  Track track_at(const Expr& node) {
    return at_node(source_, node, [&] { return library_->systems().get(node.system)->track(); });
  }

  /// Naming a system helps only where the formula names none, and its arithmetic is one side of the clash.
  [[nodiscard]] std::string advice(Variable variable, const Track& known, const Track& track,
                                   bool by_arithmetic) const {
    const Track& fixed = by_arithmetic ? known : track;
    if (source_.text.find('?') == std::string_view::npos && fixed.is_number() && fixed.system != "msd_2" &&
        by_arithmetic != typed_by_arithmetic_.contains(variable))
      return "Start the formula with the system that is meant, such as ?" + fixed.system;
    return "Keep it to one system: a word or an automaton stays in the one it was defined in, and --word "
           "NAME=RULES gives a morphism's word its own";
  }

  /// Notes that `reader` reads the variable on this track.
  void meet(Variable variable, const Track& track, const Expr& place, const std::string& reader) {
    auto& [name, known, conflicting] = result_.variables[variable];
    const bool by_arithmetic = reader == arithmetic_reader;
    if (by_arithmetic && (!known || (!known->is_number() && known->digits == track.digits)))
      typed_by_arithmetic_.insert(variable);
    if (!known) known = track;
    const std::string subject = name.empty() ? "this value" : quote(name);
    if (known->digits != track.digits) {
      source_.fail(place.offset, fmt::format("{} is in {}, but {} reads {}, which has other digits. {}",
                                             subject, describe(*known), reader, describe(track),
                                             advice(variable, *known, track, by_arithmetic)));
    }
    if (!known->is_number()) known = track;
    if (!track.is_number() || known->system == track.system) return;
    result_.numeric = false;
    conflicting = true;
    if (conflicts_++ > 0) return;
    (*warn_)(source_.describe(
        place.offset,
        fmt::format("{} is in {}, but {} reads it in {}: the two share a string of digits, not a number. {}",
                    subject, known->system, reader, track.system,
                    advice(variable, *known, track, by_arithmetic))));
  }

  void visit_formula(const Expr& node) {
    if (node.is_comparison()) {
      for (const Expr& side : node.arguments) visit_term(side, node);
    } else if (node.op == Op::call) {
      const auto predicate = result_.callees[&node] =
          at_node(source_, node, [&] { return library_->predicate(node.name); });
      visit_arguments(node, predicate->tracks, "$" + node.name);
    } else if (!node.bound.empty()) {
      visit_quantifier(node);
    } else {
      reversals_ += node.op == Op::reversal ? 1 : 0;
      for (const Expr& argument : node.arguments) visit_formula(argument);
      reversals_ -= node.op == Op::reversal ? 1 : 0;
      if (node.op == Op::reversal) result_.numeric = false;
    }
  }

  void visit_quantifier(const Expr& node) {
    const std::set<std::string> used = free_names(node.arguments[0]);
    const std::map<std::string, Variable> outer = scope_;
    std::set<std::string> listed;
    for (const Expr& bound : node.bound) {
      if (!used.contains(bound.name)) {
        source_.fail(bound.offset,
                     quote(bound.name) +
                         " is quantified, but does not occur in what follows; lists need commas, as in Ex,y");
      }
      if (listed.insert(bound.name).second) scope_[bound.name] = add_variable(bound.name);
      result_.variable_of[&bound] = scope_[bound.name];
    }
    visit_formula(node.arguments[0]);
    scope_ = outer;
  }

  /// `owner` is the comparison, or the top of the argument, whose system the whole term is computed in.
  void visit_term(const Expr& node, const Expr& owner) {
    if (node.op == Op::variable) {
      read(result_.variable_of[&node] = scope_.at(node.name), track_at(owner), node, arithmetic_reader);
    } else if (node.op == Op::word) {
      const auto word = result_.words[&node] =
          at_node(source_, node, [&] { return library_->word(node.name); });
      result_.callees[&node] = {word, &word->automaton};
      visit_arguments(node, word->automaton.tracks, "the word " + node.name);
    } else if (!node.arguments.empty()) {
      if (track_at(node).system != track_at(owner).system) {
        source_.fail(
            node.offset,
            "one expression cannot be computed in two numeration systems; give it a variable of its own");
      }
      if (node.op == Op::divide)
        meet(result_.variable_of[&node] = add_variable(""), track_at(owner), node, arithmetic_reader);
      for (const Expr& argument : node.arguments) visit_term(argument, owner);
    } else {
      static_cast<void>(track_at(owner));
    }
  }

  /// Calls meet(), with the track turned round under an odd number of reversals.
  void read(Variable variable, const Track& track, const Expr& place, const std::string& reader) {
    meet(variable,
         reversals_ % 2 == 1 && !result_.variables[variable].name.empty() ? reverse(track, library_->budget())
                                                                          : track,
         place, reader);
  }

  void visit_arguments(const Expr& node, const Tracks& tracks, const std::string& reader) {
    used_.push_back(&node);
    if (node.arguments.size() != tracks.size()) {
      source_.fail(node.offset,
                   fmt::format("{} takes {} {}, not {}", reader, tracks.size(),
                               tracks.size() == 1 ? "argument" : "arguments", node.arguments.size()));
    }
    for (std::size_t i = 0; i < tracks.size(); ++i) {
      const Expr& argument = node.arguments[i];
      Variable passed = 0;
      if (argument.op == Op::variable) {
        passed = scope_.at(argument.name);
      } else if (argument.is_formula()) {
        const std::set<std::string> names = free_names(argument);
        if (names.size() != 1)
          source_.fail(argument.offset,
                       "a statement can be an argument only if it has exactly one free variable");
        visit_formula(argument);
        passed = scope_.at(*names.begin());
      } else {
        visit_term(argument, argument);
        passed = add_variable("");
        meet(passed, track_at(argument), argument, arithmetic_reader);
      }
      read(result_.passed_for[&argument] = passed, tracks[i], argument, reader);
    }
  }

  Source source_;
  Library* library_;
  const Warn* warn_;
  Resolution result_;
  std::map<std::string, Variable> scope_;
  std::set<Variable> typed_by_arithmetic_;
  std::vector<const Expr*> used_;       ///< The calls and words are in the order of the text.
  std::set<const Expr*> padded_words_;  ///< The outputs of these depend on the padding.
  int reversals_ = 0;
  int conflicts_ = 0;
};

}  // namespace

void collect_words(const Expr& term, std::vector<const Expr*>& words) {
  if (term.op == Op::word) {
    words.push_back(&term);
    return;
  }
  for (const Expr& argument : term.arguments) collect_words(argument, words);
}

Resolution resolve(const Expr& formula, const Source& source, Library& library, const Warn& warn) {
  return Resolver(source, library, warn).run(formula);
}

std::pair<Variables, const Expr*> leading_quantifiers(const Expr& node, const Resolution& names) {
  Variables bound;
  const Expr* body = &node;
  for (; body->op == node.op && (names.numeric || body == &node); body = body->arguments.data()) {
    for (const Expr& variable : body->bound) {
      if (std::ranges::count(bound, names.variable_of.at(&variable)) == 0)
        bound.push_back(names.variable_of.at(&variable));
    }
  }
  return {bound, body};
}

}  // namespace morphic
