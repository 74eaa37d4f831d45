add_executable(hexcone
  anaglyph.cpp apply.cpp bench.cpp command_line.cpp cost.cpp eval.cpp list.cpp main.cpp snippet.cpp
  terminal.cpp verify.cpp view.cpp)
target_link_libraries(hexcone PRIVATE hexcone_bench hexcone_conformance hexcone_filter CLI11::CLI11)
hexcone_optional(hexcone VIEWER hexcone_viewer)
target_compile_definitions(hexcone PRIVATE HEXCONE_VERSION="${PROJECT_VERSION}")
hexcone_warnings(hexcone)
