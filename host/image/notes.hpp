#pragma once

#include <algorithm>
#include <functional>
#include <mutex>
#include <string>
#include <vector>

namespace hexcone::image {

// What the user should know was done to a picture. They must outlive its strips.
using Notes = std::vector<std::string>;

// Takes a note on what was met among the pixels.
using NoteSink = std::function<void(const std::string& note)>;

// From any thread that makes strips. A note that is there already is not repeated.
inline void add_note(Notes& notes, std::string note) {
  static std::mutex turn;
  const std::scoped_lock lock(turn);
  if (std::ranges::count(notes, note) == 0) notes.push_back(std::move(note));
}

inline NoteSink noting(Notes& notes) {
  return [&notes](const std::string& note) { add_note(notes, note); };
}

}  // namespace hexcone::image
