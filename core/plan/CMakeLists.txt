rosterfront_layer(plan rosterfront_workplace rosterfront_search)
if(NOT CMAKE_UNITY_BUILD)
    target_precompile_headers(rosterfront_plan PRIVATE <QCoreApplication> <QDate> <QLocale> <chrono> <map> <set>)
endif()
