#include "image/makers.hpp"

#include <lcms2.h>
#include <png.h>
#include <zlib.h>

#include <array>
#include <cstdio>
#include <cstdlib>

// After <cstdio>, which it needs.
#include <jpeglib.h>

namespace hexcone::tests {
namespace {

const unsigned char* bytes_of(const std::string& text) {
  return reinterpret_cast<const unsigned char*>(text.data());
}
unsigned size_of(const std::string& text) { return static_cast<unsigned>(text.size()); }

}  // namespace

std::string make_png(PngRecipe recipe) {
  std::string file;
  png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
  png_infop info = png_create_info_struct(png);
  png_set_write_fn(
      png, &file,
      [](png_structp to, png_bytep bytes, std::size_t count) {
        static_cast<std::string*>(png_get_io_ptr(to))->append(bytes, bytes + count);
      },
      [](png_structp) {});
  png_set_IHDR(png, info, recipe.width, recipe.height, recipe.depth, recipe.colour_type,
               recipe.interlaced ? 1 : 0, 0, 0);
  if (recipe.colour_type == PNG_COLOR_TYPE_PALETTE) {
    std::vector<png_color> palette(std::size_t{1} << recipe.depth);
    for (std::size_t i = 0; i < palette.size(); ++i)
      palette[i] = {static_cast<png_byte>(i), 100, 200};
    png_set_PLTE(png, info, palette.data(), 1 << recipe.depth);
  }
  const png_byte clear = 0;
  const png_color_16 black{};
  if (recipe.transparent_zero) png_set_tRNS(png, info, &clear, 1, &black);
  if (!recipe.profile.empty())
    png_set_iCCP(png, info, "profile", 0, bytes_of(recipe.profile), size_of(recipe.profile));
  if (!recipe.exif.empty())
    png_set_eXIf_1(png, info, size_of(recipe.exif),
                   reinterpret_cast<png_bytep>(recipe.exif.data()));
  std::vector<png_bytep> rows(recipe.height, recipe.row.data());
  png_set_rows(png, info, rows.data());
  png_write_png(png, info, 0, nullptr);
  png_destroy_write_struct(&png, &info);
  return file;
}

std::string make_jpeg(const JpegRecipe& recipe) {
  jpeg_error_mgr errors{};
  jpeg_compress_struct jpeg{};
  jpeg.err = jpeg_std_error(&errors);
  jpeg_create_compress(&jpeg);
  unsigned char* memory = nullptr;
  unsigned long size = 0;
  jpeg_mem_dest(&jpeg, &memory, &size);
  const auto channels = static_cast<std::size_t>(recipe.components);
  jpeg.image_width = 16 * recipe.width;
  jpeg.image_height = static_cast<unsigned>(16 * recipe.pixels.size() / channels / recipe.width);
  jpeg.input_components = recipe.components;
  jpeg.in_color_space = std::array{JCS_GRAYSCALE, JCS_UNKNOWN, JCS_RGB, JCS_CMYK}.at(channels - 1);
  jpeg_set_defaults(&jpeg);
  jpeg_set_quality(&jpeg, 100, TRUE);
  if (recipe.progressive) jpeg_simple_progression(&jpeg);
  jpeg_start_compress(&jpeg, TRUE);
  const std::string exif = std::string("Exif\0\0", 6) + recipe.exif;
  if (!recipe.exif.empty()) jpeg_write_marker(&jpeg, JPEG_APP0 + 1, bytes_of(exif), size_of(exif));
  if (!recipe.profile.empty())
    jpeg_write_icc_profile(&jpeg, bytes_of(recipe.profile), size_of(recipe.profile));
  for (std::size_t y = 0; y < jpeg.image_height; ++y) {
    Bytes row(jpeg.image_width * channels);
    for (std::size_t i = 0; i < row.size(); ++i) {
      row[i] = recipe.pixels[(y / 16 * recipe.width + i / channels / 16) * channels + i % channels];
    }
    JSAMPROW start = row.data();
    jpeg_write_scanlines(&jpeg, &start, 1);
  }
  jpeg_finish_compress(&jpeg);
  jpeg_destroy_compress(&jpeg);
  std::string file(memory, memory + size);
  std::free(memory);
  return file;
}

std::string exif_orientation(int orientation) {
  return std::string("MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0", 19) +
         static_cast<char>(orientation) + std::string(6, '\0');
}

std::string longs(const std::vector<std::uint32_t>& numbers) {
  std::string bytes;
  for (const std::uint32_t number : numbers) {
    for (int shift = 24; shift >= 0; shift -= 8) bytes += static_cast<char>(number >> shift);
  }
  return bytes;
}

std::string with_chunk(std::string png, const std::string& type, const std::string& data,
                       bool is_last) {
  const std::string summed = type + data;
  const uLong sum = crc32_z(0, reinterpret_cast<const Bytef*>(summed.data()), summed.size());
  return png.insert(is_last ? png.size() - 12 : 33,
                    longs({static_cast<std::uint32_t>(data.size())}) + summed +
                        longs({static_cast<std::uint32_t>(sum)}));
}

std::string with_marker(std::string jpeg, char marker, const std::string& data) {
  return jpeg.insert(2, std::string{'\xFF', marker} +
                            longs({static_cast<std::uint32_t>(data.size() + 2)}).substr(2) + data);
}

std::string make_mpo(const std::string& first, const std::string& second, std::uint32_t type) {
  const auto list = [&](std::uint32_t place) {
    return std::string("MPF\0MM\0*\0\0\0\x08\0\x02", 14) +
           longs({0xB0010004, 1, 2, 0xB0020007, 32, 38, 0}) +
           longs({0x20000000 | type, 0, 0, 0, type, static_cast<std::uint32_t>(second.size()),
                  place, 0});
  };
  // Places count from after the list's name, which is 10 bytes into the file.
  const std::size_t size = with_marker(first, '\xE2', list(0)).size();
  return with_marker(first, '\xE2', list(static_cast<std::uint32_t>(size - 10))) + second;
}

std::string camera_exif() {
  std::string bytes = "II";
  const auto put = [&](std::uint32_t value, int size) {
    for (int i = 0; i < size; ++i) bytes += static_cast<char>(value >> (8 * i));
  };
  // Each entry is a tag, a type, a count and a value.
  const auto directory = [&](const std::vector<std::array<std::uint32_t, 4>>& entries,
                             std::uint32_t next) {
    put(static_cast<std::uint32_t>(entries.size()), 2);
    for (const auto& entry : entries) {
      for (std::size_t i = 0; i < 4; ++i) put(entry.at(i), i < 2 ? 2 : 4);
    }
    put(next, 4);
  };
  put(42, 2);
  put(8, 4);
  directory({{0x10F, 2, 8, 204},
             {0x112, 3, 1, 6},
             {0x11A, 5, 1, 188},
             {0x11B, 5, 1, 196},
             {0x13E, 5, 2, 188},
             {0x8769, 4, 1, 86}},
            158);
  directory({{0xA001, 3, 1, 0xFFFF}, {0xA002, 4, 1, 32}, {0xA003, 3, 1, 16}, {0xA005, 4, 1, 140}},
            0);
  directory({{1, 2, 4, 'R' | '0' << 8 | '3' << 16}}, 0);
  directory({{0x201, 4, 1, 212}, {0x202, 4, 1, 9}}, 0);
  for (const std::uint32_t number : {300U, 1U, 150U, 1U}) put(number, 4);
  return bytes + std::string("A maker\0thumbnail", 17);
}

std::string make_profile(ProfileKind kind) {
  const cmsCIExyY white{0.3127, 0.3290, 1};
  const cmsCIExyYTRIPLE p3{{0.68, 0.32, 1}, {0.265, 0.69, 1}, {0.15, 0.06, 1}};
  const std::array<double, 5> srgb_curve{2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045};
  cmsToneCurve* curve = kind == ProfileKind::LinearGrey
                            ? cmsBuildGamma(nullptr, 1)
                            : cmsBuildParametricToneCurve(nullptr, 4, srgb_curve.data());
  const std::array curves{curve, curve, curve};
  cmsHPROFILE profile = nullptr;
  if (kind == ProfileKind::Srgb) profile = cmsCreate_sRGBProfile();
  if (kind == ProfileKind::DisplayP3) profile = cmsCreateRGBProfile(&white, &p3, curves.data());
  if (kind == ProfileKind::LinearGrey) profile = cmsCreateGrayProfile(cmsD50_xyY(), curve);
  cmsUInt32Number size = 0;
  cmsSaveProfileToMem(profile, nullptr, &size);
  std::string bytes(size, '\0');
  cmsSaveProfileToMem(profile, bytes.data(), &size);
  cmsCloseProfile(profile);
  cmsFreeToneCurve(curve);
  return bytes;
}

}  // namespace hexcone::tests
