#include <zlib.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <glm/common.hpp>
#include <utility>

#include "base/text.hpp"
#include "image/png_chunks.hpp"
#include "image/rewriter.hpp"

namespace hexcone::image {
namespace {

// IHDR's fields.
struct PngForm {
  int depth = 8;
  int colour_type = PNG_COLOR_TYPE_RGB;
  bool is_interlaced = false;
  std::string_view clear_colour{};  // tRNS, in a file with no alpha channel
};

void write_chunk(std::string_view type, std::string_view data, PictureSink& sink) {
  sink(four_bytes(data.size()).append(type));
  sink(data);
  sink(four_bytes(crc32_of(data, crc32_of(type))));
}

void write_metadata(const Metadata& metadata, PictureSink& sink) {
  if (!metadata.exif.empty()) write_chunk("eXIf", metadata.exif, sink);
  for (const auto& [type, data] : png_text_chunks(metadata)) write_chunk(type, data, sink);
}

// A reader that does not know cICP takes the profile.
void write_space(const Metadata& metadata, PictureSink& sink) {
  const std::string& profile = metadata.profile;
  if (profile.empty()) return write_chunk("sRGB", std::string{PNG_sRGB_INTENT_PERCEPTUAL}, sink);
  if (const std::string codes = cicp_of(*metadata.space); !codes.empty())
    write_chunk("cICP", codes, sink);
  uLongf size = compressBound(static_cast<uLong>(profile.size()));
  std::string packed(size, '\0');
  if (compress(reinterpret_cast<Bytef*>(packed.data()), &size,
               reinterpret_cast<const Bytef*>(profile.data()),
               static_cast<uLong>(profile.size())) != Z_OK)
    throw std::bad_alloc();
  write_chunk("iCCP", std::string("ICC profile\0\0", 13).append(packed, 0, size), sink);
}

void write_end(PictureSink& sink) {
  if (sink.seal_size() != 0) {
    sink(four_bytes(sink.seal_size()) + kSealChunk);
    const std::string seal = sink.write_seal();
    sink(four_bytes(crc32_of(seal, crc32_of(kSealChunk))));
  }
  write_chunk("IEND", "", sink);
}

// Turns a row of RGB or RGBA, where it lies, into the samples of a grey file or of one with a clear
// colour. Under 8 bits, each still has a byte.
void narrow_row(const PngForm& form, const Image& strip, int y) {
  const int top = (1 << form.depth) - 1;
  const bool is_grey = (form.colour_type & PNG_COLOR_MASK_COLOR) == 0;
  const std::size_t colours = is_grey ? 1 : 3;
  const std::size_t count = colours + ((form.colour_type & PNG_COLOR_MASK_ALPHA) != 0 ? 1 : 0);
  glm::ivec3 clear(-1);
  for (std::size_t c = 0; c < 3 && !form.clear_colour.empty(); ++c)
    clear[static_cast<int>(c)] =
        static_cast<int>(big_endian(form.clear_colour.substr(2 * (c % colours), 2)));
  std::uint8_t* to = strip.row(y).data();
  for (int x = 0; x < strip.size().x; ++x) {
    glm::vec4 pixel = strip.get(strip.index({x, y})) * static_cast<float>(top);
    if (is_grey) pixel = {pixel.g, pixel.a, 0, pixel.a};
    glm::ivec4 samples = glm::round(pixel);
    const glm::ivec3 colour = is_grey ? glm::ivec3(samples.x) : glm::ivec3(samples);
    if (!form.clear_colour.empty() && samples.a == 0) {
      samples = {clear, 0};
    } else if (colour == clear) {
      throw Loss("some of the result has the one colour that stands for transparent in it");
    } else if (std::abs(pixel.x - static_cast<float>(samples.x)) * 255 >
               1.5F * static_cast<float>(top)) {
      throw Loss("it has only {} greys, and the result has others", top + 1);
    }
    for (int c = 0; c < static_cast<int>(count); ++c) {
      const auto sample = static_cast<std::uint16_t>(samples[c]);
      to = form.depth == 16
               ? std::ranges::copy(std::bit_cast<std::array<std::uint8_t, 2>>(sample), to).out
               : std::fill_n(to, 1, static_cast<std::uint8_t>(sample));
    }
  }
}

struct Writer {
  png_structp png =
      png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, throw_png_error, nullptr);
  png_infop info = png_create_info_struct(png);

