#include "numeration/named_systems.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "automata/moore_minimization.hpp"
#include "core/text_input.hpp"
#include "numeration/adder.hpp"
#include "numeration/dumont_thomas.hpp"
#include "numeration/ostrowski.hpp"

namespace morphic {
namespace {

/// The state is the carry that the remaining digits have to deliver.
Automaton positional_adder(const System& system, const Budget& /*budget*/) {
  const auto base = static_cast<Symbol>(system.track().digits.size());
  Automaton adder{Tracks(3, system.track())};
  for (State owed = 0; owed < 2; ++owed) {
    for (Symbol pair = 0; pair < base * base; ++pair) {
      for (State carry = 0; carry < 2; ++carry) {
        const Symbol total = pair / base + pair % base + carry;
        if (total / base == owed) adder.transitions.push_back({pair * base + total % base, carry});
      }
    }
    adder.close_state(owed == 0 ? 1 : 0);
  }
  return adder;
}

/// Walnut's Pell system has place values 1, 2, 5, 12: a digit 2 is followed by 0, and so is never last.
Automaton pell_words() { return from_lists({{{0, 1, 2}}}, {1, 0}, {{{0, 0}, {1, 0}, {2, 1}}, {{0, 0}}}); }

/// Returns the magnitudes of the places of neg_k or neg_fib.
std::optional<Places> negative_places(const std::string& base) {
  constexpr int greatest = 100;
  if (base == "fib") return Places{{1, 1}, 2, 1};
  if (!is_natural(base)) return std::nullopt;
  if (base.size() > 3 || std::stoi(base) > greatest)
    throw LimitError(fmt::format("a negative base may be at most {} in size", greatest));
  return Places{{std::stoi(base), std::stoi(base)}, 2, 0};
}

/// A negative base has the words of the positive system.
SystemPtr make_negative(const System& positive, const Places& places, const Budget& budget) {
  const auto adder = [places](const System& self, const Budget& later) {
    const std::vector<int>& digits = self.track().digits;
    return zero_sums(places, {{digits, 1, 0, true}, {digits, 1, 0, true}, {digits, -1, 0, true}}, later);
  };
  return std::make_shared<System>("msd_neg_" + positive.name().substr(4), positive.ranking().valid(), adder,
                                  budget);
}

/// Walnut names the Dumont-Thomas systems of these words. That of pisot4 is the greedy system with the places
/// 1, 2, 4, 7, 12, 21, ...
const std::map<std::string, std::string>& classic_systems() {
  static const std::map<std::string, std::string> words{{"fib", "fibonacci"},
                                                        {"trib", "tribonacci"},
                                                        {"nara", "narayana"},
                                                        {"kim", "kimberling"},
                                                        {"pisot4", "0->01,1->02,2->3,3->0"}};
  return words;
}

}  // namespace

bool is_other_case(const std::filesystem::path& path) {
  std::error_code ignored;
  if (!std::filesystem::exists(path, ignored)) return false;
  const std::string name = path.filename().string();
  for (const auto& entry :
       std::filesystem::directory_iterator(std::filesystem::absolute(path).parent_path(), ignored)) {
    const std::string own = entry.path().filename().string();
    if (own != name && lowercase(own) == lowercase(name) && !entry.is_symlink(ignored) &&
        std::filesystem::equivalent(entry.path(), path, ignored))
      return true;
  }
  return false;
}

LibraryPath::LibraryPath(std::vector<std::filesystem::path> folders) : folders_(std::move(folders)) {
  for (const auto& folder : folders_) {
    if (std::error_code ignored; !std::filesystem::is_directory(folder, ignored))
      throw InputError("the library " + quote(folder.native()) + " is not a folder");
  }
}

std::optional<std::filesystem::path> LibraryPath::find(std::string_view section, const std::string& file,
                                                       const Filter& fits) const {
  const auto is_there = [](const std::filesystem::path& path) {
    std::error_code ignored;
    return std::filesystem::is_regular_file(path, ignored) && !is_other_case(path);
  };
  for (const auto& folder : folders_) {
    if (is_there(folder / section / file)) return folder / section / file;
    if (is_there(folder / file) && (!fits || fits(folder / file))) return folder / file;
  }
  return std::nullopt;
}

std::vector<std::string> LibraryPath::names(std::string_view section) const {
  std::vector<std::string> names;
  for (const auto& folder : folders_) {
    std::error_code absent;
    for (const auto& entry : std::filesystem::directory_iterator(folder / section, absent))
      names.push_back(entry.path().stem().string());
  }
  std::ranges::sort(names);
  return names;
}

bool is_identifier(std::string_view name) {
  return !name.empty() && name.size() <= 200 && std::ranges::all_of(name, is_identifier_character);
}

std::string full_system_name(std::string_view name) {
  if (name == "msd" || name == "lsd") return std::string(name) + "_2";
  if (name.starts_with("msd_") || name.starts_with("lsd_")) return std::string(name);
  if (name.starts_with("msd") || name.starts_with("lsd"))
    return fmt::format("{}_{}", name.substr(0, 3), name.substr(3));
  return "msd_" + std::string(name);
}

SystemPtr NamedSystems::get(std::string_view name) {
  const std::string full = full_system_name(name);
  if (const auto found = systems_.find(full); found != systems_.end()) return found->second;
  const std::string base = full.substr(4);
  if (!is_identifier(base))
    throw InputError(quote(name) + " is not a numeration system, such as msd_2 or lsd_fib");
  return systems_[full] = full.starts_with("msd")
                              ? make_msd(base)
                              : System::least_significant_first(get("msd_" + base), budget_);
}

void NamedSystems::add(const SystemPtr& system) {
  systems_.erase("lsd" + system->name().substr(3));
  systems_[system->name()] = system;
}

void NamedSystems::add_new(const SystemPtr& system) {
  const auto known = systems_.find(system->name());
  if (known != systems_.end() && !same_language(known->second->ranking().valid(), system->ranking().valid()))
    throw InputError(fmt::format("another system named {} is in use; choose another name", system->name()));
  add(system);
}

SystemPtr NamedSystems::for_word(const MorphicWord& word, const std::string& name) {
  SystemPtr own = dumont_thomas_system(word, name, budget_);
  std::vector<std::string> candidates{std::to_string(own->track().digits.size())};
  for (const auto& classic : classic_systems()) candidates.push_back(classic.first);
  for (const std::string& candidate : candidates) {
    if (same_language(get(candidate)->ranking().valid(), own->ranking().valid())) return get(candidate);
  }
  add(own);
  return own;
}

Automaton NamedSystems::base_change(std::string_view name) {
  const Track own = get(name)->track();
  const std::string base = own.system.substr(own.is_signed() ? 8 : 4);
  const SystemPtr positive = get("msd_" + base);
  const SystemPtr negative = get("msd_neg_" + base);
  const Automaton& change = negative->cached("base change", [&] {
    std::optional<Automaton> found = read_custom("neg_" + base, "_base_change", 2);
    // Fibonacci's places are 1, 2, 3, and those of its negative base 1, -1, 2.
    if (const auto places = found ? std::nullopt : negative_places(base))
      found = zero_sums(*places, {{own.digits, 1, places->e}, {own.digits, -1, 0, true}}, budget_);
    if (!found || found->tracks[0].digits != positive->track().digits ||
        found->tracks[1].digits != negative->track().digits)
      throw InputError(fmt::format(
          "this needs `{}/msd_neg_{}_base_change.txt` in a --library, on the digits of both systems",
          bases_section, base));
    found->tracks = {positive->track(), negative->track()};
    return restrict_to_valid(by_position(close_padding(*found, budget_)), budget_).automaton;
  });
  return own.is_lsd() ? reverse(change, budget_) : change;
}

TrackResolver NamedSystems::resolver() {
  return [this](std::string_view name) { return get(name)->track(); };
}

SystemPtr NamedSystems::make_msd(const std::string& base) {
  const std::string name = "msd_" + base;
  if (is_natural(base)) {
    if (base[0] == '0' || base == "1")
      throw InputError(quote(name) + " is not a numeration system; a base is 2 or more");
    if (base.size() > 4 || std::stoul(base) > max_radix)
      throw LimitError(fmt::format("a base may be at most {}", max_radix));
    std::vector<int> digits(std::stoul(base));
    std::iota(digits.begin(), digits.end(), 0);
    return std::make_shared<System>(name, all_words(Track{digits}), positional_adder, budget_);
  }
  if (SystemPtr custom = load_custom(base)) return custom;
  if (const auto places = base.starts_with("neg_") ? negative_places(base.substr(4)) : std::nullopt) {
    return make_negative(*get(base.substr(4)), *places, budget_);
  }
  if (base == "pell") return std::make_shared<System>(name, pell_words(), derive_adder, budget_);
  if (const auto classic = classic_systems().find(base); classic != classic_systems().end()) {
    return dumont_thomas_system(parse_word(classic->second, "", "", budget_), name, budget_);
  }
  std::vector<std::string> known = library_.names(bases_section);
  known.insert(known.end(), {"msd_fib", "msd_trib", "msd_pell", "msd_nara", "msd_kim", "msd_pisot4"});
  const std::string hint = suggestion(name, known);
  throw InputError(
      fmt::format("there is no numeration system {}{} A custom one needs `{}/{}_addition.txt` in a "
                  "--library, or --word {}=RULES",
                  quote(name), hint.empty() ? "." : hint, bases_section, name, base));
}

// Each file may be given for either direction.
std::optional<Automaton> NamedSystems::read_custom(const std::string& base, const std::string& suffix,
                                                   std::size_t tracks) {
  for (const std::string direction : {"msd_", "lsd_"}) {
    const auto path = library_.find(bases_section, fmt::format("{}{}{}.txt", direction, base, suffix));
    if (!path) continue;
    const std::string text = read_text(*path);
    const auto only_bases = [&](std::string_view name) -> Track {
      if (suffix != "_base_change" && !is_natural(full_system_name(name).substr(4)))
        throw InputError("a custom base's files list sets of digits, such as {0,1}");
      return {get(name)->track().digits};
    };
    const Automaton automaton = read_predicate({text, path->native()}, only_bases, budget_);
    const auto same_digits = [&](const Track& track) { return track.digits == automaton.tracks[0].digits; };
    if (automaton.tracks.size() != tracks || !std::ranges::all_of(automaton.tracks, same_digits) ||
        automaton.tracks[0].digits.size() > max_radix) {
      throw InputError(fmt::format("{} must have {} tracks with the same digits, at most {} of them",
                                   quote(path->native()), tracks, max_radix));
    }
    return direction == "msd_" ? automaton : reverse(automaton, budget_);
  }
  return std::nullopt;
}

SystemPtr NamedSystems::load_custom(const std::string& base) {
  const std::optional<Automaton> adder = read_custom(base, "_addition", 3);
  const std::optional<Automaton> valid = read_custom(base, "", 1);
  const std::string name = "msd_" + base;
  if (!adder) return valid ? std::make_shared<System>(name, *valid, derive_adder, budget_) : nullptr;
  if (valid && valid->tracks[0].digits != adder->tracks[0].digits)
    throw InputError("the two files of " + name + " have different digits");

  auto system = std::make_shared<System>(
      name, valid.value_or(all_words(Track{adder->tracks[0].digits})),
      [adder](const System& /*self*/, const Budget& /*budget*/) { return *adder; }, budget_);
  // Constants and witnesses are converted by counting words, so the adder must count the same way.
  if (const auto failure = check_adder(*system, system->adder(budget_), budget_)) {
    throw InputError(
        fmt::format("the library's adder for {} does not add its valid words in their radix order: it fails "
                    "the condition that {}",
                    name, *failure));
  }
  if (auto order = read_custom(base, "_less_than", 2)) {
    const bool same_digits = order->tracks[0].digits == system->track().digits;
    order->tracks.assign(2, system->track());
    if (!same_digits || !same_language(restrict_to_valid({*order, {0, 1}}, budget_).automaton,
                                       minimize(system->less(budget_), budget_))) {
      throw InputError(fmt::format(
          "{}_less_than.txt is not the radix order of the valid words; other orders are not supported",
          name));
    }
  }
  return system;
}

std::map<std::string, std::string> system_files(const System& system, const Budget& budget, bool with_adder,
                                                bool loose) {
  const std::string stem = loose ? system.name() : fmt::format("{}/{}", bases_section, system.name());
  std::map<std::string, std::string> files{{stem + ".txt", write_walnut(system.ranking().valid())}};
  if (!with_adder) return files;
  Automaton adder = system.adder(budget);
  adder.tracks.assign(3, Track{system.track().digits});
  files[stem + "_addition.txt"] = write_walnut(adder);
  return files;
}

}  // namespace morphic
