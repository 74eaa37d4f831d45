hexcone_module(kernel
  SOURCES dialect.cpp harness.cpp runner.cpp translation.cpp values.cpp
  PUBLIC hexcone_gl hexcone_languages hexcone_spirv)
hexcone_embed(hexcone_kernel kernel_shaders ${CMAKE_CURRENT_SOURCE_DIR}/shaders/*)
