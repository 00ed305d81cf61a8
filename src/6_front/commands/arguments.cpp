#include "commands/arguments.hpp"

#include <algorithm>

#include "core/format.hpp"
#include "core/strings.hpp"

namespace morphic {

Options operator+(Options a, const Options& b) {
  a.insert(a.end(), b.begin(), b.end());
  return a;
}

bool Option::takes_path() const {
  return std::ranges::count(split("PATH FILE BFILE SCRIPT PICTURE DIR", " "), value) > 0;
}

std::string key_of(const std::string& option, Front front) {
  if (front == Front::python && option == "--from") return "from_";
  return lowercase(replace_all(option.substr(option.starts_with("--") ? 2 : 0), "-", "_"));
}

const std::vector<std::string>& Arguments::all(const std::string& name) const {
  static const std::vector<std::string> none;
  const auto found = values_.find(name);
  return found == values_.end() ? none : found->second;
}

std::string Arguments::text(const std::string& name, const std::string& fallback) const {
  return has(name) ? all(name).back() : fallback;
}

std::vector<Integer> Arguments::naturals(const std::string& name) const {
  std::vector<Integer> values;
  reading(name, [&] {
    for (const std::string& value : all(name)) {
      values.push_back(parse_integer(value));
      if (values.back() < 0) throw InputError(quote(value) + " is negative; give 0 or more");
    }
  });
  return values;
}

std::optional<Integer> Arguments::natural(const std::string& name) const {
  return has(name) ? std::optional(naturals(name).back()) : std::nullopt;
}

Integer Arguments::required_natural(const std::string& name, const std::string& meaning) const {
  if (has(name)) return naturals(name).back();
  if (front_ == Front::experiment)
    throw InputError("this needs the key " + quote(key_of(name)) + ", " + meaning);
  throw InputError(fmt::format("give {} with {}{}", meaning, spelled(name),
                               front_ == Front::python ? "" : ", as in " + name + " 100"));
}

std::size_t Arguments::choice(const std::string& name, const std::vector<std::string>& choices) const {
  const auto found = std::ranges::find(choices, lowercase(trim(text(name, choices.front()))));
  if (found == choices.end())
    blame(name, fmt::format("{} is not one of {}{}", quote(text(name)), fmt::join(choices, ", "),
                            suggestion(text(name), choices)));
  return static_cast<std::size_t>(found - choices.begin());
}

void Arguments::forbid_together(const std::string& a, const std::string& b) const {
  if (has(a) && has(b))
    throw InputError(fmt::format("{} and {} cannot be used together; leave one out", spelled(a), spelled(b)));
}

void Arguments::reading(const std::string& name, const std::function<void()>& read) const {
  try {
    read();
  } catch (const InputError& error) {
    blame(name, error.what());
  }
}

std::string Arguments::spelled(const std::string& name) const {
  if (front_ == Front::command_line) return name;
  return front_ == Front::python ? key_of(name, front_) + "=" : "`" + key_of(name) + "`";
}

void Arguments::blame(const std::string& name, const std::string& message) const {
  if (front_ == Front::experiment) throw OptionError(message, name);
  throw InputError((front_ == Front::python ? key_of(name, front_) : name) + ": " + message);
}

}  // namespace morphic
