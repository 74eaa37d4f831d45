hexcone_module(css
  SOURCES colour.cpp notation.cpp reader.cpp
  PUBLIC hexcone_catalog glm::glm)
