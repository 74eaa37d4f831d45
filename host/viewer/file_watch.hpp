#pragma once

#include <atomic>
#include <filesystem>
#include <thread>

namespace hexcone::viewer {

// Wakes the window when a file is saved. It polls the path, so it also follows an editor that saves
// by renaming.
class FileWatch {
 public:
  explicit FileWatch(const std::filesystem::path& path);
  FileWatch(const FileWatch&) = delete;
  FileWatch& operator=(const FileWatch&) = delete;
  ~FileWatch();

  // Since the last call.
  bool has_changed() { return has_changed_.exchange(false); }

 private:
  std::atomic<bool> has_changed_ = false;
  std::atomic<bool> is_wanted_ = true;
  std::thread thread_;
};

}  // namespace hexcone::viewer
