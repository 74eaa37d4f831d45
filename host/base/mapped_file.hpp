#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <string_view>

namespace hexcone {

// A file's bytes, which take memory only as they are looked at. A pipe is read whole instead, and
// so is standard input, whose path is "-".
class MappedFile {
 public:
  explicit MappedFile(const std::filesystem::path& path);

  std::string_view bytes() const {
    return mapping_ ? std::string_view(mapping_.get(), size_) : copy_;
  }

 private:
  std::shared_ptr<const char> mapping_;
  std::size_t size_ = 0;
  std::string copy_;
};

}  // namespace hexcone
