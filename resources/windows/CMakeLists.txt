# The installer and the zip file. Both hold one folder, with the programs at its top.
set(libraries $ENV{ROSTERFRONT_WINDOWS_PREFIX})

foreach(library Qt6Core Qt6Gui Qt6Widgets Qt6PrintSupport libQCustomPlotQt6 libuchardet libzip libical libxlsxwriter
        libstdc++-6 libgcc_s_seh-1 libwinpthread-1 zlib1)
    install(FILES ${libraries}/bin/${library}.dll DESTINATION .)
endforeach()
install(FILES ${libraries}/plugins/platforms/qwindows.dll DESTINATION plugins/platforms)
install(FILES qt.conf DESTINATION .)

# Qt's own texts, in the languages that the programs have built in.
file(GLOB languages RELATIVE ${PROJECT_SOURCE_DIR}/translations ${PROJECT_SOURCE_DIR}/translations/*.ts)
list(TRANSFORM languages REPLACE "rosterfront_(.*)\\.ts" "${libraries}/translations/qtbase_\\1.qm")
install(FILES ${languages} DESTINATION translations)

install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION manual)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION licences RENAME rosterfront.txt)
install(DIRECTORY ${libraries}/licences/ DESTINATION licences)

set(CPACK_GENERATOR NSIS ZIP)
set(CPACK_MODULE_PATH ${CMAKE_CURRENT_SOURCE_DIR})
set(CPACK_PACKAGE_NAME rosterfront)
set(CPACK_PACKAGE_FILE_NAME rosterfront-${PROJECT_VERSION}-win64)
set(CPACK_NSIS_MUI_ICON ${CMAKE_CURRENT_SOURCE_DIR}/rosterfront.ico)
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};${PROJECT_NAME};programs;/")
include(CPack)
