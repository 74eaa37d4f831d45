#pragma once

#include <memory>

#include "run/gl/context.hpp"

struct GLFWwindow;

namespace hexcone::gl {

// The context of a window, which stays hidden until its owner shows it.
class GlfwContext final : public Context {
 public:
  explicit GlfwContext(Api api, int width = 16, int height = 16);

  void make_current() override;
  void release() override;
  GLFWwindow* window() const { return window_.get(); }

 private:
  std::unique_ptr<GLFWwindow, void (*)(GLFWwindow*)> window_;
};

}  // namespace hexcone::gl
