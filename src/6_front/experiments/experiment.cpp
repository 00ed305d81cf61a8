#include "experiments/experiment.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <nlohmann/json.hpp>
#include <set>

#include "catalogue/catalogue.hpp"
#include "core/format.hpp"
#include "core/source.hpp"
#include "core/text_input.hpp"

#define TOML_ENABLE_FORMATTERS 0
#include <toml++/toml.h>

namespace morphic {
namespace {

using Keys = std::vector<std::string>;

/// Each kind of output takes these keys besides `name` and its kind. A required key ends in !.
using Schema = std::map<std::string, Keys>;

Keys keys_of(const Command& command) {
  Keys keys;
  for (const Option& option : command.options) {
    if (option.is_key()) keys.push_back(key_of(option.long_name()));
  }
  return keys;
}

Schema table_schema() {
  Schema schema;
  for (const Command& command : commands()) {
    Keys& keys = schema[command.name] = keys_of(command);
    if (command.takes != Command::Takes::no_word) keys.insert(keys.begin(), "words");
    if (command.takes == Command::Takes::any_word) keys.insert(keys.end(), {"length", "engine"});
  }
  return schema;
}

Schema plot_schema() {
  Schema schema{{"time", {"data!"}}, {"memory", {"data!"}}};
  for (const Command& command : commands()) {
    for (const Command::Picture& picture : command.pictures)
      schema[picture.name] = {"words", "to!", "engine"};
  }
  return schema;
}

constexpr std::string_view replacement_character = "\uFFFD";

class ExperimentReader {
 public:
  ExperimentReader(const std::filesystem::path& path, Budget budget)
      : path_(path),
        text_(replace_invalid_bytes(read_text(path, 4'000'000, Typography::keep))),
        budget_(std::move(budget)) {}

  Experiment read() {
    const toml::table root = parse();
    check_keys(root, {"words", "table", "plot", "survey"});
    if (std::vector<const toml::node*> nodes; root.contains("words"))
      default_words_ = words(*root.get("words"), {}, nodes);
    Experiment experiment{path_ == "-" ? "experiment" : path_.stem().string(), text_, {}, {}, {}};
    for (const toml::table* table : sections(root, "table"))
      experiment.tables.push_back(output(*table, "measure", table_schema()));
    for (const toml::table* table : sections(root, "plot"))
      experiment.plots.push_back(output(*table, "kind", plot_schema()));
    for (const toml::table* table : sections(root, "survey")) {
      if (experiment.survey) fail(table->source(), "an experiment may have one survey");
      experiment.survey = survey(*table);
    }
    if (names_.empty())
      fail(root.source(), "there is nothing to do; add a [[table]], a [[plot]] or a [survey]");
    return experiment;
  }

 private:
  /// Curly quotes and odd spaces are text within a string, so they are straightened only on a line that does
  /// not parse with them. After many such lines they are straightened everywhere.
  toml::table parse() {
    for (int repairs = 0;; ++repairs) {
      try {
        return toml::parse(text_);
      } catch (const toml::parse_error& error) {
        const std::size_t start = offset_of({error.source().begin.line, 1});
        const std::string line = text_.substr(start, text_.find('\n', start) - start);
        const std::string straight = normalize_typography(line);
        if (straight == line) fail(error.source(), explain(error, line));
        text_.replace(start, line.size(), straight);
        if (repairs == 100) text_ = normalize_typography(text_);
        lines_ = lines_of(text_);
      }
    }
  }

  static std::string explain(const toml::parse_error& error, std::string_view line) {
    if (line.substr(0, line.find('#')).find(replacement_character) != std::string_view::npos) return not_utf8;
    const std::string description(error.description());
    const bool in_number = description.find("decimal integer") != std::string::npos ||
                           description.find("floating-point") != std::string::npos ||
                           description.find("numeric value") != std::string::npos;
    return description +
           (in_number
                ? R"(; put a large integer in quotes, as in "100000000000000000000", "1e400" or "10^20")"
                : "");
  }

  /// Columns count characters.
  [[nodiscard]] std::size_t offset_of(const toml::source_position& place) const {
    if (place.line < 1 || place.line > lines_.size()) return text_.size();
    std::string_view rest = lines_[place.line - 1];
    for (std::size_t column = 1; column < place.column && !rest.empty(); ++column)
      rest.remove_prefix(character_size(rest));
    return static_cast<std::size_t>(rest.data() - text_.data());
  }

