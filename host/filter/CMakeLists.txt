hexcone_module(filter
  SOURCES chain.cpp parse.cpp pictures.cpp
  PUBLIC hexcone_css hexcone_image hexcone_kernel
  PRIVATE hexcone::cpu)
hexcone_embed(hexcone_filter filter_shaders ${CMAKE_CURRENT_SOURCE_DIR}/shaders/*)
