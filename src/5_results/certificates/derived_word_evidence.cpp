// The evidence for Lemmas 1 to 3 of docs/argument.md ties each derived word to the one before, and the first
// to the rules.
#include "certificates/evidence.hpp"

#include "core/format.hpp"
#include "derived_words/durand_derivation.hpp"
#include "morphic/core/error.hpp"

namespace morphic::certificates {
namespace {

using bispecial::Runs;
using bispecial::StepLimit;
using Letters = std::vector<std::uint32_t>;

constexpr std::size_t longest_word = 5'000'000;

void require_short(const Integer& length) {
  if (length > longest_word) throw LimitError("its derived words are too long to write out");
}

Digraph written_out(const std::vector<Runs>& words, StepLimit& steps) {
  Digraph all;
  for (const Runs& word : words) {
    require_short(bispecial::length_of(word));
    Letters& letters = all.emplace_back();
    for (const auto& [letter, count] : word) letters.insert(letters.end(), saturate(count), letter);
    steps.spend(20 * letters.size());
  }
  return all;
}

Letters image_under(const Digraph& morphism, const Letters& word) {
  Letters image;
  for (const std::uint32_t letter : word) {
    image.insert(image.end(), morphism[letter].begin(), morphism[letter].end());
    require_short(image.size());
  }
  return image;
}

Json text_of(const Letters& word) { return fmt::format("{}", fmt::join(word, " ")); }

Json texts_of(const Digraph& words) {
  Json texts = Json::array();
  for (const Letters& word : words) texts.push_back(text_of(word));
  return texts;
}

/// Finds the link with images of these lengths that takes one morphism's fixed point to another's, and
/// commutes with them, if there is one.
std::optional<Digraph> link_between(const Digraph& from, const Digraph& to,
                                    const std::vector<Integer>& lengths) {
  require_short(lengths[0]);
  Digraph link(from.size());
  for (link[0] = {0}; link[0].size() < lengths[0];) link[0] = image_under(to, link[0]);
  link[0].resize(saturate(lengths[0]));
  std::vector<bool> seen(from.size());
  seen[0] = true;
  for (Letters pending{0}; !pending.empty();) {
    const std::uint32_t letter = pending.back();
    pending.pop_back();
    const Letters image = image_under(to, link[letter]);
    std::span<const std::uint32_t> rest = image;
    for (const std::uint32_t child : from[letter]) {
      if (lengths[child] > rest.size()) return std::nullopt;
      const auto part = rest.first(saturate(lengths[child]));
      rest = rest.subspan(part.size());
      if (seen[child] && !std::ranges::equal(link[child], part)) return std::nullopt;
      if (!seen[child]) pending.push_back(child);
      link[child].assign(part.begin(), part.end());
      seen[child] = true;
    }
    if (!rest.empty()) return std::nullopt;
  }
  return link;
}

/// The first cover is made from some power of the morphism, under the coding of some iterate. This finds
/// which.
void add_first_link(const MorphicWord& word, const Digraph& cover, Json& evidence) {
  const OwnRules& rules = own_rules(word);
  const std::uint32_t least_power = normal_form(word).power;
  // As in the checker, the letter 0 is a copy of the first, and the others are numbered from 1.
  Digraph shifted{{}};
  Digraph power{{}};
  std::vector<Integer> first_lengths{0};
  for (std::uint32_t letter = 0; letter < rules.images.size(); ++letter) {
    for (std::uint32_t& child : shifted.emplace_back(rules.images[letter])) ++child;
    power.push_back({letter + 1});
    first_lengths.emplace_back(rules.outputs[letter].size());
  }
  const std::uint32_t start = rules.start + 1;
  for (std::size_t exponent = 1; exponent <= 64 * std::size_t{least_power} + 2 * shifted.size(); ++exponent) {
    for (Letters& image : power) image = image_under(shifted, image);
    if (exponent % least_power != 0 || power[start].empty() || power[start][0] != start) continue;
    Digraph from = power;
    from[0] = power[start];
    from[0][0] = 0;
    std::vector<Integer> lengths = first_lengths;
    for (std::size_t depth = 0; depth <= shifted.size() * least_power; depth += least_power) {
      lengths[0] = lengths[start] + 1;
      if (lengths[0] > longest_word / 10) break;
      if (const std::optional<Digraph> link = link_between(from, cover, lengths)) {
        evidence.update({{"power", std::to_string(exponent)},
                         {"depth", std::to_string(depth)},
                         {"link", texts_of(*link)}});
        return;
      }
      for (std::uint32_t step = 0; step < least_power; ++step) lengths = next_lengths(shifted, lengths);
    }
  }
  throw LimitError("no power of its morphism keeps the first letter in front");
}

}  // namespace

Json rules_of(const MorphicWord& word) {
  const OwnRules& rules = own_rules(word);
  const auto name = [&](std::size_t letter) {
    return word.has_morphism() ? word.morphism().source().name(static_cast<Letter>(letter))
                               : std::to_string(letter);
  };
  Json images = Json::object();
  Json coding = Json::object();
  for (std::size_t letter = 0; letter < rules.images.size(); ++letter) {
    Json& image = images[name(letter)] = Json::array();
    for (const std::uint32_t child : rules.images[letter]) image.push_back(name(child));
    Json& shown = coding[name(letter)] = Json::array();
    for (const Letter output : rules.outputs[letter]) shown.push_back(rules.alphabet.name(output));
  }
  return {{"rules", images},
          {"start", name(rules.start)},
          {"coding", word.has_morphism() && !word.coding() ? Json() : coding}};
}

void add_derived_words(const MorphicWord& word, const Parts& parts, Json& evidence) {
  const bispecial::SAdicRepresentation& s_adic = *parts.s_adic;
  StepLimit& steps = *parts.steps;
  if (const std::string& built_as = own_rules(word).built_as; !built_as.empty())
    evidence["built_as"] = built_as;
  const Json rules = rules_of(word).at("rules");
  for (const auto& rule : rules.items()) evidence["letters"].push_back(rule.key());
  for (std::size_t letter = 0; letter < word.alphabet().size(); ++letter)
    evidence["alphabet"].push_back(word.alphabet().name(static_cast<Letter>(letter)));
  bispecial::Cover cover = bispecial::cover_of(normal_form(word), steps);
  add_first_link(word, written_out(cover.images, steps), evidence);
  for (std::size_t k = 0; k < s_adic.size(); ++k) {
    evidence["covers"].push_back(
        {{"images", texts_of(written_out(cover.images, steps))}, {"coding", text_of(cover.coding)}});
    const bispecial::Symbol marker = s_adic[k].marker.letter;
    const bispecial::Bridge bridge = bispecial::bridge_of(cover, marker, steps);
    Names<Runs> names;
    cover = bispecial::derived_cover(cover, marker, names, steps);
    std::vector<Runs> words;
    for (bispecial::Symbol name = 0; name < names.size(); ++name) words.push_back(names[name]);
    const Digraph images = written_out(bridge.images, steps);
    const std::optional<Digraph> link =
        link_between(images, written_out(cover.images, steps), std::vector<Integer>(images.size(), 1));
    if (!link) throw std::logic_error("a bridge does not lead to its cover; please report this word");
    Letters up;
    for (const Letters& letter : *link) up.push_back(letter.at(0));
    evidence["levels"].push_back({{"marker", std::to_string(marker)},
                                  {"words", texts_of(written_out(words, steps))},
                                  {"bridge",
                                   {{"images", texts_of(images)},
                                    {"down", texts_of(written_out(bridge.down, steps))},
                                    {"offsets", texts_of(written_out(bridge.offsets, steps))},
                                    {"up", text_of(up)}}}});
  }
  evidence["cycle_start"] = std::to_string(s_adic.cycle_start());
}

}  // namespace morphic::certificates
