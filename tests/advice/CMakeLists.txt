rosterfront_tests(advice rosterfront_advice GTest::gmock_main)
