#include "viewer/file_watch.hpp"

#include <chrono>
#include <utility>

#include "viewer/window.hpp"

namespace hexcone::viewer {
namespace {

// A file that is not there has a stamp too.
auto stamp_of(const std::filesystem::path& path) {
  std::error_code missing;
  return std::pair(last_write_time(path, missing), file_size(path, missing));
}

}  // namespace

FileWatch::FileWatch(const std::filesystem::path& path)
    : thread_([this, path, stamp = stamp_of(path)]() mutable {
        while (is_wanted_) {
          std::this_thread::sleep_for(std::chrono::milliseconds(150));
          if (const auto now = stamp_of(path); std::exchange(stamp, now) == now) continue;
          has_changed_ = true;
          Window::wake();
        }
      }) {}

FileWatch::~FileWatch() {
  is_wanted_ = false;
  thread_.join();
}

}  // namespace hexcone::viewer
