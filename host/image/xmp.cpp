#include "image/metadata.hpp"
#include "image/xmp_packet.hpp"

namespace hexcone::image {

std::string xmp_without_extension(std::string xmp) {
  XmpPacket packet(std::move(xmp));
  packet.erase("xmpNote:HasExtendedXMP");
  return packet.text();
}

std::string xmp_without_thumbnail(std::string xmp) {
  XmpPacket packet(std::move(xmp));
  packet.erase("xmp:Thumbnails");
  return packet.text();
}

std::string update_xmp(std::string xmp, glm::ivec2 size, int former_orientation, bool is_srgb) {
  XmpPacket packet(std::move(xmp));
  for (const char* name : {"tiff:ImageWidth", "exif:PixelXDimension"})
    packet.set(name, std::to_string(size.x));
  for (const char* name : {"tiff:ImageLength", "exif:PixelYDimension"})
    packet.set(name, std::to_string(size.y));
  packet.set("exif:ColorSpace", is_srgb ? "1" : "65535");
  packet.set("photoshop:ColorMode", "3");
  packet.set("photoshop:ICCProfile", "sRGB IEC61966-2.1");
  if (!is_srgb) packet.erase("photoshop:ICCProfile");
  // Only Exif turns a picture, so otherwise XMP's word on that is as true as it was.
  if (former_orientation != 1) packet.set("tiff:Orientation", "1");
  const std::optional<std::string> across = packet.value("tiff:XResolution");
  const std::optional<std::string> down = packet.value("tiff:YResolution");
  if (former_orientation >= 5 && across && down) {
    packet.set("tiff:XResolution", *down);
    packet.set("tiff:YResolution", *across);
  }
  // But for the thumbnails, these tell of a gain map or a video, which came after the picture.
  for (const char* name : {"xmp:Thumbnails", "hdrgm:Version", "Container:Directory",
                           "GCamera:MotionPhoto", "GCamera:MicroVideo"})
    packet.erase(name);
  return packet.text();
}

}  // namespace hexcone::image
