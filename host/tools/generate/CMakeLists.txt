hexcone_module(generate
  SOURCES cpu_constants.cpp function_table.cpp generated_files.cpp
  PUBLIC hexcone_support
  PRIVATE hexcone_languages hexcone_fit hexcone_reference)

add_executable(hexcone-generate main.cpp)
target_link_libraries(hexcone-generate PRIVATE hexcone_generate)
hexcone_warnings(hexcone-generate)
