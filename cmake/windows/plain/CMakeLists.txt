# The libraries whose Debian sources have no CMake project that builds for Windows.
cmake_minimum_required(VERSION 3.22)
project(plain_libraries C CXX)

# A static library of the sources that match, with a file for pkg-config.
function(plain_library name folder)
  list(TRANSFORM ARGN PREPEND ${SOURCES}/${folder}/)
  file(GLOB sources ${ARGN})
  add_library(${name} STATIC ${sources})
  install(TARGETS ${name})
  file(WRITE ${PROJECT_BINARY_DIR}/${name}.pc "Name: ${name}\nDescription: ${name}\nVersion: 0\n"
    "Cflags: -I${CMAKE_INSTALL_PREFIX}/include\nLibs: -L${CMAKE_INSTALL_PREFIX}/lib -l${name}\n")
  install(FILES ${PROJECT_BINARY_DIR}/${name}.pc DESTINATION lib/pkgconfig)
endfunction()

plain_library(z zlib *.c)
target_compile_definitions(z PRIVATE Z_HAVE_UNISTD_H)
install(FILES ${SOURCES}/zlib/zlib.h ${SOURCES}/zlib/zconf.h TYPE INCLUDE)

plain_library(lcms2 lcms2 src/*.c)
target_include_directories(lcms2 PRIVATE ${SOURCES}/lcms2/include)
install(FILES ${SOURCES}/lcms2/include/lcms2.h TYPE INCLUDE)

plain_library(imgui imgui *.cpp misc/cpp/*.cpp backends/imgui_impl_glfw.cpp backends/imgui_impl_opengl3.cpp)
target_include_directories(imgui PRIVATE ${SOURCES}/imgui
  ${CMAKE_INSTALL_PREFIX}/include ${CMAKE_INSTALL_PREFIX}/include/stb)
file(GLOB headers ${SOURCES}/imgui/*.h ${SOURCES}/imgui/misc/cpp/*.h ${SOURCES}/imgui/backends/*.h)
install(FILES ${headers} TYPE INCLUDE)
