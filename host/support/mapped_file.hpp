#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace hexcone {

// A file's bytes, which take memory only as they are looked at. A pipe is read whole instead.
class MappedFile {
 public:
  explicit MappedFile(const std::filesystem::path& path);
  MappedFile(const MappedFile&) = delete;
  MappedFile& operator=(const MappedFile&) = delete;
  ~MappedFile();

  std::string_view bytes() const {
    return mapping_ ? std::string_view(static_cast<const char*>(mapping_), size_) : copy_;
  }

 private:
  void* mapping_ = nullptr;
  std::size_t size_ = 0;
  std::string copy_;
};

}  // namespace hexcone
