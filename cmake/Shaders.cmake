# hexcone::shaders: the folder of shader files, and <hexcone/shaders.hpp> with each as a string.

set(shader_extensions glsl hlsl wgsl metal gdshaderinc effect sksl hpp)
set(shader_constants kGlsl kHlsl kWgsl kMetal kGodot kObs kSksl kCpp)
list(TRANSFORM shader_extensions PREPEND ${PROJECT_SOURCE_DIR}/shaders/hexcone. OUTPUT_VARIABLE shader_files)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${shader_files})

include(${CMAKE_CURRENT_LIST_DIR}/Literal.cmake)
set(definitions "")
foreach(path constant IN ZIP_LISTS shader_files shader_constants)
  file(READ ${path} text)
  string(LENGTH "${text}" length)
  hexcone_literal(literal "${text}")
  string(APPEND definitions "inline constexpr std::string_view ${constant}{${literal}, ${length}};\n\n")
endforeach()
set(shaders_header ${PROJECT_BINARY_DIR}/include/hexcone/shaders.hpp)
configure_file(${CMAKE_CURRENT_LIST_DIR}/shaders.hpp.in ${shaders_header} @ONLY)

add_library(hexcone_shaders INTERFACE)
add_library(hexcone::shaders ALIAS hexcone_shaders)
set_target_properties(hexcone_shaders PROPERTIES EXPORT_NAME shaders)
target_compile_features(hexcone_shaders INTERFACE cxx_std_17)
target_include_directories(hexcone_shaders INTERFACE
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/shaders>
  $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_DATADIR}/hexcone/shaders>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
