file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(hexcone ${sources})
target_link_libraries(hexcone PRIVATE hexcone_convert hexcone_filter hexcone_lint hexcone_page CLI11::CLI11)
hexcone_optional(hexcone VIEWER LIBRARIES hexcone_viewer
  WITHOUT "The viewer" INSTALL "libimgui-dev and libstb-dev")
target_compile_definitions(hexcone PRIVATE HEXCONE_VERSION="${PROJECT_VERSION}")
hexcone_warnings(hexcone)
