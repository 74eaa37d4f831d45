#pragma once

#include <tiffio.h>

#include <functional>
#include <memory>

#include "image/memory_file.hpp"

namespace hexcone::image {

// libtiff's handle on a file in memory.
class TiffFile {
 public:
  // The mode is TIFFOpen's. The bytes must outlive this.
  TiffFile(std::string_view bytes, const char* mode);
  TiffFile(const TiffFile&) = delete;
  TiffFile& operator=(const TiffFile&) = delete;
  ~TiffFile() = default;

  TIFF* get() const { return tiff_.get(); }
  MemoryFile& memory() { return memory_; }

  // Throws libtiff's last error, unless all is well.
  static void require(bool is_well);
  // The same of what `decode` returns. It also throws if libtiff only warned of lost pixels.
  static void require_every_pixel(const std::function<bool()>& decode);

  template <typename Value>
  Value field(std::uint32_t tag, Value if_absent = {}) const {
    TIFFGetField(get(), tag, &if_absent);
    return if_absent;
  }
  // Of a tag that holds a run of bytes.
  std::string block(std::uint32_t tag) const;

  template <typename... Values>
  void set(std::uint32_t tag, Values... values) const {
    require(TIFFSetField(get(), tag, values...) != 0);
  }

 private:
  MemoryFile memory_;
  std::unique_ptr<TIFF, void (*)(TIFF*)> tiff_{nullptr, TIFFClose};
};

}  // namespace hexcone::image
