add_executable(hexcone
  anaglyph.cpp apply.cpp bench.cpp check.cpp command_line.cpp convert.cpp cost.cpp devices.cpp
  eval.cpp lint.cpp list.cpp main.cpp output_kinds.cpp page.cpp picture_job.cpp shared_options.cpp
  snippet.cpp terminal.cpp verify.cpp view.cpp)
target_link_libraries(hexcone PRIVATE hexcone_convert hexcone_filter hexcone_lint hexcone_page CLI11::CLI11)
hexcone_optional(hexcone VIEWER LIBRARIES hexcone_viewer
  WITHOUT "The viewer" INSTALL "libimgui-dev and libstb-dev")
target_compile_definitions(hexcone PRIVATE HEXCONE_VERSION="${PROJECT_VERSION}")
hexcone_warnings(hexcone)
