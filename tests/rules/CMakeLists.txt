rosterfront_tests(rules rosterfront_rules GTest::gmock_main)
