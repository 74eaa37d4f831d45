hexcone_module(languages
  SOURCES cpp.cpp definition_writer.cpp expression_writer.cpp folding.cpp hlsl.cpp language.cpp
          obs.cpp rewriting.cpp route.cpp wgsl.cpp writer.cpp
  PUBLIC hexcone_catalog)
hexcone_embed(hexcone_languages language_files ${CMAKE_CURRENT_SOURCE_DIR}/files/*)
