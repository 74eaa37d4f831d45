#pragma once

#include "image/metadata.hpp"

// IPTC and text, and how they are kept in a format that has no place of its own for them.
namespace hexcone::image {

// Photoshop's image resources, in which JPEG keeps IPTC.
// Takes that, unless there is some already, and its copyright flag and address as text.
void read_resources(std::string_view resources, Metadata& metadata);
std::string resources_of_iptc(const std::string& iptc);
std::string resources_without_thumbnail(std::string_view resources);

std::vector<Text> texts_of_iptc(std::string_view iptc);

// "Keyword: words", or a comment alone.
std::string line_of(const Text& text);
// In UTF-8, with a newline between them.
std::string lines_of(const std::vector<Text>& texts);

// Each as its own property, or else in the comment. Those that have no place stay in `texts`.
std::string move_into_xmp(std::vector<Text>& texts, std::string xmp);

}  // namespace hexcone::image
