#include "support/encoding.hpp"

#include <iconv.h>

#include <optional>

#include "support/error.hpp"

namespace hexcone {
namespace {

std::optional<std::string> to_utf8(std::string bytes, const char* encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    throw InputError("this system's iconv cannot read {}", encoding);
  }
  std::string text(2 * bytes.size(), '\0');
  char* from = bytes.data();
  char* to = text.data();
  std::size_t unread = bytes.size();
  std::size_t room = text.size();
  iconv(converter, &from, &unread, &to, &room);
  iconv_close(converter);
  if (unread != 0) return std::nullopt;
  text.resize(text.size() - room);
  return text;
}

// Source text opens with an ASCII character, so without a mark its zero byte shows UTF-16.
const char* likely_encoding(std::string_view bytes) {
  if (bytes.size() < 2) return "UTF-8";
  if (bytes.starts_with("\xFF\xFE") || bytes[1] == '\0') return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF") || bytes[0] == '\0') return "UTF-16BE";
  return "UTF-8";
}

}  // namespace

std::string decode_text(std::string_view bytes) {
  constexpr std::string_view kMark = "\xEF\xBB\xBF";
  if (bytes.starts_with(kMark)) bytes.remove_prefix(kMark.size());
  std::optional<std::string> text = to_utf8(std::string(bytes), likely_encoding(bytes));
  if (!text) text = to_utf8(std::string(bytes), "ISO-8859-1");

  std::string_view rest = text.value();
  if (rest.starts_with(kMark)) rest.remove_prefix(kMark.size());
  std::string lines;
  for (; !rest.empty(); rest.remove_prefix(1)) {
    if (!rest.starts_with("\r\n")) lines += rest.front() == '\r' ? '\n' : rest.front();
  }
  return lines;
}

std::string as_utf8(std::string_view bytes) {
  const std::optional<std::string> text = to_utf8(std::string(bytes), "UTF-8");
  return text ? *text : to_utf8(std::string(bytes), "ISO-8859-1").value();
}

}  // namespace hexcone
