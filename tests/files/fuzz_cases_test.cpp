#include <QDirIterator>

#include "files/scratch_folder.h"
#include "fuzz/parsers.h"

namespace rosterfront {
namespace {

using FuzzCases = ScratchFolder;

TEST_F(FuzzCases, EachIsReadOrRefusedWithAMessage) {
    int cases = 0;
    for (QDirIterator files(ROSTERFRONT_TESTS_DIR "/fuzz/cases", QDir::Files, QDirIterator::Subdirectories);
         files.hasNext(); ++cases) {
        const QFileInfo file = files.nextFileInfo();
        EXPECT_NO_THROW(fuzz::feed(file.dir().dirName().toUtf8(), contentOf(file.filePath())))
            << qPrintable(file.filePath());
    }
    EXPECT_GE(cases, 5);
}

}  // namespace
}  // namespace rosterfront
