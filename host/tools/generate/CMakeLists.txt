hexcone_module(generate
  SOURCES cpu_constants.cpp cpu_library.cpp error_table.cpp function_table.cpp generated_files.cpp
          integer_table.cpp interface_lines.cpp lowering.cpp vector_kernel.cpp
  PUBLIC hexcone_manual
  PRIVATE hexcone_fit hexcone_verify SPIRV-Headers::SPIRV-Headers)
# Only its headers, so that this still builds when the library's generated sources do not.
target_include_directories(hexcone_generate PRIVATE ${PROJECT_SOURCE_DIR}/host/cpu/include)

hexcone_program(hexcone-generate SOURCES main.cpp PRIVATE hexcone_generate)
