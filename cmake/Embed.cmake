# Script: writes OUTPUT, a C++ file in which FUNCTION() returns the names and texts of FILES.

set(entries "")
foreach(path IN LISTS FILES)
  cmake_path(GET path FILENAME name)
  file(READ ${path} text)
  string(APPEND entries "    {\"${name}\", R\"embedded(${text})embedded\"},\n")
endforeach()

file(WRITE ${OUTPUT} "#include \"support/embedded.hpp\"
namespace hexcone::embedded {
std::vector<TextFile> ${FUNCTION}() {
  return {
${entries}  };
}
}
")
