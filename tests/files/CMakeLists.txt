rosterfront_tests(files rosterfront_files GTest::gmock_main)
