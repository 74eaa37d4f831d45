#pragma once

#include <array>
#include <compare>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

namespace hexcone::gl {

// OpenGL 3.3 core, or OpenGL ES 3.0 with float framebuffers.
enum class Api { Desktop, Es };

inline std::string_view name_of(Api api) { return api == Api::Es ? "OpenGL ES 3.0" : "OpenGL 3.3"; }

struct Version {
  int major = 0;
  int minor = 0;

  auto operator<=>(const Version&) const = default;
};

// The first with compute shaders, and then the least that will do. A driver may give no more than
// it is asked for.
constexpr std::array<Version, 2> versions_of(Api api) {
  if (api == Api::Es) return {{{3, 1}, {3, 0}}};
  return {{{4, 3}, {3, 3}}};
}

// Of the current context.
Api current_api();
bool has_compute();

struct Device {
  std::string vendor;
  std::string renderer;
  std::string version;
  std::string provider;  // "EGL" or "GLFW"
  bool is_software = false;
};

// The renderer in one line, which says so if it is software.
std::string describe(const Device& device);

// GL has no query for this. Zink's name includes that of the Vulkan driver beneath it.
inline constexpr std::array kSoftwareRenderers{"llvmpipe",     "softpipe",    "swiftshader",
                                               "basic render", "gdi generic", "software"};
bool is_software_renderer(std::string_view renderer);

// GL objects belong to the context that was current when they were made. It must be current again
// whenever they are used or destroyed.
class Context {
 public:
  Context() = default;
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;
  virtual ~Context() = default;

  virtual void make_current() = 0;
  // If it is current on this thread, it stops being so, and another thread may take it.
  virtual void release() = 0;
  const Device& device() const { return device_; }

 protected:
  using Function = void (*)();
  // The last step of opening: loads GL's functions and asks what the device is.
  void load(Api api, Function (*find)(const char*), const std::string& provider);

 private:
  Device device_;
};

// The context is left current.
using Opener = std::function<std::unique_ptr<Context>(Api)>;

}  // namespace hexcone::gl
