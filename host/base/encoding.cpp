#include "base/encoding.hpp"

#include <rapidjson/encodedstream.h>
#include <rapidjson/memorystream.h>
#include <utf8.h>

#include <iterator>

namespace hexcone {
namespace {

std::string in_utf8(std::string_view bytes) {
  using namespace rapidjson;
  // It needs four bytes to tell the encoding by.
  const std::string padded = std::string(bytes).append(bytes.size() < 4 ? 2 : 0, '\n');
  MemoryStream raw(padded.data(), padded.size());
  AutoUTFInputStream<unsigned, MemoryStream> units(raw);
  if (units.GetType() == kUTF8) return std::string(bytes.substr(units.HasBOM() ? 3 : 0));
  std::string text;
  while (bytes.size() >= 4 && (units.Peek() != 0 || raw.Tell() < bytes.size())) {
    unsigned point = 0;
    if (AutoUTF<unsigned>::Decode(units, &point))
      utf8::unchecked::append(point, std::back_inserter(text));
  }
  return text;
}

}  // namespace

std::string decode_text(std::string_view bytes) {
  const std::string text = utf8::replace_invalid(in_utf8(bytes));
  std::string lines;
  for (std::string_view rest = text; !rest.empty(); rest.remove_prefix(1)) {
    if (!rest.starts_with("\r\n")) lines += rest.front() == '\r' ? '\n' : rest.front();
  }
  // As where a C string was written out with its terminator.
  if (lines.size() > 1 && lines.back() == '\0') lines.pop_back();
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
