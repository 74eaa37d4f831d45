hexcone_module(convert
  SOURCES arguments.cpp conversion.cpp css_colours.cpp css_filter.cpp
  PUBLIC hexcone_css hexcone_kernel
  PRIVATE hexcone_conformance hexcone_reference)
