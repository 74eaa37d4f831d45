# The C++ library of MinGW's GCC 12.2 gives a path's text as UTF-8, but reads it by the C locale,
# which there cannot be UTF-8. So the build takes a copy of that header, with the reading mended.
find_file(HEXCONE_PATH_HEADER bits/fs_path.h REQUIRED
  PATHS ${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES} NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH)
file(READ ${HEXCONE_PATH_HEADER} header)
string(REPLACE "_UCvt : std::codecvt<wchar_t, char, std::mbstate_t>"
  "_UCvt : std::codecvt_utf8_utf16<wchar_t>" header "${header}")
file(GENERATE OUTPUT ${PROJECT_BINARY_DIR}/mended/bits/fs_path.h CONTENT "${header}")
include_directories(BEFORE SYSTEM ${PROJECT_BINARY_DIR}/mended)
