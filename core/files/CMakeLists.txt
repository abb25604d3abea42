find_package(PkgConfig REQUIRED)
pkg_check_modules(rosterfront_formats REQUIRED IMPORTED_TARGET GLOBAL uchardet libzip libical)
find_library(XLSXWRITER xlsxwriter REQUIRED)

rosterfront_layer(files rosterfront_plan Qt6::Gui)
rosterfront_parts(rosterfront_files input import "layout|codes" export project)
target_link_libraries(rosterfront_files PRIVATE PkgConfig::rosterfront_formats ${XLSXWRITER})
if(NOT CMAKE_UNITY_BUILD)
    target_precompile_headers(rosterfront_files PRIVATE
        <QCoreApplication> <QDate> <QHash> <QLocale> <QRegularExpression> <chrono> <map> <set>)
endif()
