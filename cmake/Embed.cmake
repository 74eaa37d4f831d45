# Script: writes OUTPUT, a C++ file in which FUNCTION() returns the names and texts of FILES.

include(${CMAKE_CURRENT_LIST_DIR}/Literal.cmake)

set(entries "")
foreach(path IN LISTS FILES)
  cmake_path(GET path FILENAME name)
  file(READ ${path} text)
  hexcone_literal(literal "${text}")
  string(APPEND entries "    {\"${name}\", ${literal}},\n")
endforeach()

file(WRITE ${OUTPUT} "#include <vector>
#include \"base/text_file.hpp\"
namespace hexcone::embedded {
std::vector<TextFile> ${FUNCTION}() {
  return {
${entries}  };
}
}
")
