hexcone_module(gl
  SOURCES canvas.cpp context.cpp devices.cpp egl_context.cpp errors.cpp glfw_context.cpp mapper.cpp
          program.cpp texture.cpp timer.cpp
  PUBLIC hexcone_support hexcone_glad glm::glm
  PRIVATE glfw)
hexcone_optional(hexcone_gl EGL OpenGL::EGL)
