hexcone_module(languages
  SOURCES expression_writer.cpp hlsl.cpp language.cpp wgsl.cpp writer.cpp
  PUBLIC hexcone_catalog)
