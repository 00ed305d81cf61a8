#include "command_line/completion.hpp"

#include "catalogue/catalogue.hpp"
#include "core/format.hpp"
#include "core/strings.hpp"

namespace morphic::cli {
namespace {

std::string values_of(const Option& option) {
  std::string values = option.choices;
  for (const CatalogueWord& word : catalogue())
    values += option.value == "WORD" ? fmt::format("{} ", word.name) : "";
  return values;
}

std::string bash_reply(const Option& option) {
  return option.takes_path() ? "flags=(-f)" : fmt::format("flags=(-W '{}')", values_of(option));
}

/// The result may stand within single quotes, in a description for zsh.
std::string zsh_text(std::string text) {
  for (const char* special : {"\\", "[", "]", ":", "`", "$"})
    text = replace_all(text, special, std::string("\\") + special);
  return replace_all(text, "'", R"('\'')");
}

std::string zsh_argument(const Option& option) {
  const std::string many = option.count == Option::many ? "*" : "";
  const std::string values = values_of(option);
  const std::string action = option.takes_path() ? "_files" : (values.empty() ? " " : "(" + values + ")");
  const std::string value = option.value.empty() ? "" : ":" + zsh_text(option.value) + ":" + action;
  if (!option.name.starts_with('-')) return "'" + many + value + "'";
  return fmt::format("'{}{}[{}]{}'", many, option.long_name(), zsh_text(option.help), value);
}

}  // namespace

std::string bash_completion(const std::vector<Command>& commands) {
  std::string names;
  std::string cases;
  for (const Command& command : commands) {
    std::string options = "--help";
    std::string positional;
    for (const Option& option : command.options) {
      if (option.name.starts_with('-')) options += " " + option.long_name();
      if (option.name.starts_with('-') && !option.value.empty())
        cases += fmt::format("    '{} {} '*) {} ;;\n", command.name, option.long_name(), bash_reply(option));
      if (!option.name.starts_with('-'))
        positional = fmt::format("    '{} '*) {} ;;\n", command.name, bash_reply(option));
    }
    cases += fmt::format("    '{} '*' -'*) flags=(-W '{}') ;;\n{}", command.name, options, positional);
    names += command.name + " ";
  }
  return fmt::format(R"script(_morphic() {{
  local flags=(-W '')
  case "${{COMP_WORDS[1]}} ${{COMP_WORDS[COMP_CWORD-1]}} ${{COMP_WORDS[COMP_CWORD]}}" in
{}  esac
  ((COMP_CWORD > 1)) || flags=(-W '{}--help --version')
  [[ ${{flags[0]}} != -f ]] || compopt -o filenames 2>/dev/null
  local IFS=$' \n' reply
  COMPREPLY=()
  while read -r reply; do COMPREPLY+=("$reply"); done < <(compgen "${{flags[@]}}" -- "${{COMP_WORDS[COMP_CWORD]}}")
}}
complete -F _morphic morphic
)script",
                     cases, names);
}

std::string zsh_completion(const std::vector<Command>& commands) {
  std::string names;
  std::string cases;
  for (const Command& command : commands) {
    names += fmt::format("    '{}:{}'\n", command.name, replace_all(command.summary, "'", R"('\'')"));
    cases += fmt::format("    {}) _arguments --help", command.name);
    for (const Option& option : command.options) cases += " \\\n      " + zsh_argument(option);
    cases += " ;;\n";
  }
  return fmt::format(R"script(#compdef morphic
_morphic() {{
  local -a names=(
{}  )
  if ((CURRENT == 2)); then _describe command names; return; fi
  shift words
  ((CURRENT--))
  case $words[1] in
{}  esac
}}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then _morphic; else compdef _morphic morphic; fi
)script",
                     names, cases);
}

}  // namespace morphic::cli
