// Compiles OpenGL ES fragment shaders, on a driver whose kernel side is one of Mesa's stand-ins.

#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GLES3/gl32.h>

#include <array>
#include <stdexcept>
#include <string>

#include "verify/bench/compilers/serve.hpp"

namespace {

void require_egl(bool succeeded, const std::string& call) {
  if (!succeeded) throw std::runtime_error(call + " gave error " + std::to_string(eglGetError()));
}

std::string gl_string(GLenum name) { return reinterpret_cast<const char*>(glGetString(name)); }

// Mesa's compilers give their counts as debug messages.
void GL_APIENTRY print_message(GLenum /*source*/, GLenum /*type*/, GLuint /*id*/,
                               GLenum /*severity*/, GLsizei /*length*/, const GLchar* message,
                               const void* /*data*/) {
  std::printf("%s\n", message);
}

class Gles {
 public:
  explicit Gles(const std::string& gpu) {
    EGLDisplay display =
        eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, nullptr);
    require_egl(eglInitialize(display, nullptr, nullptr) == EGL_TRUE, "eglInitialize");
    const std::array<EGLint, 7> attributes{EGL_CONTEXT_MAJOR_VERSION,
                                           3,
                                           EGL_CONTEXT_MINOR_VERSION,
                                           1,
                                           EGL_CONTEXT_OPENGL_DEBUG,
                                           EGL_TRUE,
                                           EGL_NONE};
    EGLContext context =
        eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, attributes.data());
    require_egl(context != EGL_NO_CONTEXT, "eglCreateContext");
    require_egl(eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context) == EGL_TRUE,
                "eglMakeCurrent");
    const std::string renderer = gl_string(GL_RENDERER);
    if (renderer.find(gpu) == std::string::npos)
      throw std::runtime_error("the driver is " + renderer + ", not " + gpu);
    glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 0, nullptr, GL_TRUE);
    glDebugMessageCallback(print_message, nullptr);
  }

  // The string reads "OpenGL ES 3.1 Mesa 25.0.7-2".
  static std::string version() {
    const std::string text = gl_string(GL_VERSION);
    const std::size_t start = text.find("Mesa ") + 5;
    return text.substr(start, text.find_first_not_of("0123456789.", start) - start);
  }

  static std::string compile(const std::string& shader) {
    const char* const source = shader.c_str();
    const GLuint program = glCreateShaderProgramv(GL_FRAGMENT_SHADER, 1, &source);
    GLint is_linked = GL_FALSE;
    glGetProgramiv(program, GL_LINK_STATUS, &is_linked);
    std::array<char, 4096> log{};
    glGetProgramInfoLog(program, log.size(), nullptr, log.data());
    glDeleteProgram(program);
    return is_linked == GL_TRUE ? "" : std::string(hexcone::bench::kRefusal) + log.data();
  }
};

}  // namespace

int main(int argc, char** argv) { return hexcone::bench::serve<Gles>(argc, argv); }
