#include "fuzz/parsers.h"

/// libFuzzer's entry. PARSER names the parser.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    static const QByteArray parser = qgetenv("PARSER");
    rosterfront::fuzz::feed(parser, {data, static_cast<qsizetype>(size)});
    return 0;
}
