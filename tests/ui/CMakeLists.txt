rosterfront_tests(ui rosterfront_ui Qt6::Test)
