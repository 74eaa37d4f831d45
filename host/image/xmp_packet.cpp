#include "image/xmp_packet.hpp"

#include <algorithm>
#include <map>
#include <sstream>
#include <utility>

namespace hexcone::image {
namespace {

// As ExifTool has them. The last two are from Android's Ultra HDR format.
const std::map<std::string, std::string> kNamespaces{
    {"dc", "http://purl.org/dc/elements/1.1/"},
    {"exif", "http://ns.adobe.com/exif/1.0/"},
    {"photoshop", "http://ns.adobe.com/photoshop/1.0/"},
    {"rdf", "http://www.w3.org/1999/02/22-rdf-syntax-ns#"},
    {"tiff", "http://ns.adobe.com/tiff/1.0/"},
    {"xmp", "http://ns.adobe.com/xap/1.0/"},
    {"xmpNote", "http://ns.adobe.com/xmp/note/"},
    {"GCamera", "http://ns.google.com/photos/1.0/camera/"},
    {"Container", "http://ns.google.com/photos/1.0/container/"},
    {"hdrgm", "http://ns.adobe.com/hdr-gain-map/1.0/"}};

// The namespaces that an element sees, which pugixml does not track.
class XmlScope {
 public:
  explicit XmlScope(pugi::xml_node element, const XmlScope* outer = nullptr) : outer_(outer) {
    for (const pugi::xml_attribute it : element.attributes()) {
      const std::string_view name = it.name();
      if (name == "xmlns") declared_[""] = it.value();
      if (name.starts_with("xmlns:")) declared_[name.substr(6)] = it.value();
    }
  }

  // Empty if its namespace is none of those above. A prefix that is not declared is taken as usual.
  std::string usual_name(std::string_view name) const {
    const std::size_t local = name.find(':') + 1;
    const auto found = declared_.find(name.substr(0, local == 0 ? 0 : local - 1));
    if (found == declared_.end()) return outer_ ? outer_->usual_name(name) : std::string(name);
    for (const auto& [prefix, uri] : kNamespaces) {
      if (uri == found->second) return prefix + ":" + std::string(name.substr(local));
    }
    return "";
  }

 private:
  const XmlScope* outer_;
  std::map<std::string_view, std::string_view> declared_;
};

void declare_prefix(pugi::xml_node element, const std::string& name) {
  const std::string prefix = name.substr(0, name.find(':'));
  const std::string attribute = "xmlns:" + prefix;
  if (element.attribute(attribute.c_str()).empty())
    element.append_attribute(attribute.c_str()) = kNamespaces.at(prefix).c_str();
}

// XML 1.0 has no way to hold the other control characters.
std::string as_xml_text(std::string text) {
  std::ranges::replace_if(
      text, [](unsigned char c) { return c < ' ' && c != '\t' && c != '\n' && c != '\r'; }, '?');
  return text;
}

}  // namespace

XmpPacket::XmpPacket(std::string text) : text_(std::move(text)) {
  if (!document_.load_string(text_.c_str(),
                             pugi::parse_full | pugi::parse_ws_pcdata | pugi::parse_fragment))
    return;
  // x:xmpmeta may stand round rdf:RDF.
  pugi::xml_node around = document_.document_element();
  if (XmlScope(around).usual_name(around.name()) == "rdf:RDF") around = document_;
  const XmlScope outermost(around);
  rdf_ = around.find_child([&](pugi::xml_node it) {
    return XmlScope(it, &outermost).usual_name(it.name()) == "rdf:RDF";
  });
  const XmlScope in_rdf(rdf_, &outermost);
  for (const pugi::xml_node description : rdf_) {
    const XmlScope scope(description, &in_rdf);
    for (const pugi::xml_attribute it : description.attributes())
      properties_.push_back({scope.usual_name(it.name()), description, it});
    for (const pugi::xml_node it : description) {
      const XmlScope own(it, &scope);
      // A value that has qualifiers stands one level down.
      const pugi::xml_node value = it.find_child(
          [&](pugi::xml_node child) { return own.usual_name(child.name()) == "rdf:value"; });
      properties_.push_back(
          {own.usual_name(it.name()), it, {}, value.empty() ? it.text() : value.text()});
    }
  }
  about_ = value("rdf:about").value_or("");
}

std::optional<std::string> XmpPacket::value(const std::string& name) const {
  const auto found = std::ranges::find(properties_, name, &Property::name);
  return found == properties_.end() ? std::nullopt : std::optional(found->value());
}

bool XmpPacket::says(const std::string& words) const {
  return !rdf_.find_node([&](pugi::xml_node it) { return it.value() == words; }).empty();
}

void XmpPacket::set(const std::string& name, const std::string& value) {
  for (Property& it : properties_) {
    if (it.name != name || it.value() == value) continue;
    is_changed_ |=
        it.attribute.empty() ? it.text.set(value.c_str()) : it.attribute.set_value(value.c_str());
  }
}

void XmpPacket::erase(const std::string& name) {
  for (Property& it : properties_) {
    if (it.name != name) continue;
    is_changed_ |= it.attribute.empty() ? it.element.parent().remove_child(it.element)
                                        : it.element.remove_attribute(it.attribute);
    it = {};
  }
}

void XmpPacket::add(const std::string& name, const std::string& list,
                    const std::vector<std::string>& values) {
  if (added_.empty()) {
    added_ = rdf_.append_child("rdf:Description");
    added_.append_attribute("rdf:about") = about_.c_str();
    declare_prefix(added_, added_.name());
  }
  declare_prefix(added_, name);
  pugi::xml_node property = added_.append_child(name.c_str());
  properties_.push_back({name, property});
  if (!list.empty()) property = property.append_child(("rdf:" + list).c_str());
  for (const std::string& value : values) {
    pugi::xml_node item = list.empty() ? property : property.append_child("rdf:li");
    if (list == "Alt") item.append_attribute("xml:lang") = "x-default";
    is_changed_ |= item.text().set(as_xml_text(value).c_str());
  }
}

std::string XmpPacket::text() const {
  if (!is_changed_) return text_;
  std::ostringstream saved;
  document_.save(saved, "", pugi::format_raw | pugi::format_no_declaration);
  // pugixml writes a carriage return bare, which a reader would take for a line feed.
  std::string text;
  for (const char c : saved.str()) text += c == '\r' ? "&#xD;" : std::string{c};
  return text;
}

}  // namespace hexcone::image
