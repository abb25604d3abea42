# Writes the clock changes of every zone as a string literal. That takes a while, so only when the database is new.
find_file(TZDATA tzdata.zi PATHS /usr/share/zoneinfo NO_CMAKE_FIND_ROOT_PATH REQUIRED)
set(listing ${CMAKE_CURRENT_BINARY_DIR}/generated/zone_listing.inc)
if(${TZDATA} IS_NEWER_THAN ${listing})
    file(STRINGS ${TZDATA} zones REGEX "^Z ")
    list(TRANSFORM zones REPLACE "^Z ([^ ]+) .*" "\\1")
    execute_process(COMMAND zdump -i -c 2000,2100 ${zones} OUTPUT_VARIABLE lines COMMAND_ERROR_IS_FATAL ANY)
    file(WRITE ${listing} "R\"(${lines}\n)\"\n")
endif()
