hexcone_module(reference SOURCES hue_models.cpp srgb.cpp PUBLIC glm::glm)