  [[noreturn]] void fail(const toml::source_region& place, const std::string& message) const {
    Source{text_, path_.native()}.fail(offset_of(place.begin), message);
  }

  /// This runs `read`, and points at the value in any InputError.
  template <class Read>
  [[nodiscard]] auto at(const toml::node& node, Read read) const {
    try {
      return read();
    } catch (const InputError& error) {
      fail(node.source(), error.what());
    }
  }

  void check_keys(const toml::table& table, Keys keys) const {
    Keys required;
    for (std::string& key : keys) {
      if (key.ends_with('!')) required.push_back(key.erase(key.size() - 1));
    }
    for (const auto& [key, value] : table) {
      if (std::ranges::find(keys, key.str()) != keys.end()) continue;
      const std::string hint = suggestion(key.str(), keys);
      fail(key.source(), fmt::format("there is no key {} here{} The keys are {}", quote(key.str()),
                                     hint.empty() ? "." : hint, fmt::join(keys, ", ")));
    }
    for (const std::string& key : required) {
      if (!table.contains(key)) fail(table.source(), "this needs the key " + quote(key));
    }
  }

  static std::vector<const toml::node*> items(const toml::node& node) {
    if (!node.is_array()) return {&node};
    std::vector<const toml::node*> nodes;
    for (const toml::node& item : *node.as_array()) nodes.push_back(&item);
    return nodes;
  }

  [[nodiscard]] std::vector<const toml::table*> sections(const toml::table& root,
                                                         const std::string& key) const {
    std::vector<const toml::table*> tables;
    for (const toml::node* node :
         root.contains(key) ? items(*root.get(key)) : std::vector<const toml::node*>()) {
      if (!node->is_table()) fail(node->source(), fmt::format("write this as a section, [[{}]]", key));
      tables.push_back(node->as_table());
    }
    return tables;
  }

  /// Look-alike characters are meant in a word's name and in a path.
  [[nodiscard]] std::string verbatim(const toml::table& table, const std::string& key,
                                     const std::string& fallback = "") const {
    return table[key].is_string() ? verbatim(*table.get(key)) : text(table, key, fallback);
  }

  [[nodiscard]] std::string verbatim(const toml::node& node) const {
    const std::string& value = node.as_string()->get();
    if (value.find(replacement_character) != std::string::npos) fail(node.source(), not_utf8);
    return value;
  }

  /// A float comes back in its shortest spelling if that is its exact value, and otherwise as it was typed.
  [[nodiscard]] std::string text(const toml::node& node) const {
    if (node.is_string()) return normalize_typography(verbatim(node));
    if (node.is_integer()) return std::to_string(node.as_integer()->get());
    if (!node.is_floating_point()) fail(node.source(), "expected a string or a number here");
    std::string shortest = fmt::format("{}", node.as_floating_point()->get());
    const std::size_t start = offset_of(node.source().begin);
    const std::string typed =
        replace_all(text_.substr(start, text_.find_first_of(" \t\n,]}#", start) - start), "_", "");
    return at(node, [&] {
      return to_string(parse_fraction(typed)) == to_string(parse_fraction(shortest)) ? shortest : typed;
    });
  }

  [[nodiscard]] std::string text(const toml::table& table, const std::string& key,
                                 const std::string& fallback = "") const {
    return table.contains(key) ? text(*table.get(key)) : fallback;
  }

  [[nodiscard]] Integer natural(const toml::node& node) const {
    const std::string typed = text(node);
    Integer value = at(node, [&] { return parse_integer(typed); });
    if (value < 0) fail(node.source(), "this cannot be negative");
    return value;
  }

  [[nodiscard]] Integer natural(const toml::table& table, const std::string& key,
                                const Integer& fallback) const {
    return table.contains(key) ? natural(*table.get(key)) : fallback;
  }

  [[nodiscard]] std::string choice(const toml::table& table, const std::string& key,
                                   const Keys& choices) const {
    std::string value = lowercase(trim(text(table, key, choices.front())));
    if (std::ranges::find(choices, value) != choices.end()) return value;
    const std::string hint = suggestion(value, choices);
    fail(table.get(key)->source(), fmt::format("there is no {} {}{} The choices are {}", key, quote(value),
                                               hint.empty() ? "." : hint, fmt::join(choices, ", ")));
  }

