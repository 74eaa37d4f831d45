hexcone_module(catalog
  SOURCES catalog.cpp contract.cpp lexer.cpp parser.cpp search.cpp spaces.cpp syntax.cpp
          type_check.cpp units.cpp
  PUBLIC hexcone_support)
hexcone_embed(hexcone_catalog library_shaders ${PROJECT_SOURCE_DIR}/shaders/src/*.glsl)
