#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <dlfcn.h>
#include <sys/stat.h>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <string_view>

// Preloaded, it makes Mesa's EGL act as other drivers do. HEXCONE_MOCK_EGL says how:
//   nvidia  another vendor answers on the surfaceless platform, so using that ends the program
//   plain   there are no extensions for contexts without a configuration or a surface
//   broken  the first device is a GPU that does not open, and whose file does not exist
//   hidden  NVIDIA's kernel driver is there, and EGL lists no GPU
//   core    the compiler refuses #version 120, as that of macOS does
//   crash   the process dies when softpipe draws
//   exact   a context has the version that was asked for and no more, as NVIDIA's has
namespace {

bool mocks(std::string_view kind) {
  const char* chosen = std::getenv("HEXCONE_MOCK_EGL");
  return chosen != nullptr && chosen == kind;
}

template <typename Function>
Function* real(const char* name) {
  return reinterpret_cast<Function*>(dlsym(RTLD_NEXT, name));
}

template <typename Function>
Function real_extension(const char* name) {
  return reinterpret_cast<Function>(real<decltype(eglGetProcAddress)>("eglGetProcAddress")(name));
}

EGLDisplay foreign_display = nullptr;
int broken_gpu = 0;

EGLBoolean query_devices(EGLint most, EGLDeviceEXT* devices, EGLint* count) {
  const EGLint own = mocks("broken") ? 1 : 0;
  devices[0] = &broken_gpu;
  const EGLBoolean result = real_extension<PFNEGLQUERYDEVICESEXTPROC>("eglQueryDevicesEXT")(
      most - own, devices + own, count);
  *count += own;
  return result;
}

const char* query_device_string(EGLDeviceEXT device, EGLint name) {
  if (device == &broken_gpu)
    return name == EGL_EXTENSIONS ? "EGL_EXT_device_drm_render_node" : "/nonexistent/renderD128";
  return real_extension<PFNEGLQUERYDEVICESTRINGEXTPROC>("eglQueryDeviceStringEXT")(device, name);
}

EGLDisplay platform_display(EGLenum platform, void* device, const EGLint* attributes) {
  if (device == &broken_gpu) return EGL_NO_DISPLAY;
  const auto open = real_extension<PFNEGLGETPLATFORMDISPLAYEXTPROC>("eglGetPlatformDisplayEXT");
  EGLDisplay display = open(platform, device, attributes);
  if (mocks("nvidia") && platform == EGL_PLATFORM_SURFACELESS_MESA) foreign_display = display;
  return display;
}

void shader_source(unsigned shader, int count, const char* const* texts, const int* lengths) {
  const char* const refused = "#error";
  const bool is_old = std::string_view(texts[0]).starts_with("#version 120");
  real_extension<decltype(&shader_source)>("glShaderSource")(shader, count,
                                                             is_old ? &refused : texts, lengths);
}

void draw_arrays(unsigned mode, int first, int count) {
  const char* const driver = std::getenv("GALLIUM_DRIVER");
  if (driver != nullptr && std::string_view(driver) == "softpipe") std::abort();
  real_extension<decltype(&draw_arrays)>("glDrawArrays")(mode, first, count);
}

std::map<EGLContext, std::array<EGLint, 2>> asked_versions;

void get_integer(unsigned name, int* value) {
  constexpr unsigned kMajorVersion = 0x821B;
  real_extension<decltype(&get_integer)>("glGetIntegerv")(name, value);
  if (name - kMajorVersion < 2)
    *value = asked_versions.at(eglGetCurrentContext()).at(name - kMajorVersion);
}

[[noreturn]] void refuse(const char* what) {
  std::fprintf(stderr, "mock EGL: %s\n", what);
  std::_Exit(99);
}

}  // namespace

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): Khronos abbreviates
extern "C" {

__eglMustCastToProperFunctionPointerType eglGetProcAddress(const char* name) {
  if (std::string_view(name) == "eglGetPlatformDisplayEXT")
    return reinterpret_cast<__eglMustCastToProperFunctionPointerType>(platform_display);
  if (std::string_view(name) == "eglQueryDevicesEXT")
    return reinterpret_cast<__eglMustCastToProperFunctionPointerType>(query_devices);
  if (std::string_view(name) == "eglQueryDeviceStringEXT")
    return reinterpret_cast<__eglMustCastToProperFunctionPointerType>(query_device_string);
  if (mocks("core") && std::string_view(name) == "glShaderSource")
    return reinterpret_cast<__eglMustCastToProperFunctionPointerType>(shader_source);
  if (mocks("crash") && std::string_view(name) == "glDrawArrays")
    return reinterpret_cast<__eglMustCastToProperFunctionPointerType>(draw_arrays);
  if (mocks("exact") && std::string_view(name) == "glGetIntegerv")
    return reinterpret_cast<__eglMustCastToProperFunctionPointerType>(get_integer);
  return real<decltype(eglGetProcAddress)>("eglGetProcAddress")(name);
}

const char* eglQueryString(EGLDisplay display, EGLint name) {
  if (mocks("plain") && display != EGL_NO_DISPLAY && name == EGL_EXTENSIONS) return "";
  return real<decltype(eglQueryString)>("eglQueryString")(display, name);
}

EGLContext eglCreateContext(EGLDisplay display, EGLConfig config, EGLContext shared,
                            const EGLint* attributes) {
  if (display == foreign_display) refuse("another vendor's display was used");
  if (mocks("plain") && config == EGL_NO_CONFIG_KHR) refuse("a context has no configuration");
  EGLContext context =
      real<decltype(eglCreateContext)>("eglCreateContext")(display, config, shared, attributes);
  asked_versions[context] = {attributes[1], attributes[3]};
  return context;
}

EGLBoolean eglMakeCurrent(EGLDisplay display, EGLSurface draw, EGLSurface read,
                          EGLContext context) {
  if (mocks("plain") && context != EGL_NO_CONTEXT && draw == EGL_NO_SURFACE)
    refuse("a context has no surface");
  return real<decltype(eglMakeCurrent)>("eglMakeCurrent")(display, draw, read, context);
}

int stat(const char* path, struct stat* status) {
  const bool is_faked = mocks("hidden") && std::string_view(path) == "/dev/nvidiactl";
  return real<int(const char*, struct stat*)>("stat")(is_faked ? "/dev/null" : path, status);
}

}  // extern "C"
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
