// These functions make, read and search words, and take them apart for pickling.
#include <variant>

#include "bindings/work.hpp"
#include "built_words/steps.hpp"
#include "built_words/word_expression.hpp"
#include "catalogue/catalogue.hpp"
#include "core/format.hpp"
#include "core/strings.hpp"
#include "morphic/core/error.hpp"
#include "morphic/measure/subject.hpp"
#include "morphic/word/building.hpp"
#include "morphisms/normal_form.hpp"
#include "plan/plan.hpp"

namespace morphic::python {
namespace {

using Names = std::vector<std::string>;
using Images = std::vector<std::pair<std::string, Names>>;
/// Rules come as they are typed, or as each letter with its image.
using Rules = std::variant<std::string, Images>;

Word letters_of(const Names& names, const Alphabet& alphabet) {
  Word word;
  word.reserve(names.size());
  for (const std::string& name : names) {
    const auto letter = alphabet.find(name);
    if (!letter) throw InputError(fmt::format("the letter {} has no rule", quote(name)));
    word.push_back(*letter);
  }
  return word;
}

Morphism morphism_of(const Images& rules, const Alphabet& source, const Alphabet& target) {
  std::vector<Word> images(source.size());
  Word order;
  for (const auto& [head, image] : rules) {
    const auto letter = source.find(head);
    if (!letter) throw InputError(fmt::format("{} is not a letter of the morphism", quote(head)));
    if (std::ranges::count(order, *letter) > 0)
      throw InputError(fmt::format("the letter {} has two rules", quote(head)));
    images[order.emplace_back(*letter)] = letters_of(image, target);
  }
  if (order.empty() || order.size() < source.size()) throw InputError("give a rule for every letter");
  return {source, target, images, order};
}

Definition definition_of(const Rules& rules, const std::string& start) {
  Names heads;
  for (const auto& [head, image] : std::get<Images>(rules)) heads.push_back(head);
  const Alphabet letters(heads);
  const std::optional<Word> first = letters.read(start);
  if (!first)
    throw InputError(fmt::format("the start {} is not a word in the morphism's letters", quote(start)));
  return {morphism_of(std::get<Images>(rules), letters, letters), *first, std::nullopt};
}

Morphism coding_of(const Rules& coding, const Alphabet& letters, const NoteHandler& note) {
  if (const auto* typed = std::get_if<std::string>(&coding)) return parse_coding(*typed, letters, note);
  Names shown;
  for (const auto& [head, image] : std::get<Images>(coding))
    shown.insert(shown.end(), image.begin(), image.end());
  return morphism_of(std::get<Images>(coding), letters, Alphabet(shown));
}

/// The word comes with the notes on how its rules were read.
std::pair<Subject, Names> make_subject(const Rules& rules, const std::string& start,
                                       const std::optional<Rules>& coding) {
  return released([=](const Budget& budget) {
    Names notes;
    const auto note = [&](const std::string& text) { notes.push_back(text); };
    const auto* text = std::get_if<std::string>(&rules);
    const WordExpression expression(text != nullptr ? *text : "", note);
    Definition definition = text != nullptr ? expression.source(start) : definition_of(rules, start);
    if (coding) definition.set_coding(coding_of(*coding, definition.letters_to_code(), note));
    Subject word = expression.with_steps(make_word(definition, budget), budget);
    return std::pair(std::move(word), std::move(notes));
  });
}

/// Each byte of the result is a letter's rank.
py::bytes factor_of(const Subject& subject, const Integer& from, const Integer& length) {
  constexpr std::uint64_t most_letters = 1'000'000'000;
  constexpr std::size_t block = 1U << 22U;
  if (length > most_letters)
    throw LimitError(fmt::format(
        "a slice may have at most {} letters, and this has {}; prefix() gives a finite word of any length",
        format_count(most_letters), format_count(length)));
  static_cast<void>(parse_integer(decimal(from)));  // This refuses too large an integer.
  const auto write = [=](const Budget& budget) {
    const std::size_t size = saturate(length);
    const auto memory = budget.reserve(16 * size, "the letters");
    const TextPtr text = subject.word() ? subject.word()->prefix(from + length, budget) : subject.text(0);
    std::string ranks;
    while (ranks.size() < size) {
      budget.check("writing out the word");
      const Word letters = text->letters(from + ranks.size(), std::min(block, size - ranks.size()));
      ranks.append(letters.begin(), letters.end());
    }
    return ranks;
  };
  // A few letters mostly take less time than starting a thread does, so they get a moment on this one.
  constexpr std::size_t few_letters = 1U << 14U;
  try {
    if (length <= few_letters)
      return write(Budget({.memory = thread_limits().memory, .time = std::chrono::milliseconds(5)}));
  } catch (const LimitError&) {  // If the limit is a real one, it is met again below.
  }
  return released(write);
}

/// The factor is not empty, and has one letter a byte. An infinite word lacks it only if that is certified.
bool has_factor(const Subject& subject, const std::string& ranks) {
  return released([subject, factor = Word(ranks.begin(), ranks.end())](const Budget& budget) {
    const MeasureOptions options{Engine::automatic, budget};
    Subject searched = subject;
    if (const auto& word = subject.word(); word && word->eventual_period()) {
      const auto& [preperiod, period] = *word->eventual_period();
      const Integer enough = preperiod.size() + period.size() + factor.size();
      searched = word->prefix(std::min(enough, subject.length().value_or(enough)), budget);
    }
    const Sample sample = take_factors(searched, searched.length() ? 0 : factor.size(), options);
    if (sample.factors->find(factor)) return true;
    if (searched.length() || sample.provenance.status(factor.size()) != Status::observed) return false;
    throw LimitError(fmt::format(
        "the factor does not occur in the first {} letters, but they are not shown to hold all of its length",
        format_count(sample.source->size())));
  });
}

Names names_of(const Alphabet& alphabet) {
  Names names;
  while (names.size() < alphabet.size()) names.push_back(alphabet.name(static_cast<Letter>(names.size())));
  return names;
}

std::optional<std::tuple<std::string, std::string, std::string>> describe_word(const Subject& subject) {
  if (!subject.word()) return std::nullopt;
  const auto [rules, start, coding] = spell_rules(*subject.word());
  return std::tuple(rules, start, coding);
}

/// A word without a Morphism is stored as its images, its outputs, the names of those, and its steps.
using LargeParts = std::tuple<Digraph, std::vector<Word>, Names, std::string>;

Subject put_large_together(const LargeParts& parts) {
  return released([parts](const Budget& budget) {
    const auto& [images, outputs, names, built_as] = parts;
    return Subject(make_word(OwnRules{images, outputs, Alphabet(names), 0, 1, built_as}, budget));
  });
}

/// The letters of a morphism's images, and each source letter with its image, in the order that they were
/// typed.
using MorphismParts = std::pair<Names, std::vector<std::pair<Letter, Word>>>;
/// The morphism, the start and the coding, by ranks. Unlike typed rules, these hold letters of any name.
using WordParts = std::tuple<MorphismParts, Letter, std::optional<MorphismParts>>;

std::optional<std::variant<WordParts, LargeParts>> take_apart(const Subject& subject) {
  const auto parts_of = [](const Morphism& morphism) {
    MorphismParts parts{names_of(morphism.target()), {}};
    for (const Letter letter : morphism.typed_order())
      parts.second.emplace_back(letter, morphism.image(letter));
    return parts;
  };
  const auto& word = subject.word();
  if (!word) return std::nullopt;
  const OwnRules& own = own_rules(*word);
  if (!word->has_morphism()) return LargeParts(own.images, own.outputs, names_of(own.alphabet), own.built_as);
  return WordParts(parts_of(word->morphism()), word->start(),
                   word->coding() ? std::optional(parts_of(*word->coding())) : std::nullopt);
}

Subject put_together(const WordParts& parts) {
  return released([parts](const Budget& budget) {
    const Alphabet source(std::get<0>(parts).first);
    const auto whole = [&](const MorphismParts& given) {
      std::vector<Word> images(source.size());
      Word order;
      for (const auto& [letter, image] : given.second) images.at(order.emplace_back(letter)) = image;
      return Morphism(source, Alphabet(given.first), images, order);
    };
    const auto& [morphism, start, coding] = parts;
    return Subject(
        MorphicWord(whole(morphism), start, coding ? std::optional(whole(*coding)) : std::nullopt, budget));
  });
}

/// Each byte is a letter's rank among the names.
Subject text_of_ranks(const Names& names, const std::string& ranks) {
  return released([names, letters = Word(ranks.begin(), ranks.end())](const Budget& budget) {
    return Subject(make_text(Alphabet(names), letters, budget));
  });
}

Subject prefix_of(const Subject& subject, const Integer& length) {
  if (const auto& word = subject.word()) return {*word, parse_integer(decimal(length))};
  return released([=](const Budget& budget) {
    return Subject(make_text(subject.alphabet(), subject.text(0)->letters(0, saturate(length)), budget));
  });
}

}  // namespace

const MorphicWord& infinite_word(const Subject& subject) {
  if (subject.length()) throw InputError("this needs an infinite word, and not a prefix or a finite one");
  return *subject.word();
}

void bind_words(py::module_& module) {
  py::class_<Subject>(module, "Subject")
      .def_property_readonly("length", &Subject::length)
      .def_property_readonly("alphabet", [](const Subject& subject) { return names_of(subject.alphabet()); })
      .def_property_readonly("definition", &describe_word)
      .def_property_readonly("parts", &take_apart)
      .def("factor", &factor_of)
      .def("has_factor", &has_factor)
      .def("whole", [](const Subject& prefix) { return Subject(prefix.word().value()); })
      .def("prefix", &prefix_of);
  module.def("catalogue", [] {
    Names names;
    for (const CatalogueWord& word : catalogue()) names.emplace_back(word.name);
    return names;
  });
  module.def("read_word", &make_subject);
  module.def("steps", [] {
    std::map<std::string_view, std::pair<std::string_view, std::string_view>> helps;
    for (const Step& step : steps()) helps[step.name] = {step.summary, step.example};
    return helps;
  });
  module.def("apply_step", [](const Subject& subject, const std::string& step) {
    return released(
        [=](const Budget& budget) { return Subject(apply_step(infinite_word(subject), step, budget)); });
  });
  module.def("put_together", &put_together);
  module.def("put_together", &put_large_together);
  module.def("text_of_ranks", &text_of_ranks);
  module.def("finite_word", [](const Names& names) {
    const Alphabet alphabet(names);
    return Subject(make_text(alphabet, letters_of(names, alphabet)));
  });
  module.def("read_file", [](const std::filesystem::path& path, int layout) {
    return released([=](const Budget& budget) {
      return Subject(read_word_file(path, {static_cast<WordFormat>(layout)}, budget));
    });
  });
}

}  // namespace morphic::python
