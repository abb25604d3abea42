rosterfront_tests(plan rosterfront_plan listed_workplaces GTest::gmock_main)
