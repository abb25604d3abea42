# Writes the names of the IANA database as a string literal of pairs: a zone, and one of its names. They are built
# in, since Windows has no such list.
find_file(TZDATA tzdata.zi PATHS /usr/share/zoneinfo NO_CMAKE_FIND_ROOT_PATH REQUIRED)
file(STRINGS ${TZDATA} zones REGEX "^[ZL] ")
list(FILTER zones EXCLUDE REGEX "^Z Factory ")
list(TRANSFORM zones REPLACE "^Z ([^ ]+) .*" "L \\1 \\1")
list(TRANSFORM zones REPLACE "^L (.*)" "\"\\1 \"")
list(JOIN zones "\n" zones)
file(CONFIGURE OUTPUT generated/time_zone_names.inc CONTENT "${zones}\n")
