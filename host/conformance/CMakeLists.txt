hexcone_module(conformance
  SOURCES blame.cpp check.cpp hard_cases.cpp inputs.cpp judge.cpp measures.cpp method.cpp
          pairings.cpp plots.cpp probe.cpp probe_plan.cpp rules.cpp search.cpp suite.cpp
  PUBLIC hexcone_kernel
  PRIVATE hexcone_reference)
hexcone_embed(hexcone_conformance conformance_files ${CMAKE_CURRENT_SOURCE_DIR}/files/*)

# A new file in pairings/ needs no other edit. They are headers, since many small sources build slowly.
file(GLOB topics CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/pairings pairings/*.hpp)
list(TRANSFORM topics REPLACE ".+" "#include \"conformance/pairings/\\0\"" OUTPUT_VARIABLE includes)
list(TRANSFORM topics REPLACE "\\.hpp$" _pairings)
list(JOIN includes "\n" includes)
list(JOIN topics ", " topics)
file(CONFIGURE OUTPUT pairing_topics.hpp CONTENT "${includes}\n#define HEXCONE_PAIRING_TOPICS ${topics}\n")
target_include_directories(hexcone_conformance PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
