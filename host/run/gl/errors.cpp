#include "run/gl/errors.hpp"

#include <glad/gl.h>

#include "base/error.hpp"

namespace hexcone::gl {

void check_errors(std::string_view doing) {
  const GLenum error = glGetError();
  if (error == GL_NO_ERROR) return;
  if (error == GL_OUT_OF_MEMORY) {
    throw DriverError("the GPU ran out of memory while {}. Close what else is using it.", doing);
  }
  throw DriverError("OpenGL failed with error {:#x} while {}", error, doing);
}

}  // namespace hexcone::gl