  /// The name becomes a file's.
  std::string name(const toml::table& table, const std::string& fallback) {
    std::string value = text(table, "name", fallback);
    const auto allowed = [](char c) { return is_alpha(c) || is_digit(c) || c == '-' || c == '_'; };
    if (value.empty() || value.size() > 100 || !std::ranges::all_of(value, allowed))
      fail(table.source(), "a name may have only letters, digits, - and _");
    if (!names_.insert(value).second)
      fail(table.source(), "two outputs are named " + quote(value) + "; give each its own `name`");
    return value;
  }

  /// A word's table may also have the `further` keys. Each word's node is added to `nodes`.
  std::vector<WordSpec> words(const toml::node& list, Keys further,
                              std::vector<const toml::node*>& nodes) const {
    further.insert(further.begin(), {"rules!", "name", "start", "coding"});
    std::vector<WordSpec> specs;
    for (const toml::node* node : items(list)) {
      if (const toml::table* table = node->as_table()) {
        check_keys(*table, further);
        specs.push_back({verbatim(*table, "name", text(*table, "rules")), text(*table, "rules"),
                         text(*table, "start"), text(*table, "coding")});
      } else if (lowercase(text(*node)) == "catalogue") {
        for (const CatalogueWord& entry : catalogue())
          specs.push_back({std::string(entry.name), std::string(entry.name)});
      } else {
        specs.push_back({text(*node), text(*node)});
      }
      static_cast<void>(at(*node, [&] { return specs.back().make(budget_); }));
      nodes.resize(specs.size(), node);
    }
    return specs;
  }

  OutputSpec output(const toml::table& table, const std::string& kind_key, const Schema& schema) {
    Keys kinds;
    Keys any_key{kind_key + "!", "name"};
    for (const auto& [kind, keys] : schema) {
      kinds.push_back(kind);
      for (const std::string& key : keys) {
        if (const std::string bare = replace_all(key, "!", "");
            std::ranges::find(any_key, bare) == any_key.end())
          any_key.push_back(bare);
      }
    }
    if (!table.contains(kind_key)) check_keys(table, any_key);
    OutputSpec spec;
    spec.kind = choice(table, kind_key, kinds);
    Keys keys = schema.at(spec.kind);
    keys.insert(keys.end(), {"name", kind_key});
    check_keys(table, keys);
    spec.name = name(table, spec.kind);
    const auto command =
        kind_key == "measure" ? std::ranges::find(commands(), spec.kind, &Command::name) : commands().end();
    std::vector<const toml::node*> word_nodes;
    if (keys.front() == "words") {
      spec.words = table.contains("words")
                       ? words(*table.get("words"), command != commands().end() ? keys_of(*command) : Keys(),
                               word_nodes)
                       : default_words_;
      if (spec.words.empty()) fail(table.source(), "this needs `words`, here or at the top of the file");
      if (kind_key == "kind" && spec.words.size() > 1)
        fail(table.source(), "a plot shows one word; give it its own `words`");
    }
    if (std::ranges::count(keys, "engine") > 0 && table.contains("length"))
      spec.length = natural(table, "length", 0);
    spec.engine = parse_engine(choice(table, "engine", {"auto", "suffix-array", "graph", "formula"}));
    spec.data = path_.parent_path() / verbatim(table, "data");
    word_nodes.resize(std::max<std::size_t>(spec.words.size(), 1), &table);
    for (const toml::node* node : word_nodes) {
      spec.tasks.push_back(
          command == commands().end()
              ? Task()
              : prepare(*command, table, node->is_table() ? *node->as_table() : table, spec.length));
    }
    for (const Command& drawing : commands()) {
      for (const Command::Picture& picture : drawing.pictures) {
        if (kind_key == "kind" && picture.name == spec.kind)
          spec.draw = [&picture, last = natural(table, "to", 0)](Request& request) {
            return picture.draw(request, last);
          };
      }
    }
    return spec;
  }

