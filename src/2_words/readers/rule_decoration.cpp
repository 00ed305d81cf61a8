#include "readers/rule_decoration.hpp"

#include <algorithm>
#include <map>
#include <optional>

#include "core/strings.hpp"
#include "core/text_input.hpp"
#include "morphic/core/error.hpp"

namespace morphic::notation {
namespace {

/// What becomes of the braces that follow a LaTeX command.
enum class Argument { none, unwrapped, dropped };

struct LatexCommand {
  std::string_view text;
  Argument argument = Argument::none;
  std::string_view after{};  ///< It stands behind an unwrapped argument.
};

const std::map<std::string_view, LatexCommand>& latex_commands() {
  static const auto commands = [] {
    std::map<std::string_view, LatexCommand> table;
    const auto add = [&](std::string_view names, LatexCommand command) {
      for (const std::string_view name : split(names, " ")) table[name] = command;
    };
    add("to mapsto longmapsto rightarrow longrightarrow Rightarrow Longrightarrow rightsquigarrow", {"→"});
    add("quad qquad enspace thinspace space hfill hline item nonumber notag , ; : > ( ) [ ]", {" "});
    add("! / cdot displaystyle textstyle tt bf rm it sf ttfamily bfseries left right big Big bigl bigr",
        {""});
    add("mathtt mathbf mathrm mathit mathsf mathcal mathbb mathfrak boldsymbol bm texttt textbf textit "
        "textsf "
        "emph ensuremath operatorname",
        {"", Argument::unwrapped});
    add("text textrm textnormal mbox", {" ", Argument::unwrapped, " "});
    add("bar overline", {"", Argument::unwrapped, "\u0304"});
    add("hat widehat", {"", Argument::unwrapped, "\u0302"});
    add("tilde widetilde", {"", Argument::unwrapped, "\u0303"});
    add("begin end label tag hspace vspace phantom", {" ", Argument::dropped});
    add("xrightarrow xmapsto", {"→", Argument::dropped});
    add("\\ cr newline", {"\n"});
    add("dots ldots cdots vdots", {"…"});
    add("emptyset varnothing", {"∅"});
    const auto pairs = split(
        "{ { } } lbrace { rbrace } colon : coloneqq = ast * infty ∞ prime ' _ _ alpha α beta β gamma γ delta "
        "δ "
        "epsilon ε varepsilon ε zeta ζ eta η theta θ vartheta θ iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π "
        "rho ρ varrho ρ sigma σ tau τ upsilon υ phi φ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ "
        "Lambda Λ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω",
        " ");
    for (std::size_t i = 0; i < pairs.size(); i += 2) table[pairs[i]] = {pairs[i + 1]};
    table[" "] = table["\n"] = {" "};
    return table;
  }();
  return commands;
}

/// The name of the command at the start of `text`, without its backslash.
std::string_view command_name(std::string_view text) {
  std::size_t end = 1;
  while (end < text.size() && is_alpha(text[end])) ++end;
  return text.substr(1, std::max<std::size_t>(end - 1, 1));
}

std::size_t occurrences(std::string_view text, std::string_view part) {
  std::size_t count = 0;
  for (auto at = text.find(part); at != std::string_view::npos; at = text.find(part, at + 1)) ++count;
  return count;
}

}  // namespace

class PlainText::Stripper {
 public:
  explicit Stripper(PlainText& plain) : plain_(&plain), rest_(plain.pasted_) {
    for (auto at = rest_.find('\\'); at != std::string_view::npos; at = rest_.find('\\', at + 1))
      plain.latex_ = plain.latex_ || latex_commands().contains(command_name(rest_.substr(at)));
    // Copied from a PDF, the bar of each ↦ becomes a 7.
    const std::size_t arrows = occurrences(rest_, "→");
    if (arrows > 1 && occurrences(rest_, " 7→") == arrows) spellings_.emplace_back("7→", "→");
    if (rest_.find("\\right.") != std::string_view::npos)
      spellings_.insert(spellings_.end(), {{"\\left\\{", " "}, {"\\left\\lbrace", " "}, {"\\right.", " "}});
    if (plain.latex_) spellings_.insert(spellings_.end(), {{"&", " "}, {"~", " "}});
  }

