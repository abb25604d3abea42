#include <cstdlib>

namespace {

/// Qt's compiler of regular expressions keeps a thread_local with a destructor, and MinGW frees such storage
/// before the destructor runs (GCC's bug 83562). Any thread that had used one could crash as it ends.
[[maybe_unused]] const int withoutCompiledExpressions = _putenv("QT_ENABLE_REGEXP_JIT=0");

}  // namespace
