hexcone_program(hexcone SOURCES *.cpp PRIVATE hexcone_lint hexcone_pipeline CLI11::CLI11)
hexcone_optional(hexcone VIEWER LIBRARIES hexcone_viewer
  WITHOUT "The viewer" INSTALL "libimgui-dev and libstb-dev")
target_compile_definitions(hexcone PRIVATE HEXCONE_VERSION="${PROJECT_VERSION}")
