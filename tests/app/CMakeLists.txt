rosterfront_tests(app rosterfront_core rosterfront_files GTest::gmock_main)
add_dependencies(app_tests rosterfront-cli)
target_compile_definitions(app_tests PRIVATE ROSTERFRONT_CLI="$<TARGET_FILE:rosterfront-cli>")
