hexcone_module(generate
  SOURCES cpu_constants.cpp error_table.cpp function_table.cpp generated_files.cpp integer_table.cpp
          interface_lines.cpp
  PUBLIC hexcone_manual
  PRIVATE hexcone::cpu hexcone_conformance hexcone_fit hexcone_reference)

add_executable(hexcone-generate main.cpp)
target_link_libraries(hexcone-generate PRIVATE hexcone_generate)
hexcone_warnings(hexcone-generate)
