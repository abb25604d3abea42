file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
add_executable(rosterfront-cli ${sources})
target_link_libraries(rosterfront-cli PRIVATE rosterfront_files)
target_compile_definitions(rosterfront-cli PRIVATE ROSTERFRONT_VERSION="${PROJECT_VERSION}")
