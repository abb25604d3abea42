add_executable(rosterfront-fuzzer fuzzer.cpp)
target_include_directories(rosterfront-fuzzer PRIVATE ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(rosterfront-fuzzer PRIVATE rosterfront_files PkgConfig::rosterfront_formats)
target_link_options(rosterfront-fuzzer PRIVATE -fsanitize=fuzzer)
