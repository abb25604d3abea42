rosterfront_tests(model rosterfront_rules GTest::gmock_main)
