add_subdirectory(cli)
add_subdirectory(window)
install(TARGETS rosterfront rosterfront-cli)
