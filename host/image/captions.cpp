#include "image/captions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/encoding.hpp"
#include "image/codecs.hpp"
#include "image/xmp_packet.hpp"

namespace hexcone::image {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kIptcResource = "8BIM\x04\x04";

// Each is a signature, a number, a name and then its data, the last two padded to an even length.
template <typename Visit>
void for_each_resource(std::string_view rest, const Visit& visit) {
  while (rest.size() >= 12) {
    const std::size_t start = 10 + (big_endian(rest.substr(6, 1)) + 2) / 2 * 2;
    if (start > rest.size()) return;
    const std::size_t size = big_endian(rest.substr(start - 4, 4));
    const std::string_view whole = rest.substr(0, start + size + size % 2);
    visit(whole, rest.substr(start, size));
    rest.remove_prefix(whole.size());
  }
}

// IPTC's application record, and where ExifTool's iptc2xmp.args puts each dataset.
struct Field {
  std::size_t dataset;
  std::string keyword;
  std::string property;
  std::string list{};  // the kind that XMP has it in
};

const std::vector<Field> kFields{
    {5, "Title", "dc:title", "Alt"},
    {25, "Keywords", "dc:subject", "Bag"},
    {40, "Instructions", "photoshop:Instructions"},
    {80, "Author", "dc:creator", "Seq"},
    {90, "City", "photoshop:City"},
    {95, "State", "photoshop:State"},
    {101, "Country", "photoshop:Country"},
    {105, "Headline", "photoshop:Headline"},
    {110, "Credit", "photoshop:Credit"},
    {115, "Provider", "photoshop:Source"},
    {116, "Copyright", "dc:rights", "Alt"},
    {120, "Description", "dc:description", "Alt"},
};

constexpr std::string_view kEmptyXmp =
    R"(<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"></rdf:RDF></x:xmpmeta>)";

// It takes the texts that it holds: all with that keyword, or the first unless it is a list of
// many.
void take_property(XmpPacket& packet, const Field& field, std::vector<Text>& texts) {
  if (packet.has(field.property)) return;
  const bool holds_many = field.list == "Bag" || field.list == "Seq";
  std::vector<std::string> values;
  std::erase_if(texts, [&](const Text& it) {
    if (it.keyword != field.keyword || (!values.empty() && !holds_many)) return false;
    values.push_back(as_utf8(it.words));
    return true;
  });
  if (!values.empty()) packet.add(field.property, field.list, values);
}

}  // namespace

void read_resources(std::string_view resources, Metadata& metadata) {
  for_each_resource(resources, [&](std::string_view whole, std::string_view data) {
    if (whole.starts_with(kIptcResource) && metadata.iptc.empty()) metadata.iptc = data;
    if (whole.starts_with("8BIM\x04\x0A") && data.starts_with('\1'))
      metadata.texts.push_back({"Copyright status", "Copyrighted"});
    if (whole.starts_with("8BIM\x04\x0B")) metadata.texts.push_back({"URL", as_utf8(data)});
  });
}

std::string resources_of_iptc(const std::string& iptc) {
  return fmt::format("{}{}{}{}{}", kIptcResource, "\0\0"sv, four_bytes(iptc.size()), iptc,
                     std::string(iptc.size() % 2, '\0'));
}

std::string resources_without_thumbnail(std::string_view resources) {
  std::string kept;
  std::size_t walked = 0;
  for_each_resource(resources, [&](std::string_view whole, std::string_view /*data*/) {
    walked += whole.size();
    if (!whole.starts_with("8BIM\x04\x09") && !whole.starts_with("8BIM\x04\x0C")) kept += whole;
  });
  return kept.append(resources.substr(walked));
}

std::vector<Text> texts_of_iptc(std::string_view iptc) {
  std::vector<Text> texts;
  while (iptc.size() >= 5 && iptc[0] == '\x1C') {
    const std::size_t dataset = big_endian(iptc.substr(2, 1));
    const std::string_view data = iptc.substr(5, big_endian(iptc.substr(3, 2)));
    const auto field = std::ranges::find(kFields, dataset, &Field::dataset);
    // Dataset 0 is the record's version, and from 200 on is a preview.
    if (iptc[1] == 2 && dataset != 0 && dataset < 200)
      texts.push_back({field == kFields.end() ? fmt::format("IPTC 2:{}", dataset) : field->keyword,
                       as_utf8(data)});
    iptc.remove_prefix(5 + data.size());
  }
  return texts;
}

std::string line_of(const Text& text) {
  return text.keyword == kCommentKeyword ? text.words : as_utf8(text.keyword) + ": " + text.words;
}

std::string lines_of(const std::vector<Text>& texts) {
  std::string lines;
  for (const Text& text : texts)
    lines.append(lines.empty() ? "" : "\n").append(as_utf8(line_of(text)));
  return lines;
}

std::string move_into_xmp(std::vector<Text>& texts, std::string xmp) {
  if (texts.empty()) return xmp;
  XmpPacket packet(xmp.empty() ? std::string(kEmptyXmp) : xmp);
  if (!packet.is_readable()) return xmp;
  std::erase_if(texts, [&](const Text& it) { return packet.says(it.words); });
  for (const Field& field : kFields) take_property(packet, field, texts);
  const Field comment{0, kCommentKeyword, "exif:UserComment", "Alt"};
  if (!texts.empty() && !packet.has(comment.property)) texts = {{kCommentKeyword, lines_of(texts)}};
  take_property(packet, comment, texts);
  return packet.text();
}

}  // namespace hexcone::image
