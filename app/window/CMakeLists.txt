add_executable(rosterfront WIN32 main.cpp)
target_link_libraries(rosterfront PRIVATE rosterfront_ui)
target_compile_definitions(rosterfront PRIVATE ROSTERFRONT_VERSION="${PROJECT_VERSION}")
qt_add_resources(rosterfront icon PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/rosterfront.png)
