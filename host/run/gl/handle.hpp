#pragma once

#include <glad/gl.h>

#include <utility>

namespace hexcone::gl {

// Owns the name of one GL object.
class Handle {
 public:
  using Release = void (*)(GLuint);

  Handle(GLuint name, Release release) : name_(name), release_(release) {}
  Handle(Handle&& other) noexcept
      : name_(std::exchange(other.name_, 0)), release_(other.release_) {}
  Handle& operator=(Handle&& other) noexcept {
    std::swap(name_, other.name_);
    std::swap(release_, other.release_);
    return *this;
  }
  ~Handle() {
    if (name_ != 0) release_(name_);
  }

  GLuint get() const { return name_; }

 private:
  GLuint name_;
  Release release_;
};

// One name from a glGen... function.
inline GLuint generate(PFNGLGENBUFFERSPROC generator) {
  GLuint name = 0;
  generator(1, &name);
  return name;
}

}  // namespace hexcone::gl
