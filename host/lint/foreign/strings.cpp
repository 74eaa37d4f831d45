#include "lint/foreign/strings.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "base/text.hpp"
#include "lint/foreign/tokens.hpp"

namespace hexcone::foreign {
namespace {

struct HostSyntax {
  std::string_view extensions;
  std::string_view line_comment;
  std::string_view quotes;       // that end at the end of a line
  std::string_view long_quotes;  // that do not
};

// ' is left out where it starts a character or a lifetime.
constexpr auto kHostSyntaxes = std::to_array<HostSyntax>({
    {".c .cc .cpp .cxx .h .hh .hpp .hxx .inl .inc .m .mm", "//", "\"", ""},
    {".js .mjs .cjs .jsx .ts .mts .tsx .vue .svelte .html .htm", "//", "\" '", "`"},
    {".java .kt .swift .cs .scala", "//", "\"", R"(""")"},
    {".dart", "//", "\" '", R"(""" ''')"},
    {".go", "//", "\"", "`"},
    {".rs .tres .tscn .json", "//", "", "\""},
    {".py .gd", "#", "\" '", R"(""" ''')"},
    {".lua", "--", "\" '", "[["},
});

const HostSyntax* syntax_of(std::string_view extension) {
  const auto found = std::ranges::find_if(
      kHostSyntaxes, [&](const HostSyntax& it) { return is_one_of(extension, it.extensions); });
  return found == kHostSyntaxes.end() ? nullptr : &*found;
}

class StringScanner {
 public:
  StringScanner(std::string_view text, const HostSyntax& syntax, int first_line)
      : text_(text), syntax_(syntax), line_(first_line) {
    for (const std::string& it : split(syntax.long_quotes, " ")) quotes_.push_back({it, true});
    for (const std::string& it : split(syntax.quotes, " ")) quotes_.push_back({it, false});
    while (at_ < text_.size()) step();
  }

  std::vector<StringLiteral> found;

 private:
  struct Quote {
    std::string mark;
    bool is_long = false;
    bool is_raw = false;
  };

  std::string_view rest() const { return text_.substr(at_); }

  void skip(std::size_t length) {
    const std::string_view skipped = rest().substr(0, length);
    line_ += static_cast<int>(std::ranges::count(skipped, '\n'));
    at_ += skipped.size();
  }

  void put(std::string_view text) {
    StringLiteral& last = found.back();
    for (const char c : text) {
      if (last.text.empty() || last.text.back() == '\n') last.lines.push_back(line_);
      last.text += c;
    }
  }

  void copy(std::size_t length) {
    for (; length != 0 && at_ < text_.size(); --length, skip(1)) put(rest().substr(0, 1));
  }

  // What stands between two strings tells whether they are one text.
  void start_string() {
    std::erase(between_, '@');
    const bool is_list = between_ == ",";
    const bool has_value = between_.size() > 2 && between_[0] == '+' && between_.back() == '+';
    if (found.empty() ||
        !(between_.empty() || is_one_of(between_, "+ << ..") || is_list || has_value)) {
      found.emplace_back();
    } else if (has_value) {
      put(kInserted);
    } else if (const std::string& text = found.back().text; !text.empty() && text.back() != '\n') {
      const std::string_view line = std::string_view(text).substr(text.rfind('\n') + 1);
      // A break keeps the outer file's line numbers, where it changes nothing else.
      const bool may_break = !is_word_character(text.back()) && !trim(line).starts_with('#') &&
                             line.find("//") == std::string_view::npos;
      if (is_list || (may_break && found.back().lines.back() != line_)) put("\n");
    }
    between_.clear();
  }

  void take_escape() {
    const char c = at_ + 1 < text_.size() ? text_[at_ + 1] : '\n';
    if (c == 'n') put("\n");
    if (c == 't') put(" ");
    if (std::string_view("nrt\n").find(c) == std::string_view::npos) put({&c, 1});
    skip(2);
  }

  void take_insertion() {
    std::size_t end = 2;
    for (int depth = 1; depth != 0 && end < rest().size(); ++end)
      depth += (rest()[end] == '{' ? 1 : 0) - (rest()[end] == '}' ? 1 : 0);
    // On a line of its own it brings in other code, which is found where that is written.
    const std::string_view after = rest().substr(end);
    const std::string& text = found.back().text;
    const std::size_t last = text.find_last_not_of(" \t");
    const bool starts_line = last == std::string::npos || text[last] == '\n';
    if (!starts_line || !trim(after.substr(0, after.find_first_of("\n`"))).empty()) put(kInserted);
    skip(end);
  }

  void take_string(std::size_t opening, const Quote& quote) {
    start_string();
    skip(opening);
    while (at_ < text_.size() && !rest().starts_with(quote.mark)) {
      if (!quote.is_long && text_[at_] == '\n') return;
      if (!quote.is_raw && text_[at_] == '\\') {
        take_escape();
      } else if (quote.is_long && rest().starts_with("${")) {
        take_insertion();
      } else {
        copy(1);
      }
    }
    skip(quote.mark.size());
  }

