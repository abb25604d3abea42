find_package(PkgConfig REQUIRED)
pkg_check_modules(uchardet REQUIRED IMPORTED_TARGET GLOBAL uchardet)

rosterfront_layer(files rosterfront_plan)
target_link_libraries(rosterfront_files PRIVATE PkgConfig::uchardet)
if(NOT CMAKE_UNITY_BUILD)
    target_precompile_headers(rosterfront_files PRIVATE
        <QCoreApplication> <QDate> <QHash> <QLocale> <QRegularExpression> <chrono> <map> <set>)
endif()
