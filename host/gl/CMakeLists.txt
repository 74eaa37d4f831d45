hexcone_module(gl
  SOURCES canvas.cpp context.cpp devices.cpp egl_context.cpp errors.cpp glfw_context.cpp mapper.cpp
          program.cpp texture.cpp timer.cpp
  PUBLIC hexcone_support hexcone_glad glm::glm
  PRIVATE glfw)
if(HEXCONE_WANTS_MESA)
  hexcone_optional(hexcone_gl EGL LIBRARIES PkgConfig::egl
    WITHOUT "Drawing without a display" INSTALL libegl-dev)
  hexcone_optional(hexcone_gl VULKAN LIBRARIES Vulkan::Vulkan
    WITHOUT "The check that zink can start" INSTALL libvulkan-dev)
endif()
