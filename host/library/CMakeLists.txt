hexcone_module(catalog PUBLIC hexcone_base glm::glm)
hexcone_embed(hexcone_catalog library_shaders ${PROJECT_SOURCE_DIR}/shaders/src/*.glsl)

hexcone_module(languages PUBLIC hexcone_catalog)
hexcone_embed(hexcone_languages language_files languages/files/*)

hexcone_module(reference PUBLIC glm::glm)
hexcone_module(pairings PUBLIC hexcone_catalog hexcone_reference)
