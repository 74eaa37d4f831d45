hexcone_module(generate
  SOURCES cpu_constants.cpp cpu_library.cpp error_table.cpp function_table.cpp generated_files.cpp
          integer_table.cpp interface_lines.cpp lowering.cpp vector_kernel.cpp
  PUBLIC hexcone_manual
  PRIVATE hexcone_conformance hexcone_fit hexcone_reference SPIRV-Headers::SPIRV-Headers)
# Only its headers, so that this still builds when the library's generated sources do not.
target_include_directories(hexcone_generate PRIVATE ${PROJECT_SOURCE_DIR}/host/cpu/include)

add_executable(hexcone-generate main.cpp)
target_link_libraries(hexcone-generate PRIVATE hexcone_generate)
hexcone_warnings(hexcone-generate)
