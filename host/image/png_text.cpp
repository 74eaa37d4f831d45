#include <fmt/format.h>
#include <zlib.h>

#include <algorithm>
#include <charconv>
#include <sstream>

#include "base/encoding.hpp"
#include "base/text.hpp"
#include "image/captions.hpp"
#include "image/png_chunks.hpp"

namespace hexcone::image {
namespace {

constexpr std::string_view kRawProfile = "raw profile type ";

// Here and below, there is none if it is damaged or too large. `room` is what is left for all of
// a file's compressed text.
std::optional<std::string> inflated(std::string_view packed, std::size_t& room) {
  // Deflate packs at most 1032 bytes into one.
  auto size = static_cast<uLongf>(std::min(room, 1032 * packed.size()));
  std::string whole(size, '\0');
  const int status =
      uncompress(reinterpret_cast<Bytef*>(whole.data()), &size,
                 reinterpret_cast<const Bytef*>(packed.data()), static_cast<uLong>(packed.size()));
  room -= std::min<std::size_t>(room, size);
  return status == Z_OK ? std::optional(whole.substr(0, size)) : std::nullopt;
}

// Empty unless it is a chunk of text.
std::string_view keyword_of(const PngChunk& chunk) {
  const bool is_text = chunk.type() == "tEXt" || chunk.type() == "zTXt" || chunk.type() == "iTXt";
  const std::size_t end = is_text ? chunk.data().find('\0') : std::string_view::npos;
  return end == std::string_view::npos ? "" : chunk.data().substr(0, end);
}

std::optional<Text> text_in(const PngChunk& chunk, std::size_t& room) {
  Text text{std::string(keyword_of(chunk)), ""};
  std::string_view rest = chunk.data().substr(text.keyword.size() + 1);
  bool is_packed = chunk.type() == "zTXt";
  if (chunk.type() == "iTXt") {
    // First come whether it is compressed, how, a language and a translated keyword.
    const std::size_t middle = rest.find('\0', 2);
    const std::size_t end = middle == std::string::npos ? middle : rest.find('\0', middle + 1);
    if (end == std::string::npos) return {};
    is_packed = rest[0] != 0;
    text.language = rest.substr(2, middle - 2);
    text.translated_keyword = rest.substr(middle + 1, end - middle - 1);
    rest.remove_prefix(end + 1);
  } else if (is_packed && !rest.empty()) {
    rest.remove_prefix(1);
  }
  const std::optional<std::string> words = is_packed ? inflated(rest, room) : std::string(rest);
  if (!words) return {};
  text.words = as_utf8(*words);
  return text;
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

std::string raw_profile(std::string_view name, std::string_view bytes) {
  std::string text = fmt::format("\n{}\n{:8}", name, bytes.size());
  for (std::size_t i = 0; i < bytes.size(); ++i)
    text += fmt::format("{}{:02x}", i % 36 == 0 ? "\n" : "", static_cast<unsigned char>(bytes[i]));
  return text + "\n";
}

// What a keyword stands for: "Exif", "XMP", "IPTC", "text", or nothing if the result outdates it.
std::string_view content_of(std::string_view keyword) {
  const std::string name = lower_case(keyword);
  const auto is_raw = [&](std::string_view type) {
    return name == fmt::format("{}{}", kRawProfile, type);
  };
  if (is_raw("xmp") || name == lower_case(kXmpKeyword)) return "XMP";
  if (is_raw("exif") || is_raw("app1")) return "Exif";
  if (is_raw("iptc") || is_raw("8bim")) return "IPTC";
  return name.empty() || is_raw("icc") || is_raw("icm") || name == "exif:orientation" ? "" : "text";
}

// The first of each kind is taken.
void take_block(std::string_view content, const std::string& bytes, Metadata& metadata) {
  const auto take = [](std::string& it, const std::string& value) {
    if (it.empty()) it = value;
  };
  if (content == "IPTC")
    return bytes.starts_with('\x1C') ? take(metadata.iptc, bytes) : read_resources(bytes, metadata);
  // An APP1 is JPEG's marker, which holds Exif or XMP.
  if (bytes.starts_with(kXmpMarker)) return take(metadata.xmp, bytes.substr(kXmpMarker.size()));
  take(content == "XMP" ? metadata.xmp : metadata.exif, bytes);
}

}  // namespace

bool holds_exif_or_xmp(const PngChunk& chunk) {
  const std::string_view content = content_of(keyword_of(chunk));
  return chunk.type() == "eXIf" || content == "Exif" || content == "XMP";
}

void read_png_text(const std::vector<PngChunk>& chunks, DecodedImage& decoded) {
  std::size_t room = kMostMetadataBytes;
  for (const PngChunk& chunk : chunks) {
    const std::string_view content = content_of(keyword_of(chunk));
    if (content.empty()) continue;
    const std::optional<Text> text = text_in(chunk, room);
    if (text && content == "text") {
      decoded.metadata.texts.push_back(*text);
      continue;
    }
    std::optional<std::string> bytes;
    if (text)
      bytes = lower_case(text->keyword).starts_with(kRawProfile) ? bytes_of_raw_profile(text->words)
                                                                 : text->words;
    const std::string loss = fmt::format("{} that is damaged or over 16 MB", content);
    if (bytes) {
      take_block(content, *bytes, decoded.metadata);
    } else if (std::ranges::count(decoded.extras, loss) == 0) {
      decoded.extras.push_back(loss);
    }
  }
}

std::vector<std::pair<std::string_view, std::string>> png_text_chunks(const Metadata& metadata) {
  std::vector<Text> texts = metadata.texts;
  if (!metadata.iptc.empty())
    texts.push_back(
        {"Raw profile type iptc", raw_profile("iptc", resources_of_iptc(metadata.iptc))});
  if (!metadata.xmp.empty()) texts.push_back({kXmpKeyword, metadata.xmp});
  std::vector<std::pair<std::string_view, std::string>> chunks;
  for (const Text& it : texts) {
    std::string words = as_utf8(it.words);
    std::erase(words, '\0');
    // XMP's readers look only in iTXt, and many others only in tEXt.
    const bool is_plain = it.language.empty() && it.translated_keyword.empty() &&
                          it.keyword != kXmpKeyword &&
                          std::ranges::all_of(words, [](unsigned char c) { return c < 0x80; });
    chunks.emplace_back(is_plain ? "tEXt" : "iTXt",
                        is_plain ? fmt::format("{1}{0}{2}", '\0', it.keyword, words)
                                 : fmt::format("{1}{0}{0}{0}{2}{0}{3}{0}{4}", '\0', it.keyword,
                                               it.language, it.translated_keyword, words));
  }
  return chunks;
}

}  // namespace hexcone::image
