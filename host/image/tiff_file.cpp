#include "image/tiff_file.hpp"

#include <algorithm>
#include <array>
#include <cstdarg>
#include <cstdio>

#include "base/error.hpp"
#include "base/text.hpp"

namespace hexcone::image {
namespace {

// After these, the decoders of JPEG, PackBits and fax data make pixels up, and report success.
constexpr auto kTiffLosses = std::to_array<std::string_view>(
    {"premature", "bad huffman code", "instead of rst", "improper jpeg strip", "buffer overrun",
     "lack of data", "line length mismatch", "bad code word", "uncompressed data (not"});

thread_local std::string last_tiff_error;
thread_local std::string first_tiff_loss;

std::string noting_a_loss(const char* format, va_list values) {
  std::array<char, 200> text{};
  std::vsnprintf(text.data(), text.size(), format, values);
  const std::string words = lower_case(text.data());
  if (first_tiff_loss.empty() && std::ranges::any_of(kTiffLosses, [&](std::string_view loss) {
        return words.find(loss) != std::string::npos;
      }))
    first_tiff_loss = text.data();
  return text.data();
}

void keep_error(const char* /*part*/, const char* format, va_list values) {
  last_tiff_error = noting_a_loss(format, values);
}

void keep_warning(const char* /*part*/, const char* format, va_list values) {
  noting_a_loss(format, values);
}

MemoryFile& memory_of(thandle_t handle) { return *static_cast<MemoryFile*>(handle); }

tmsize_t read_memory(thandle_t handle, void* to, tmsize_t count) {
  return static_cast<tmsize_t>(
      memory_of(handle).read(static_cast<char*>(to), static_cast<std::size_t>(count)));
}

tmsize_t write_memory(thandle_t handle, void* from, tmsize_t count) try {
  memory_of(handle).write({static_cast<const char*>(from), static_cast<std::size_t>(count)});
  return count;
} catch (const std::bad_alloc&) {
  return -1;
}

toff_t size_of_memory(thandle_t handle) { return memory_of(handle).bytes().size(); }

toff_t seek_memory(thandle_t handle, toff_t offset, int origin) {
  std::uint64_t& place = memory_of(handle).place;
  if (origin != SEEK_CUR) place = origin == SEEK_END ? size_of_memory(handle) : 0;
  return place += offset;
}

}  // namespace

TiffFile::TiffFile(std::string_view bytes, const char* mode) : memory_{bytes} {
  // A handler for one file would need libtiff 4.5.
  [[maybe_unused]] static const std::array former{TIFFSetErrorHandler(keep_error),
                                                  TIFFSetWarningHandler(keep_warning)};
  tiff_.reset(TIFFClientOpen(
      "TIFF", mode, &memory_, read_memory, write_memory, seek_memory, [](thandle_t) { return 0; },
      size_of_memory, nullptr, nullptr));
  require(tiff_ != nullptr);
}

void TiffFile::require(bool is_well) {
  if (is_well) return;
  throw InputError("the TIFF is truncated or damaged, or beyond libtiff ({})",
                   printable(last_tiff_error));
}

void TiffFile::require_every_pixel(const std::function<bool()>& decode) {
  first_tiff_loss.clear();
  require(decode());
  if (!first_tiff_loss.empty())
    throw InputError("the TIFF is damaged ({})", printable(first_tiff_loss));
}

std::string TiffFile::block(std::uint32_t tag) const {
  std::uint32_t size = 0;
  const char* bytes = nullptr;
  return TIFFGetField(get(), tag, &size, &bytes) != 0 ? std::string(bytes, size) : "";
}

}  // namespace hexcone::image
