hexcone_module(css
  SOURCES filter.cpp reader.cpp
  PUBLIC hexcone_catalog glm::glm)
