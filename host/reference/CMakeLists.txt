hexcone_module(reference
  SOURCES anaglyph.cpp codes.cpp css.cpp edits.cpp hue_models.cpp perceptual.cpp srgb.cpp video.cpp
          xyz.cpp
  PUBLIC glm::glm)
