rosterfront_tests(files rosterfront_files PkgConfig::rosterfront_formats GTest::gmock_main)