  /// A word's `own` keys take the place of the table's.
  [[nodiscard]] Task prepare(const Command& command, const toml::table& table, const toml::table& own,
                             const Length& length) const {
    const auto node_of = [&](const std::string& option) {
      return (own.contains(key_of(option)) ? own : table).get(key_of(option));
    };
    Arguments::Values values;
    for (const Option& option : command.options) {
      const toml::node* node = node_of(option.long_name());
      if (node == nullptr || option.name == "--name") continue;  // The key `name` is the table's own.
      std::vector<std::string>& given = values[option.long_name()];
      if (option.value.empty()) {
        if (!node->is_boolean()) fail(node->source(), "write true or false");
        if (node->value_or(false)) given = {"true"};
        continue;
      }
      for (const toml::node* item : option.count != Option::one ? items(*node) : std::vector{node}) {
        // A number would lose its leading zeros.
        if (!item->is_string() &&
            (option.value == "F" || option.value == "FACTOR" || option.value == "DIGITS"))
          fail(item->source(), R"(put the factor in quotes, as in "010")");
        given.push_back(option.takes_path() ? (path_.parent_path() / text(*item)).string() : text(*item));
      }
      if (given.empty()) fail(node->source(), "this list is empty");
    }
    const Arguments arguments(std::move(values), Front::experiment);
    try {
      return {arguments, command.prepare(arguments, length)};
    } catch (const OptionError& error) {
      const toml::node* node = node_of(error.option.what());
      fail(node != nullptr ? node->source() : own.source(), error.what());
    } catch (const Error& error) {
      fail(own.source(), error.what());
    }
  }

  SurveySpec survey(const toml::table& table) {
    const Keys shared{"name", "measure", "digits", "timeout", "max_memory"};
    Keys keys = table.contains("file") ? Keys{"file"} : Keys{"file",  "letters!", "max_image!", "primitive",
                                                             "pisot", "sample",   "seed"};
    keys.insert(keys.end(), shared.begin(), shared.end());
    Keys measures{"constants", "verify", "formula"};
    for (const Command& command : commands()) {
      if (command.survey_columns) measures.push_back(command.name);
    }
    SurveySpec spec{"", choice(table, "measure", measures), path_.parent_path() / verbatim(table, "file"),
                    std::nullopt};
    const Command& command = *std::ranges::find(commands(), spec.measure, &Command::name);
    const Keys own = command.survey_columns ? keys_of(command) : Keys();
    keys.insert(keys.end(), own.begin(), own.end());
    check_keys(table, keys);
    spec.name = name(table, "survey");
    if (command.survey_columns) {
      spec.task = prepare(command, table, table, std::nullopt);
      spec.columns = at(table, [&] { return command.survey_columns(spec.task.arguments); });
      for (const Option& option : command.options) {
        if (spec.task.arguments.has(option.name))
          spec.options += option.name + " " + spec.task.arguments.text(option.name);
      }
    }
    spec.digits = saturate(natural(table, "digits", spec.digits));
    if (const toml::node* node = table.get("max_memory"))
      spec.memory = at(*node, [&] { return parse_bytes(text(*node)); });
    if (const toml::node* node = table.get("timeout")) {
      spec.seconds = node->value_or(0.0);
      if (std::isnan(spec.seconds) || spec.seconds <= 0 || spec.seconds > 1e9)
        fail(node->source(), "give a positive number of seconds");
    }
    if (table.contains("file")) return spec;
    Family& family = spec.family.emplace();
    for (const toml::node* node : items(*table.get("letters")))
      family.letters.push_back(saturate(natural(*node)));
    family.max_image = saturate(natural(table, "max_image", 0));
    const auto out_of_range = [](std::size_t count) { return count < 1 || count > 10; };
    if (family.letters.empty() || std::ranges::any_of(family.letters, out_of_range) || family.max_image < 2 ||
        family.max_image > 16) {
      fail(table.source(), "a family has 1 to 10 letters, and a `max_image` from 2 to 16");
    }
    for (const char* key : {"primitive", "pisot"}) {
      if (const toml::node* node = table.get(key); node != nullptr && !node->is_boolean())
        fail(node->source(), "write true or false");
    }
    family.primitive = table["primitive"].value_or(false);
    family.pisot = table["pisot"].value_or(false);
    if (table.contains("sample")) family.sample = saturate(natural(table, "sample", 0));
    family.seed = static_cast<unsigned>(saturate(natural(table, "seed", family.seed)));
    return spec;
  }

  std::filesystem::path path_;
  std::string text_;
  std::vector<std::string_view> lines_ = lines_of(text_);
  Budget budget_;
  std::vector<WordSpec> default_words_;
  std::set<std::string> names_;
};

}  // namespace

std::string replace_invalid_bytes(const std::string& text) {
  using nlohmann::json;
  return json::parse(json(text).dump(-1, ' ', false, json::error_handler_t::replace)).get<std::string>();
}

Experiment read_experiment(const std::filesystem::path& path, const Budget& budget) {
  return ExperimentReader(path, budget).read();
}

}  // namespace morphic
