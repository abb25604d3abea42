find_package(Qt6 REQUIRED COMPONENTS PrintSupport)
rosterfront_tests(ui rosterfront_ui Qt6::PrintSupport Qt6::Test)