  void run() {
    while (!rest_.empty()) {
      const bool plain = is_alpha(rest_[0]) || (is_digit(rest_[0]) && rest_[0] != '7');
      if (plain || !(comment() || spelling() || script() || command() || brace() || dollar()))
        replace(1, rest_.substr(0, 1));
    }
    if (open_dollar_) fail(*open_dollar_, "this '$' is never closed, and cannot be a letter");
  }

 private:
  [[nodiscard]] std::size_t position() const { return plain_->pasted_.size() - rest_.size(); }

  [[noreturn]] void fail(std::size_t at, std::string_view message) const {
    throw InputError(describe_place(plain_->pasted_, at, message));
  }

  bool replace(std::size_t size, std::string_view text) {
    const Run last = plain_->runs_.back();
    if (last.pasted + plain_->text_.size() - last.plain != position())
      plain_->runs_.push_back({plain_->text_.size(), position()});
    plain_->text_ += text;
    rest_.remove_prefix(std::min(size, rest_.size()));
    return true;
  }

  /// A comment sign that touches the rules, or has an arrow, may be meant as a letter, and so is kept.
  bool comment() {
    if (rest_.starts_with("(* ") && position() < last_comment_end_) return replace(rest_.find("*)") + 2, " ");
    const std::size_t sign = rest_.starts_with("//") ? 2 : rest_[0] == '#' || rest_[0] == '%' ? 1 : 0;
    if (sign == 0) return false;
    const std::string& before = plain_->text_;
    const bool starts_line = before.empty() || before.back() == '\n';
    if (starts_line && (rest_.starts_with("%N A") || rest_.starts_with("%t A"))) return replace(10, "");
    if (line_end_ <= position()) line_end_ = position() + std::min(rest_.find('\n'), rest_.size());
    const std::string_view line = rest_.substr(0, line_end_ - position());
    const std::string_view remark = trim(line.substr(sign));
    if (starts_line || (rest_[0] == '%' && plain_->latex_)) return replace(line.size(), "");
    const bool apart = is_space(before.back()) || before.back() == ',' || before.back() == ';';
    const bool has_words =
        remark.size() > 1 && is_space(line[sign]) && is_alpha(remark[0]) && is_alpha(remark[1]);
    const bool as_letter = remark.empty()
                               ? trim(before).ends_with('>')
                               : remark.starts_with("->") || remark[0] == ',' || remark.starts_with("/.");
    return (apart || has_words) && !as_letter && replace(line.size(), "");
  }

  bool spelling() {
    const auto found =
        std::ranges::find_if(spellings_, [&](const auto& pair) { return rest_.starts_with(pair.first); });
    return found != spellings_.end() && replace(found->first.size(), found->second);
  }

  /// Writes exponents as ^{12} and subscripts as _12.
  bool script() {
    static const auto superscripts = characters_of("⁰¹²³⁴⁵⁶⁷⁸⁹");
    std::string digits;
    std::size_t size = 0;
    while (size < rest_.size() && !is_ascii(rest_[size])) {
      const std::string_view character = rest_.substr(size, character_size(rest_.substr(size)));
      const auto found = std::ranges::find(superscripts, character);
      if (found == superscripts.end()) break;
      digits += static_cast<char>('0' + (found - superscripts.begin()));
      size += character.size();
    }
    if (size > 0) return replace(size, "^{" + digits + "}");
    // TeX raises one digit only. No one raises a 0 or a 1 alone, so those are left to be found ambiguous.
    if (plain_->latex_ && rest_.size() > 1 && rest_[0] == '^' && rest_[1] >= '2' && rest_[1] <= '9')
      return replace(2, std::string("^{") + rest_[1] + "}");
    if (!rest_.starts_with("_{")) return false;
    closers_.emplace_back("");
    return replace(2, "_");
  }