  // Such as STRINGIFY(...), perhaps with a version first.
  bool take_macro(std::size_t name_length) {
    std::size_t start = rest().find_first_not_of(" \t\n", name_length);
    if (at_ < next_macro_ || start == std::string_view::npos || rest()[start] != '(') return false;
    std::size_t end = ++start;
    for (int depth = 1; end < rest().size(); ++end) {
      depth += (rest()[end] == '(' ? 1 : 0) - (rest()[end] == ')' ? 1 : 0);
      if (depth == 0) break;
    }
    next_macro_ = at_ + end;
    const std::string code = strip_comments(rest().substr(start, end - start));
    if (code.find('{') == std::string::npos || code.find('"') != std::string::npos) return false;
    if (is_digit(trim(code)[0])) start = std::min(rest().find(',', start) + 1, end);
    skip(start);
    found.emplace_back();
    copy(end - start);
    return true;
  }

  // Raw strings start like a word: R"x(...)x" in C++, and r#"..."# in Rust.
  void take_word() {
    const auto length = static_cast<std::size_t>(
        std::ranges::find_if_not(rest(), is_word_character) - rest().begin());
    const std::string_view word = rest().substr(0, length);
    const std::string_view after = rest().substr(length, 20);
    const std::size_t hashes = after.find_first_not_of('#');
    if (is_one_of(word, "R LR uR UR u8R") && after.starts_with('"') &&
        after.find('(') != std::string_view::npos) {
      const std::string mark(after.substr(1, after.find('(') - 1));
      take_string(length + mark.size() + 2, {")" + mark + "\"", true, true});
    } else if (word == "r" && hashes > 0 && hashes < after.size() && after[hashes] == '"') {
      take_string(hashes + 2, {"\"" + std::string(hashes, '#'), true, true});
    } else if (&syntax_ != kHostSyntaxes.data() || word != upper_case(word) ||
               !take_macro(length)) {
      note_between(length);
    }
  }

  void note_between(std::size_t length) {
    constexpr std::size_t kLongestJoint = 80;
    const std::string_view text = trim(rest().substr(0, length));
    if (text == ";" || between_.size() > kLongestJoint) between_ = ";";
    between_ += text;
    skip(length);
  }

  void step() {
    const std::string_view text = rest();
    const auto quote =
        std::ranges::find_if(quotes_, [&](const Quote& it) { return text.starts_with(it.mark); });
    if (text.starts_with(syntax_.line_comment)) {
      skip(text.find('\n'));
    } else if (syntax_.line_comment == "//" && text.starts_with("/*")) {
      skip(std::min(text.find("*/", 2), text.size()) + 2);
    } else if (quote != quotes_.end()) {
      // C# marks a raw string with @, and Objective-C every string.
      const bool is_raw =
          quote->mark == "[[" || (between_.ends_with('@') && is_one_of(".cs", syntax_.extensions));
      take_string(quote->mark.size(),
                  {quote->mark == "[[" ? "]]" : quote->mark, quote->is_long || is_raw, is_raw});
    } else if (is_word_character(text[0])) {
      take_word();
    } else {
      const bool is_quoted_quote = text.starts_with("'\"'") || text.starts_with("'\\\"'");
      note_between(is_quoted_quote ? 3 : 1);
    }
  }

  std::string_view text_;
  const HostSyntax& syntax_;
  std::vector<Quote> quotes_;
  std::size_t at_ = 0;
  std::size_t next_macro_ = 0;
  int line_;
  std::string between_ = ";";  // the code since the last string, without spaces
};

std::vector<StringLiteral> quotations_in_page(std::string_view page, const HostSyntax& syntax) {
  std::vector<StringLiteral> all;
  const std::string lowered = lower_case(page);
  int line = 1;
  for (std::size_t at = lowered.find("<script"), counted = 0; at != std::string::npos;) {
    const std::size_t start = std::min(lowered.find('>', at), page.size() - 1) + 1;
    const std::size_t end = std::min(lowered.find("</script", start), page.size());
    line += static_cast<int>(std::ranges::count(page.substr(counted, start - counted), '\n'));
    counted = start;
    const std::string tag = lowered.substr(at, start - at);
    const auto has = [&](const char* word) { return tag.find(word) != std::string::npos; };
    const std::string_view code = page.substr(start, end - start);
    if (has("type=") && !has("javascript") && !has("module")) {
      StringLiteral& whole = all.emplace_back(StringLiteral{std::string(code)});
      whole.lines.resize(lines_of(code).size());
      std::iota(whole.lines.begin(), whole.lines.end(), line);
    } else {
      const std::vector<StringLiteral> some = StringScanner(code, syntax, line).found;
      all.insert(all.end(), some.begin(), some.end());
    }
    at = lowered.find("<script", end);
  }
  return all;
}

}  // namespace

bool may_quote_shaders(std::string_view extension) { return syntax_of(extension) != nullptr; }

std::vector<StringLiteral> string_literals_in(std::string_view text, std::string_view extension) {
  const HostSyntax* syntax = syntax_of(extension);
  if (!syntax) return {};
  if (is_one_of(extension, ".html .htm .vue .svelte")) return quotations_in_page(text, *syntax);
  return StringScanner(text, *syntax, 1).found;
}

}  // namespace hexcone::foreign
