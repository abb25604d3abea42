# Compiles a translation with all texts in one context, as ui/common/language.cpp looks them up. So a text has one
# translation wherever it stands, unless a comment tells its uses apart.
file(READ ${SOURCE} text)
string(REGEX REPLACE "<name>[^<]*</name>" "<name>rosterfront</name>" text "${text}")
file(WRITE ${COMPILED}.ts "${text}")
execute_process(COMMAND ${LRELEASE} -silent ${COMPILED}.ts -qm ${COMPILED} ERROR_QUIET COMMAND_ERROR_IS_FATAL ANY)
