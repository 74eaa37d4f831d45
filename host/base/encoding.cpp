#include "base/encoding.hpp"

#include <utf8.h>

#include <iterator>
#include <optional>

namespace hexcone {
namespace {

std::optional<std::string> from_utf16(std::string_view bytes, bool is_big_endian) try {
  if (bytes.size() % 2 != 0) return std::nullopt;
  std::u16string units;
  for (; !bytes.empty(); bytes.remove_prefix(2)) {
    const auto high = static_cast<unsigned char>(bytes[is_big_endian ? 0 : 1]);
    const auto low = static_cast<unsigned char>(bytes[is_big_endian ? 1 : 0]);
    units += static_cast<char16_t>(high << 8 | low);
  }
  std::string text;
  utf8::utf16to8(units.begin(), units.end(), std::back_inserter(text));
  return text;
} catch (const utf8::exception&) {
  return std::nullopt;
}

// Source text opens with an ASCII character, so without a mark its zero byte shows UTF-16.
std::optional<std::string> if_utf16(std::string_view bytes) {
  if (bytes.size() < 2) return std::nullopt;
  if (bytes.starts_with("\xFF\xFE") || bytes[1] == '\0') return from_utf16(bytes, false);
  if (bytes.starts_with("\xFE\xFF") || bytes[0] == '\0') return from_utf16(bytes, true);
  return std::nullopt;
}

}  // namespace

std::string decode_text(std::string_view bytes) {
  constexpr std::string_view kMark = "\xEF\xBB\xBF";
  if (bytes.starts_with(kMark)) bytes.remove_prefix(kMark.size());
  const std::string text = if_utf16(bytes).value_or(as_utf8(bytes));

  std::string_view rest = text;
  if (rest.starts_with(kMark)) rest.remove_prefix(kMark.size());
  std::string lines;
  for (; !rest.empty(); rest.remove_prefix(1)) {
    if (!rest.starts_with("\r\n")) lines += rest.front() == '\r' ? '\n' : rest.front();
  }
  return lines;
}

std::string as_utf8(std::string_view bytes) {
  if (utf8::is_valid(bytes.begin(), bytes.end())) return std::string(bytes);
  std::string text;
  for (const char byte : bytes)
    utf8::append(static_cast<unsigned char>(byte), std::back_inserter(text));
  return text;
}

}  // namespace hexcone
