#pragma once

#include <optional>
#include <pugixml.hpp>
#include <string>
#include <vector>

namespace hexcone::image {

// The top-level properties of an XMP packet. A name here has the usual prefix, as in
// "tiff:Orientation", whichever one the packet uses.
class XmpPacket {
 public:
  explicit XmpPacket(std::string text);

  // Otherwise it is not XML, or has no rdf:RDF. Then it has no properties, and takes none.
  bool is_readable() const { return !rdf_.empty(); }
  bool has(const std::string& name) const { return value(name).has_value(); }
  std::optional<std::string> value(const std::string& name) const;
  // Whether any element holds just these words.
  bool says(const std::string& words) const;

  // These two do nothing if it is not there.
  void set(const std::string& name, const std::string& value);
  void erase(const std::string& name);
  // The list is "Alt", "Bag" or "Seq", or empty for one plain value.
  void add(const std::string& name, const std::string& list,
           const std::vector<std::string>& values);

  // Byte for byte as it came, unless something was changed.
  std::string text() const;

 private:
  // An element, or else an attribute of one.
  struct Property {
    std::string name;
    pugi::xml_node element;
    pugi::xml_attribute attribute{};
    pugi::xml_text text{};

    std::string value() const { return attribute.empty() ? text.get() : attribute.value(); }
  };

  std::string text_;
  pugi::xml_document document_;
  pugi::xml_node rdf_;
  pugi::xml_node added_;
  std::string about_;
  std::vector<Property> properties_;
  bool is_changed_ = false;
};

}  // namespace hexcone::image
