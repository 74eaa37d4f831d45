hexcone_module(library SOURCES */*.cpp PUBLIC hexcone_base glm::glm)
hexcone_embed(hexcone_library library_shaders ${PROJECT_SOURCE_DIR}/shaders/src/*.glsl)
hexcone_embed(hexcone_library language_files languages/files/*)
