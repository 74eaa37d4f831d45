#include "image/png_text.hpp"

#include <fmt/format.h>
#include <zlib.h>

#include <algorithm>
#include <charconv>
#include <sstream>

#include "support/text.hpp"

namespace hexcone::image {
namespace {

constexpr std::string_view kRawProfile = "raw profile type ";

// Here and below, there is none if it is damaged or too large.
std::optional<std::string> inflated(std::string_view packed) {
  uLongf size = kMostMetadataBytes;
  std::string whole(size, '\0');
  const int status =
      uncompress(reinterpret_cast<Bytef*>(whole.data()), &size,
                 reinterpret_cast<const Bytef*>(packed.data()), static_cast<uLong>(packed.size()));
  return status == Z_OK ? std::optional(whole.substr(0, size)) : std::nullopt;
}

std::optional<std::string> text_after_keyword(std::string_view type, std::string_view rest) {
  if (type == "tEXt") return std::string(rest);
  if (type == "zTXt") return rest.empty() ? std::nullopt : inflated(rest.substr(1));
  // First come whether it is compressed, how, a language and a translated keyword.
  const std::size_t language_end = rest.find('\0', 2);
  const std::size_t start =
      language_end == std::string::npos ? language_end : rest.find('\0', language_end + 1);
  if (start == std::string::npos) return {};
  const std::string_view text = rest.substr(start + 1);
  return rest[0] == 0 ? std::string(text) : inflated(text);
}

// ImageMagick's form: a name, a count of bytes, and then lines of their hex digits.
std::optional<std::string> bytes_of_raw_profile(const std::string& text) {
  std::istringstream words(text.substr(std::min(text.size(), text.find('\n', 1))));
  std::size_t count = 0;
  words >> count;
  std::string bytes;
  for (std::array<char, 2> digits{}; bytes.size() < count && words >> digits[0] >> digits[1];) {
    unsigned byte = 0;
    if (std::from_chars(digits.data(), digits.data() + 2, byte, 16).ptr != digits.data() + 2) break;
    bytes += static_cast<char>(byte);
  }
  return count != 0 && bytes.size() == count ? std::optional(bytes) : std::nullopt;
}

// Of the first chunk with that keyword. Empty if there is none, or if it cannot be read.
std::string text_of(const PngChunks& chunks, const std::string& keyword, std::string_view what,
                    Decoded& decoded) {
  const std::string start = keyword + '\0';
  const auto chunk = std::ranges::find_if(chunks, [&](const auto& it) {
    return (it.first == "iTXt" || it.first == "tEXt" || it.first == "zTXt") &&
           lower_case(it.second.substr(0, start.size())) == lower_case(start);
  });
  if (chunk == chunks.end()) return "";
  auto text = text_after_keyword(chunk->first, chunk->second.substr(start.size()));
  if (text && keyword.starts_with(kRawProfile)) text = bytes_of_raw_profile(*text);
  if (!text) decoded.extras.push_back(fmt::format("{} that is damaged or over 16 MB", what));
  return text.value_or("");
}

}  // namespace

void read_png_text(const PngChunks& chunks, Decoded& decoded) {
  Metadata& metadata = decoded.metadata;
  metadata.xmp = text_of(chunks, kXmpKeyword, "XMP", decoded);
  const auto raw = [&](const char* type, std::string_view what) {
    return text_of(chunks, std::string(kRawProfile) + type, what, decoded);
  };
  if (metadata.xmp.empty()) metadata.xmp = raw("xmp", "XMP");
  if (metadata.exif.empty()) metadata.exif = raw("exif", "Exif");
  if (metadata.exif.empty()) metadata.exif = raw("app1", "Exif");
  // An APP1 is JPEG's marker, which holds either.
  if (metadata.exif.starts_with(kXmpMarker)) {
    if (metadata.xmp.empty()) metadata.xmp = metadata.exif.substr(kXmpMarker.size());
    metadata.exif.clear();
  }
}

}  // namespace hexcone::image
