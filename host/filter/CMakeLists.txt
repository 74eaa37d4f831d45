hexcone_module(filter
  SOURCES chain.cpp lut.cpp on_cpu.cpp on_gpu.cpp parse.cpp pictures.cpp snippet.cpp statements.cpp
          steps.cpp text.cpp
  PUBLIC hexcone_image hexcone_kernel
  PRIVATE hexcone_convert)
hexcone_embed(hexcone_filter filter_shaders ${CMAKE_CURRENT_SOURCE_DIR}/shaders/*)