  Writer() {
    if (!info) throw std::bad_alloc();
  }
  Writer(const Writer&) = delete;
  Writer& operator=(const Writer&) = delete;
  ~Writer() { png_destroy_write_struct(&png, &info); }
};

// The IDAT chunks. libpng has no way to put other chunks where a file had them.
void write_pixels(Strips picture, const PngForm& form, PictureSink& sink) {
  const Writer writer;
  png_structp png = writer.png;
  const png_rw_ptr write = [](png_structp to, png_bytep bytes, std::size_t count) {
    if (auto* target = static_cast<PictureSink*>(png_get_io_ptr(to)))
      (*target)({reinterpret_cast<const char*>(bytes), count});
  };
  const png_flush_ptr flush = [](png_structp) {};
  png_set_write_fn(png, nullptr, write, flush);
  png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
  const glm::uvec2 size(picture.size());
  png_set_IHDR(png, writer.info, size.x, size.y, form.depth, form.colour_type,
               form.is_interlaced ? PNG_INTERLACE_ADAM7 : PNG_INTERLACE_NONE,
               PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
  png_set_compression_level(png, 3);  // the default of 6 is several times slower on photographs
  png_write_info(png, writer.info);
  png_set_write_fn(png, &sink, write, flush);
  png_set_packing(png);
  if (std::endian::native == std::endian::little) png_set_swap(png);
  const int passes = png_set_interlace_handling(png);
  const bool is_narrower = png_get_channels(png, writer.info) != picture.layout().channels();
  const auto write_rows = [&](const Image& rows) {
    for (int y = 0; is_narrower && y < rows.size().y; ++y) narrow_row(form, rows, y);
    for (int pass = 0; pass < passes; ++pass) {
      for (int y = 0; y < rows.size().y; ++y) png_write_row(png, rows.row(y).data());
    }
  };
  if (form.is_interlaced) return write_rows(whole(std::move(picture)));
  while (picture.has_more()) write_rows(picture.next());
}

// Those that say how to show the pixels.
bool is_display_chunk(std::string_view type) {
  return type[0] < 'a' ||
         std::ranges::count(split("tRNS cHRM gAMA iCCP sRGB cICP mDCV mDCv cLLI cLLi sTER", " "),
                            type) != 0;
}

// A capital last letter says that a chunk depends on the pixels. These do not on their colours.
bool outlasts_an_edit(std::string_view type) {
  return type[3] >= 'a' || is_display_chunk(type) ||
         std::ranges::count(split("bKGD hIST sBIT sPLT tIME pCAL sCAL orNT", " "), type) != 0;
}

// Apple's iDOT is an index into the old pixels. Frames are refused as an animation.
std::vector<PngChunk> chunks_to_keep(std::vector<PngChunk> chunks, const KeptMetadata& kept) {
  std::erase_if(chunks, [&](const PngChunk& it) {
    const std::string_view type = it.type();
    if (type == kSealChunk || type == "iDOT" || type == "IEND" || holds_exif_or_xmp(it))
      return true;
    if (!kept.has_all_else || type == "acTL" || type == "fcTL" || type == "fdAT")
      return !is_display_chunk(type);
    if (outlasts_an_edit(type)) return false;
    throw Loss("its {} chunk is only true of the pixels as they are. --strip leaves it out",
               printable(type));
  });
  return chunks;
}

}  // namespace

void encode_png(Strips picture, const Metadata& metadata, PictureSink& sink) {
  const PngForm form{picture.layout().is_16_bit ? 16 : 8,
                     picture.layout().has_alpha ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB};
  const glm::uvec2 size(picture.size());
  sink(kPngSignature);
  write_chunk(
      "IHDR",
      four_bytes(size.x) + four_bytes(size.y) +
          std::string{static_cast<char>(form.depth), static_cast<char>(form.colour_type), 0, 0, 0},
      sink);
  write_space(metadata, sink);
  if (const glm::uvec2 density = glm::min(glm::round(metadata.pixels_per_inch / 0.0254), 1e9);
      density.x != 0 && density.y != 0)
    write_chunk("pHYs", four_bytes(density.x) + four_bytes(density.y) + char{PNG_RESOLUTION_METER},
                sink);
  write_metadata(metadata, sink);
  write_pixels(std::move(picture), form, sink);
  write_end(sink);
}

Rewriter png_rewriter(std::string_view file, const KeptMetadata& kept) {
  const std::vector<PngChunk> all = chunks_of_png(file);
  const auto data_of = [&](std::string_view type) {
    const auto it = std::ranges::find(all, type, &PngChunk::type);
    return it == all.end() ? "" : it->data();
  };
  const std::string_view header = data_of("IHDR");
  PngForm form{header[8], header[9], header[12] != 0};
  if (data_of("tRNS").size() == (form.colour_type == PNG_COLOR_TYPE_RGB ? 6U : 2U) &&
      (form.colour_type & PNG_COLOR_MASK_ALPHA) == 0)
    form.clear_colour = data_of("tRNS");
  const bool has_palette = form.colour_type == PNG_COLOR_TYPE_PALETTE;
  Rewriter rewriter{[=, chunks = chunks_to_keep(all, kept), tail = after_png(file, all)](
                        Strips pixels, PictureSink& sink) {
    sink(kPngSignature);
    bool has_pixels = false;
    for (const PngChunk& it : chunks) {
      const bool is_first_pixels = it.type() == "IDAT" && !std::exchange(has_pixels, true);
      if (is_first_pixels) write_metadata({kept.exif, kept.xmp}, sink);
      if (has_palette && it.type() == "PLTE" && pixels.has_more()) {
        const Image colours = pixels.next();
        write_chunk("PLTE", std::string(colours.bytes().begin(), colours.bytes().end()), sink);
      } else if (has_palette || it.type() != "IDAT") {
        sink(it.bytes);
      } else if (is_first_pixels) {
        write_pixels(std::exchange(pixels, {{0, 0}, {}, nullptr}), form, sink);
      }
    }
    write_end(sink);
    if (kept.has_all_else) sink(tail);
  }};
  rewriter.takes_alpha = (form.colour_type & PNG_COLOR_MASK_ALPHA) != 0;
  if (has_palette) {
    const std::string_view colours = data_of("PLTE");
    const Image& palette = rewriter.palette.emplace(glm::ivec2(colours.size() / 3, 1), Layout());
    std::copy_n(colours.begin(), palette.bytes().size(), palette.bytes().begin());
  }
  return rewriter;
}

}  // namespace hexcone::image
