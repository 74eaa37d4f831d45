#include "gl/egl_context.hpp"

#include "support/error.hpp"

#if HEXCONE_HAS_EGL

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <vector>

#include "support/text.hpp"

namespace hexcone::gl {
namespace {

bool lists(const char* extensions, std::string_view name) {
  return extensions != nullptr && std::ranges::count(split(extensions, " "), name) != 0;
}

bool client_has(std::string_view extension) {
  return lists(eglQueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS), extension);
}

std::vector<EGLDeviceEXT> hardware_devices() {
  // Mesa's own switch, which it does not apply to a device that is asked for by name.
  const char* software = std::getenv("LIBGL_ALWAYS_SOFTWARE");
  if (software != nullptr && (std::string_view(software) == "1" || lower_case(software) == "true"))
    return {};
  const auto query_devices =
      reinterpret_cast<PFNEGLQUERYDEVICESEXTPROC>(eglGetProcAddress("eglQueryDevicesEXT"));
  const auto query_string = reinterpret_cast<PFNEGLQUERYDEVICESTRINGEXTPROC>(
      eglGetProcAddress("eglQueryDeviceStringEXT"));
  if (!client_has("EGL_EXT_platform_device") || !query_devices || !query_string) return {};
  std::vector<EGLDeviceEXT> devices(32);
  EGLint count = 0;
  query_devices(static_cast<EGLint>(devices.size()), devices.data(), &count);
  devices.resize(static_cast<std::size_t>(count));
  std::erase_if(devices, [&](EGLDeviceEXT device) {
    return lists(query_string(device, EGL_EXTENSIONS), "EGL_MESA_device_software");
  });
  return devices;
}

// Only the device platform reaches NVIDIA's driver. Mesa's surfaceless one falls back to software.
std::vector<EGLDisplay> displays() {
  std::vector<EGLDisplay> found;
  for (EGLDeviceEXT device : hardware_devices()) {
    found.push_back(eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, device, nullptr));
  }
  if (client_has("EGL_MESA_platform_surfaceless")) {
    found.push_back(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr));
  }
  return found;
}

[[noreturn]] void failed(std::string_view call) {
  throw DriverError("{} failed with error {:#x}", call, eglGetError());
}

// The display is never terminated: EGL hands the same one to every context of the process.
class EglContext final : public Context {
 public:
  EglContext(EGLDisplay display, Api api) : display_(display) {
    if (eglInitialize(display, nullptr, nullptr) == EGL_FALSE) failed("eglInitialize");
    const bool is_es = api == Api::Es;
    if (eglBindAPI(is_es ? EGL_OPENGL_ES_API : EGL_OPENGL_API) == EGL_FALSE) failed("eglBindAPI");
    // The core profile is EGL's default.
    const std::array<EGLint, 5> version{EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION,
                                        is_es ? 0 : 3, EGL_NONE};
    context_ = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, version.data());
    if (context_ == EGL_NO_CONTEXT) failed("eglCreateContext");
    try {
      load(api, eglGetProcAddress, "EGL");
    } catch (const DriverError&) {
      destroy();
      throw;
    }
  }

  ~EglContext() override { destroy(); }

  void make_current() override {
    if (eglGetCurrentContext() == context_) return;
    if (eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, context_) == EGL_FALSE) {
      failed("eglMakeCurrent");
    }
  }

  void release() override {
    if (eglGetCurrentContext() == context_) {
      eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    }
  }

 private:
  void destroy() {
    release();
    eglDestroyContext(display_, context_);
  }

  EGLDisplay display_;
  EGLContext context_ = EGL_NO_CONTEXT;
};

}  // namespace

std::size_t egl_gpu_count() { return hardware_devices().size(); }

std::unique_ptr<Context> open_egl_context(Api api, std::optional<std::size_t> gpu) {
  if (gpu) return std::make_unique<EglContext>(displays().at(*gpu), api);
  std::string failure = "no driver offers a headless device";
  for (EGLDisplay display : displays()) {
    try {
      return std::make_unique<EglContext>(display, api);
    } catch (const DriverError& error) {
      failure = error.what();
    }
  }
  throw DriverError("{}", failure);
}

}  // namespace hexcone::gl

#else

std::size_t hexcone::gl::egl_gpu_count() { return 0; }

std::unique_ptr<hexcone::gl::Context> hexcone::gl::open_egl_context(
    Api /*api*/, std::optional<std::size_t> /*gpu*/) {
  throw DriverError("this build was made without libegl-dev");
}

#endif
