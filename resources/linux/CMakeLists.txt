# What a desktop needs to know about the programs, and the Debian package.
set(data ${CMAKE_INSTALL_DATADIR})
install(FILES rosterfront.desktop DESTINATION ${data}/applications)
install(FILES ../rosterfront.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(FILES rosterfront.mime.xml DESTINATION ${data}/mime/packages RENAME rosterfront.xml)
install(FILES org.rosterfront.Rosterfront.metainfo.xml DESTINATION ${data}/metainfo)
install(FILES copyright DESTINATION ${data}/doc/rosterfront)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION ${data}/doc/rosterfront)
foreach(page rosterfront.1 rosterfront-cli.1)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${page})
    file(ARCHIVE_CREATE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/${page}.gz PATHS ${CMAKE_CURRENT_SOURCE_DIR}/${page}
        FORMAT raw COMPRESSION GZip)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${page}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME rosterfront)
set(CPACK_PACKAGE_CONTACT "The Rosterfront authors <authors@rosterfront.invalid>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "planner for staff rosters")
set(CPACK_PACKAGE_DESCRIPTION "Finds the rosters that trade coverage, fairness and satisfaction best,
rechecks the rules as you edit one, and prints or exports it.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};${PROJECT_NAME};programs;/")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION misc)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Found at run time, so no scan of the programs shows them.
string(JOIN ", " CPACK_DEBIAN_PACKAGE_DEPENDS qt6-qpa-plugins qt6-translations-l10n tzdata
    fonts-dejavu-core "fonts-wqy-microhei | fonts-noto-cjk")
include(CPack)
