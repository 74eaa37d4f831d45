# Finds the program's libraries. Their Debian packages are listed in cmake/packages/.

find_package(fmt REQUIRED)
find_package(glm REQUIRED)
find_package(glfw3 3.3 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(SPIRV-Headers REQUIRED)
find_package(ZLIB REQUIRED)
find_package(PNG REQUIRED)
find_package(JPEG REQUIRED)
find_package(pugixml REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(lcms2 REQUIRED IMPORTED_TARGET lcms2)

# These are only headers, and their CMake packages differ from version to version.
find_path(FAST_FLOAT_HEADERS fast_float/fast_float.h REQUIRED)
find_path(RAPIDJSON_HEADERS rapidjson/encodedstream.h REQUIRED)
find_path(UTF8CPP_HEADERS utf8/checked.h PATH_SUFFIXES utf8cpp REQUIRED)
add_library(hexcone_text_libraries INTERFACE)
target_include_directories(hexcone_text_libraries SYSTEM INTERFACE
  ${FAST_FLOAT_HEADERS} ${RAPIDJSON_HEADERS} ${UTF8CPP_HEADERS})

# Optional: without one, the feature that needs it says which package to install.
if(NOT WIN32 AND NOT APPLE)
  set(HEXCONE_WANTS_MESA TRUE)
  # CMake's own OpenGL::EGL also wants libOpenGL, which the program does not use.
  pkg_check_modules(egl QUIET IMPORTED_TARGET egl)
  find_package(Vulkan QUIET)
endif()
find_package(imgui CONFIG QUIET)
if(NOT TARGET imgui::imgui)
  pkg_check_modules(imgui QUIET IMPORTED_TARGET GLOBAL imgui)
  if(TARGET PkgConfig::imgui)
    find_path(IMGUI_BACKENDS imgui_impl_glfw.h HINTS ${imgui_INCLUDE_DIRS} PATH_SUFFIXES backends REQUIRED)
    target_include_directories(PkgConfig::imgui INTERFACE ${IMGUI_BACKENDS})
    add_library(imgui::imgui ALIAS PkgConfig::imgui)
  endif()
endif()
# Debian's glslang package fails to load unless this one has been.
find_package(SPIRV-Tools-opt CONFIG QUIET)
if(SPIRV-Tools-opt_FOUND OR NOT HEXCONE_WANTS_MESA)
  find_package(glslang CONFIG QUIET)
endif()
find_package(spirv_cross_core CONFIG QUIET)
find_package(spirv_cross_glsl CONFIG QUIET)

find_package(WebP CONFIG QUIET)
pkg_check_modules(webp QUIET IMPORTED_TARGET libwebpmux libwebpdemux libwebp)
if(TARGET WebP::libwebpmux OR TARGET PkgConfig::webp)
  add_library(hexcone_webp INTERFACE)
  target_link_libraries(hexcone_webp INTERFACE
    "$<IF:$<TARGET_EXISTS:WebP::libwebpmux>,WebP::libwebpmux;WebP::webpdemux,PkgConfig::webp>")
endif()
find_package(TIFF 4.1 QUIET)
find_package(OpenEXR 3 CONFIG QUIET)
# stb is only headers. Of its readers, just two are compiled.
find_path(STB_HEADERS stb_image_write.h PATH_SUFFIXES stb)
if(STB_HEADERS)
  file(CONFIGURE OUTPUT stb.c CONTENT "#include <stb_image.h>\n#include <stb_image_write.h>\n")
  add_library(hexcone_stb STATIC ${PROJECT_BINARY_DIR}/stb.c)
  target_include_directories(hexcone_stb SYSTEM PUBLIC ${STB_HEADERS})
  hexcone_optimise(hexcone_stb 1)
  target_compile_definitions(hexcone_stb PRIVATE
    STB_IMAGE_IMPLEMENTATION STB_IMAGE_WRITE_IMPLEMENTATION STBI_ONLY_HDR STBI_ONLY_TGA STBI_NO_STDIO)
endif()

include(${CMAKE_CURRENT_LIST_DIR}/Glad.cmake)
