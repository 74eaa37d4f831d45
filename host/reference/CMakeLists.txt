file(GLOB sources CONFIGURE_DEPENDS *.cpp)
hexcone_module(reference SOURCES ${sources} PUBLIC glm::glm)
