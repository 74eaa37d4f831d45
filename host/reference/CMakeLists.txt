hexcone_module(reference
  SOURCES anaglyph.cpp codes.cpp css.cpp hue_models.cpp srgb.cpp xyz.cpp
  PUBLIC glm::glm)
