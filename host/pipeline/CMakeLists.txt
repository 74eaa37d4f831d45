hexcone_module(css PUBLIC hexcone_base glm::glm)
hexcone_module(convert PUBLIC hexcone_css hexcone_pairings)
hexcone_module(filter PUBLIC hexcone_image hexcone_kernel PRIVATE hexcone_convert)
hexcone_embed(hexcone_filter filter_shaders filter/shaders/*)
