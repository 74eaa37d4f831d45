hexcone_module(kernel
  SOURCES dialect.cpp harness.cpp parallel.cpp runner.cpp translation.cpp values.cpp
  PUBLIC hexcone_arithmetic hexcone_gl hexcone_languages hexcone_spirv
  PRIVATE Threads::Threads)
hexcone_embed(hexcone_kernel kernel_shaders ${CMAKE_CURRENT_SOURCE_DIR}/shaders/*)
