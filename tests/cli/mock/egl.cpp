#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <dlfcn.h>

#include <cstdio>
#include <cstdlib>
#include <string_view>

// Preloaded, it makes Mesa's EGL act as other drivers do. HEXCONE_MOCK_EGL says how:
//   nvidia  another vendor answers on the surfaceless platform, so using that ends the program
//   plain   there are no extensions for contexts without a configuration or a surface
namespace {

bool mocks(std::string_view kind) {
  const char* chosen = std::getenv("HEXCONE_MOCK_EGL");
  return chosen != nullptr && chosen == kind;
}

template <typename Function>
Function* real(const char* name) {
  return reinterpret_cast<Function*>(dlsym(RTLD_NEXT, name));
}

EGLDisplay foreign_display = nullptr;

EGLDisplay platform_display(EGLenum platform, void* device, const EGLint* attributes) {
  const auto open = reinterpret_cast<PFNEGLGETPLATFORMDISPLAYEXTPROC>(
      real<decltype(eglGetProcAddress)>("eglGetProcAddress")("eglGetPlatformDisplayEXT"));
  EGLDisplay display = open(platform, device, attributes);
  if (mocks("nvidia") && platform == EGL_PLATFORM_SURFACELESS_MESA) foreign_display = display;
  return display;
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
  return real<decltype(eglCreateContext)>("eglCreateContext")(display, config, shared, attributes);
}

EGLBoolean eglMakeCurrent(EGLDisplay display, EGLSurface draw, EGLSurface read,
                          EGLContext context) {
  if (mocks("plain") && context != EGL_NO_CONTEXT && draw == EGL_NO_SURFACE)
    refuse("a context has no surface");
  return real<decltype(eglMakeCurrent)>("eglMakeCurrent")(display, draw, read, context);
}

}  // extern "C"
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