  bool command() {
    if (rest_[0] != '\\') return false;
    const std::string_view name = command_name(rest_);
    const auto found = latex_commands().find(name);
    if (found == latex_commands().end()) return false;
    const LatexCommand& known = found->second;
    replace(1 + name.size(), known.text);
    if (name == "\\" && rest_.starts_with('[')) drop_skip();
    if (known.argument == Argument::none && !known.text.empty()) return true;
    while (rest_.starts_with(' ')) replace(1, "");
    if (known.argument == Argument::dropped) {
      const bool has_columns = rest_.starts_with("{array}") || rest_.starts_with("{tabular}") ||
                               rest_.starts_with("{alignat") || rest_.starts_with("{alignedat}");
      drop_argument();
      if (name == "begin" && has_columns) drop_argument();
    } else if (known.argument == Argument::unwrapped && rest_.starts_with('{')) {
      closers_.emplace_back(known.after);
      replace(1, "");
      // An accent goes on one letter, and on a longer word it would mean something else.
      const std::string_view inside = rest_.substr(0, rest_.substr(0, 40).find('}'));
      if (!trim(known.after).empty() && character_count(inside) != 1 && !inside.starts_with('\\'))
        fail(position(), "an accent must stand on one letter, as in \\bar{a}");
    } else if (!trim(known.after).empty() && !rest_.empty()) {
      replace(character_size(rest_), std::string(rest_.substr(0, character_size(rest_))).append(known.after));
    }
    return true;
  }

  /// Drops the [2pt] of a line break.
  void drop_skip() {
    const std::size_t end = rest_.substr(0, 12).find(']');
    if (end == std::string_view::npos || end < 4) return;
    const std::string_view unit = rest_.substr(end - 2, 2);
    if (unit == "pt" || unit == "mm" || unit == "cm" || unit == "em" || unit == "ex") replace(end + 1, "");
  }

  void drop_argument() {
    if (!rest_.starts_with('{')) return;
    std::size_t size = 1;
    for (int depth = 1; depth > 0; ++size) {
      if (size == rest_.size()) fail(position(), "'{' is never closed");
      depth += rest_[size] == '{' ? 1 : rest_[size] == '}' ? -1 : 0;
    }
    replace(size, "");
  }

  /// The braces of {\tt 01} are invisible. Others may enclose a list.
  bool brace() {
    if (rest_[0] == '{') {
      const auto found = rest_.starts_with("{\\") ? latex_commands().find(command_name(rest_.substr(1)))
                                                  : latex_commands().end();
      const bool font = found != latex_commands().end() && found->second.text.empty();
      closers_.emplace_back(font ? "" : "}");
      return replace(1, font ? "" : "{");
    }
    if (rest_[0] != '}' || closers_.empty()) return false;
    replace(1, closers_.back());
    closers_.pop_back();
    return true;
  }

  bool dollar() {
    if (rest_[0] != '$') return false;
    open_dollar_ = open_dollar_ ? std::nullopt : std::optional(position());
    return replace(1, "");
  }

  PlainText* plain_;
  std::string_view rest_;
  std::size_t line_end_ = 0;
  std::size_t last_comment_end_ = rest_.rfind("*)") + 1;  ///< It is 0 if no Mathematica comment ends.
  std::vector<std::string_view> closers_;                 ///< What the end of each open brace stands for.
  std::optional<std::size_t> open_dollar_;
  std::vector<std::pair<std::string_view, std::string_view>> spellings_{
      {"&gt;", ">"},   {"&rarr;", "→"}, {"&nbsp;", " "}, {"^\\prime", "'"}, {"^{\\prime}", "'"},
      {"′", "'"},      {"″", "''"},     {"`", "\""},     {"·", ""},         {"⋅", ""},
      {"\u2002", " "}, {"\u2003", " "}, {"\u2005", " "}, {"\u2006", " "},   {"\u200A", " "},
      {"\u3000", " "}, {"\u2061", ""},  {"\u2062", ""},  {"，", ","},       {"；", ";"},
      {"\u2011", "-"}, {"\u2010", "-"}, {"—>", "->"},    {"\x1a", ""}};
};

PlainText::PlainText(std::string_view pasted, Warn note)
    : pasted_(normalize_typography(std::string(pasted))), note_(std::move(note)) {
  Stripper(*this).run();
}

std::string PlainText::place(std::size_t offset, std::string_view message) const {
  const Run run = *std::prev(std::ranges::upper_bound(runs_, offset, {}, &Run::plain));
  return describe_place(pasted_, run.pasted + offset - run.plain, message);
}

void PlainText::fail(std::size_t offset, std::string_view message) const {
  throw InputError(place(offset, message));
}

void PlainText::note(const std::string& message) const {
  if (note_) note_(message);
}

void PlainText::note_unread(std::size_t from, std::size_t to) const {
  note("the text " + quote(std::string_view(text_).substr(from, to - from)) +
       " is ignored; the rules are used as they stand");
}

}  // namespace morphic::notation
