hexcone_module(languages
  SOURCES definition_writer.cpp expression_writer.cpp folding.cpp hlsl.cpp language.cpp obs.cpp
          rewriting.cpp route.cpp wgsl.cpp writer.cpp
  PUBLIC hexcone_catalog)
