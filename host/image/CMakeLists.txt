hexcone_module(image
  SOURCES file.cpp format.cpp image.cpp jpeg.cpp orientation.cpp png.cpp profile.cpp strips.cpp
  PUBLIC hexcone_support glm::glm
  PRIVATE PNG::PNG JPEG::JPEG PkgConfig::lcms2 PkgConfig::libexif)
