#include "run/gl/egl_context.hpp"

#include "base/error.hpp"

#if HEXCONE_HAS_EGL

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>

#include <algorithm>
#include <array>

#include "base/text.hpp"

namespace hexcone::gl {
namespace {

bool lists(const char* extensions, std::string_view name) {
  return extensions != nullptr && std::ranges::count(split(extensions, " "), name) != 0;
}

bool client_has(std::string_view extension) {
  return lists(eglQueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS), extension);
}

// EGL 1.4's library does not export them.
template <typename Function>
Function extension(const char* name) {
  return reinterpret_cast<Function>(eglGetProcAddress(name));
}

EGLDisplay display_of(EGLenum platform, void* device) {
  return extension<PFNEGLGETPLATFORMDISPLAYEXTPROC>("eglGetPlatformDisplayEXT")(platform, device,
                                                                                nullptr);
}

[[noreturn]] void failed(std::string_view call) {
  // From EGL_SUCCESS on.
  constexpr std::array kErrors{"SUCCESS",       "NOT_INITIALIZED",     "BAD_ACCESS",
                               "BAD_ALLOC",     "BAD_ATTRIBUTE",       "BAD_CONFIG",
                               "BAD_CONTEXT",   "BAD_CURRENT_SURFACE", "BAD_DISPLAY",
                               "BAD_MATCH",     "BAD_NATIVE_PIXMAP",   "BAD_NATIVE_WINDOW",
                               "BAD_PARAMETER", "BAD_SURFACE",         "CONTEXT_LOST"};
  const EGLint error = eglGetError();
  const auto index = static_cast<std::size_t>(error - EGL_SUCCESS);
  if (index >= kErrors.size()) throw DriverError("{} failed with error {:#x}", call, error);
  throw DriverError("{} failed with EGL_{}", call, kErrors[index]);
}

EGLConfig config_for(EGLDisplay display, Api api) {
  const std::array<EGLint, 5> wanted{EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE,
                                     api == Api::Es ? EGL_OPENGL_ES3_BIT_KHR : EGL_OPENGL_BIT,
                                     EGL_NONE};
  EGLConfig config = nullptr;
  EGLint count = 0;
  if (eglChooseConfig(display, wanted.data(), &config, 1, &count) == EGL_FALSE)
    failed("eglChooseConfig");
  if (count == 0) throw DriverError("the device has no configuration for it");
  return config;
}

// The display is never terminated: EGL hands the same one to every context of the process.
class EglContext final : public Context {
 public:
  EglContext(EGLDisplay display, Api api) : display_(display) {
    if (eglInitialize(display, nullptr, nullptr) == EGL_FALSE) failed("eglInitialize");
    try {
      create(api);
      load(api, eglGetProcAddress, "EGL");
    } catch (const DriverError&) {
      destroy();
      throw;
    }
  }

  ~EglContext() override { destroy(); }

  void make_current() override {
    if (eglGetCurrentContext() == context_) return;
    if (eglMakeCurrent(display_, surface_, surface_, context_) == EGL_FALSE)
      failed("eglMakeCurrent");
  }

  void release() override {
    if (eglGetCurrentContext() == context_) {
      eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    }
  }

 private:
  // Doing without a configuration and a surface takes two extensions.
  void create(Api api) {
    const bool is_es = api == Api::Es;
    if (eglBindAPI(is_es ? EGL_OPENGL_ES_API : EGL_OPENGL_API) == EGL_FALSE) failed("eglBindAPI");
    const char* extensions = eglQueryString(display_, EGL_EXTENSIONS);
    const bool is_bare = lists(extensions, "EGL_KHR_no_config_context") &&
                         lists(extensions, "EGL_KHR_surfaceless_context");
    EGLConfig config = is_bare ? EGL_NO_CONFIG_KHR : config_for(display_, api);
    for (const Version version : versions_of(api)) {
      // The core profile is EGL's default.
      const std::array<EGLint, 5> wanted{EGL_CONTEXT_MAJOR_VERSION, version.major,
                                         EGL_CONTEXT_MINOR_VERSION, version.minor, EGL_NONE};
      context_ = eglCreateContext(display_, config, EGL_NO_CONTEXT, wanted.data());
      if (context_ != EGL_NO_CONTEXT) break;
    }
    if (context_ == EGL_NO_CONTEXT) failed("eglCreateContext");
    if (is_bare) return;
    const std::array<EGLint, 5> size{EGL_WIDTH, 1, EGL_HEIGHT, 1, EGL_NONE};
    surface_ = eglCreatePbufferSurface(display_, config, size.data());
    if (surface_ == EGL_NO_SURFACE) failed("eglCreatePbufferSurface");
  }

  void destroy() {
    if (context_ == EGL_NO_CONTEXT) return;
    release();
    eglDestroyContext(display_, context_);
    if (surface_ != EGL_NO_SURFACE) eglDestroySurface(display_, surface_);
  }

  EGLDisplay display_;
  EGLContext context_ = EGL_NO_CONTEXT;
  EGLSurface surface_ = EGL_NO_SURFACE;
};

Opener opener_of(EGLDisplay display) {
  return [display](Api api) { return std::make_unique<EglContext>(display, api); };
}

std::vector<EglGpu> listed_devices(bool software) {
  const auto query_devices = extension<PFNEGLQUERYDEVICESEXTPROC>("eglQueryDevicesEXT");
  const auto query_string = extension<PFNEGLQUERYDEVICESTRINGEXTPROC>("eglQueryDeviceStringEXT");
  if (!client_has("EGL_EXT_platform_device") || !query_devices || !query_string) return {};
  std::vector<EGLDeviceEXT> devices(64);
  EGLint count = 0;
  query_devices(static_cast<EGLint>(devices.size()), devices.data(), &count);
  devices.resize(static_cast<std::size_t>(count));
  std::vector<EglGpu> listed;
  for (EGLDeviceEXT device : devices) {
    const char* extensions = query_string(device, EGL_EXTENSIONS);
    if (lists(extensions, "EGL_MESA_device_software") != software) continue;
    const char* file = lists(extensions, "EGL_EXT_device_drm_render_node")
                           ? query_string(device, EGL_DRM_RENDER_NODE_FILE_EXT)
                           : nullptr;
    listed.push_back(
        {opener_of(display_of(EGL_PLATFORM_DEVICE_EXT, device)), file != nullptr ? file : ""});
  }
  return listed;
}

}  // namespace

std::vector<EglGpu> egl_gpus() { return listed_devices(false); }

std::vector<Opener> egl_software() {
  std::vector<Opener> openers;
  for (const EglGpu& it : listed_devices(true)) openers.push_back(it.open);
  return openers;
}

std::vector<Opener> egl_defaults() {
  return {opener_of(client_has("EGL_MESA_platform_surfaceless")
                        ? display_of(EGL_PLATFORM_SURFACELESS_MESA, nullptr)
                        : eglGetDisplay(EGL_DEFAULT_DISPLAY))};
}

}  // namespace hexcone::gl

#else

namespace hexcone::gl {

std::vector<EglGpu> egl_gpus() { return {}; }
std::vector<Opener> egl_software() { return {}; }
std::vector<Opener> egl_defaults() { return {}; }

}  // namespace hexcone::gl

#endif
