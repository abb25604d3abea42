#include "files/atomic_write.h"

#include <QDir>
#include <QSaveFile>
#include <QTemporaryFile>

#include "files/file_text.h"

namespace rosterfront {
namespace {

/// A small write fails only when it is flushed, and QSaveFile::commit() overlooks that (QTBUG-132332).
bool writeAndFlush(QFileDevice& file, const QByteArray& bytes) {
    return file.write(bytes) == bytes.size() && file.flush();
}

InputError unwritable(const QString& path, const QFileDevice& file) {
    return {path, {}, FileText::tr("It cannot be written: %1.").arg(file.errorString())};
}

}  // namespace

void writeAtomically(const QString& path, const QByteArray& bytes) {
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || !writeAndFlush(file, bytes) || !file.commit())
        throw unwritable(path, file);
}

void writeQuickly(const QString& path, const QByteArray& bytes) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly)) throw unwritable(path, file);
    if (writeAndFlush(file, bytes)) return;
    QFile::remove(path);
    throw unwritable(path, file);
}

void prepareFolder(const QString& folder) {
    if (const QFileInfo info(folder); info.exists() && !info.isDir())
        throw InputError(folder, {}, FileText::tr("This is a file, not a folder."));
    if (!QDir().mkpath(folder))
        throw InputError(
            folder, {},
            FileText::tr("The folder cannot be made: what lies above it is not a folder that can "
                         "be written."));
    QTemporaryFile probe(QDir(folder).absoluteFilePath(u".rosterfront-XXXXXX"_qs));
    if (!probe.open() || !writeAndFlush(probe, "probe")) throw unwritable(folder, probe);
}

}  // namespace rosterfront
