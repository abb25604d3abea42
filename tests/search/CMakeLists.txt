rosterfront_tests(search rosterfront_search GTest::gmock_main)
