#include "base/encoding.hpp"

#include <rapidjson/encodedstream.h>
#include <rapidjson/memorystream.h>
#include <uniconv.h>

#include <array>
#include <cstdlib>
#include <memory>
#include <new>

namespace hexcone {
namespace {

struct Charset {
  const char* name;
  std::size_t mark_size;
  std::size_t unit_size;
};

// In the order of rapidjson::UTFType. libunistring's first is UTF-8, or else Latin-1.
constexpr std::array<Charset, 5> kCharsets{{{"autodetect_utf8", 3, 1},
                                            {"UTF-16LE", 2, 2},
                                            {"UTF-16BE", 2, 2},
                                            {"UTF-32LE", 4, 4},
                                            {"UTF-32BE", 4, 4}}};

std::string from_charset(const Charset& charset, std::string_view bytes) {
  // A terminator, since iconv would drop a last character that looks like the start of a longer
  // one.
  const std::string ended = std::string(bytes).append(charset.unit_size, '\0');
  std::size_t size = 0;
  const std::unique_ptr<std::uint8_t, void (*)(void*)> text(
      u8_conv_from_encoding(charset.name, iconveh_question_mark, ended.data(), ended.size(),
                            nullptr, nullptr, &size),
      std::free);
  if (!text) throw std::bad_alloc();
  return {text.get(), text.get() + size - (size != 0 && text.get()[size - 1] == 0 ? 1 : 0)};
}

}  // namespace

std::string decode_text(std::string_view bytes) {
  // RapidJSON wants four bytes to tell the encoding by.
  const std::string opening = std::string(bytes.substr(0, 4)) + "\n\n";
  rapidjson::MemoryStream stream(opening.data(), opening.size());
  const rapidjson::AutoUTFInputStream<unsigned, rapidjson::MemoryStream> found(stream);
  const Charset& charset = kCharsets.at(found.GetType());
  const std::string text =
      from_charset(charset, bytes.substr(found.HasBOM() ? charset.mark_size : 0));

  std::string lines;
  for (std::string_view rest = text; !rest.empty(); rest.remove_prefix(1)) {
    if (!rest.starts_with("\r\n")) lines += rest.front() == '\r' ? '\n' : rest.front();
  }
  // As where a C string was written out with its terminator.
  if (lines.size() > 1 && lines.back() == '\0') lines.pop_back();
  return lines;
}

std::string as_utf8(std::string_view bytes) { return from_charset(kCharsets[0], bytes); }

}  // namespace hexcone
