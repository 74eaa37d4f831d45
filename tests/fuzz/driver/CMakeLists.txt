# The parsers are compiled again here with the fuzzer's coverage, which would slow every test down.
set(parsers base/*.cpp image/*.cpp library/*/*.cpp lint/foreign/*.cpp pipeline/*/*.cpp)
list(TRANSFORM parsers PREPEND ${PROJECT_SOURCE_DIR}/host/)
file(GLOB parsers CONFIGURE_DEPENDS ${parsers})

add_executable(hexcone-fuzz EXCLUDE_FROM_ALL main.cpp ../targets.cpp ../../helpers/scratch_folder.cpp ${parsers})
target_include_directories(hexcone-fuzz PRIVATE ../.. $<TARGET_PROPERTY:hexcone_image,INCLUDE_DIRECTORIES>)
target_compile_definitions(hexcone-fuzz PRIVATE HEXCONE_PROJECT_DIR="${PROJECT_SOURCE_DIR}"
  $<TARGET_PROPERTY:hexcone_image,COMPILE_DEFINITIONS>)
target_compile_options(hexcone-fuzz PRIVATE -O1 -fsanitize=fuzzer)
target_link_options(hexcone-fuzz PRIVATE -fsanitize=fuzzer)
target_link_libraries(hexcone-fuzz PRIVATE hexcone_pipeline hexcone_verify hexcone_text_libraries)
