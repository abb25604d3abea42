rosterfront_tests(plan rosterfront_plan GTest::gmock_main)
