add_executable(hexcone
  bench.cpp command_line.cpp cost.cpp eval.cpp list.cpp main.cpp snippet.cpp terminal.cpp verify.cpp)
target_link_libraries(hexcone PRIVATE hexcone_bench hexcone_conformance CLI11::CLI11)
target_compile_definitions(hexcone PRIVATE HEXCONE_VERSION="${PROJECT_VERSION}")
hexcone_warnings(hexcone)
