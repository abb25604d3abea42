rosterfront_layer(core)
target_link_libraries(rosterfront_core PRIVATE rosterfront_files)
target_compile_features(rosterfront_core PUBLIC cxx_std_20)
target_sources(rosterfront_core PUBLIC FILE_SET HEADERS FILES rosterfront/month.h)
set_target_properties(rosterfront_core PROPERTIES EXPORT_NAME core)

include(CMakePackageConfigHelpers)
set(config ${CMAKE_INSTALL_LIBDIR}/cmake/Rosterfront)
install(TARGETS rosterfront_core rosterfront_files rosterfront_plan rosterfront_workplace rosterfront_search
    rosterfront_rules rosterfront_model rosterfront_system
    EXPORT Rosterfront ARCHIVE COMPONENT library FILE_SET HEADERS COMPONENT library)
install(EXPORT Rosterfront NAMESPACE Rosterfront:: FILE RosterfrontTargets.cmake DESTINATION ${config} COMPONENT library)
write_basic_package_version_file(RosterfrontConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES RosterfrontConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/RosterfrontConfigVersion.cmake
    DESTINATION ${config} COMPONENT library)
