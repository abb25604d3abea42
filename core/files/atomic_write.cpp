#include "files/atomic_write.h"

#include <QDir>
#include <QSaveFile>
#include <QTemporaryFile>

#include "files/file_text.h"
#include "system/file_system.h"

namespace rosterfront {
namespace {

/// Qt names no cause when only a part of its buffer can be written, and QSaveFile::commit() then overlooks
/// the failure (QTBUG-132332).
constexpr QIODevice::OpenMode unbuffered = QIODevice::WriteOnly | QIODevice::Unbuffered;

/// It is the write after a short one that tells the cause.
bool writeAll(QFileDevice& file, QByteArrayView bytes) {
    while (!bytes.isEmpty()) {
        const qint64 written = file.write(bytes.data(), bytes.size());
        if (written <= 0) return false;
        bytes = bytes.sliced(written);
    }
    return file.flush();
}

InputError unwritable(const QString& path, const QString& cause) {
    // Windows ends its causes with a full stop.
    return {
        path, {}, FileText::tr("It cannot be written: %1.").arg(cause.chopped(cause.endsWith(u'.') ? 1 : 0))};
}

InputError unwritable(const QString& path, const QFileDevice& file) {
    return unwritable(path, file.errorString());
}

void refuseOn(const std::error_code& failure, const QString& path) {
    if (failure) throw unwritable(path, qt_error_string(failure.value()));
}

}  // namespace

void writeAtomically(const QString& path, const QByteArray& bytes, Readers readers) {
    QSaveFile file(path);
    if (!file.open(unbuffered)) throw unwritable(path, file);
    refuseOn(passOnAccess(path, file), path);
    if (readers == Readers::OnlyOwner) keepPrivate(file);
    if (!writeAll(file, bytes)) throw unwritable(path, file);
    refuseOn(syncToDisk(file), path);
    refuseOn(awaitReplaceable(path), path);
    if (!file.commit()) throw unwritable(path, file);
}

void writeKeepingHardLinks(const QString& path, const QByteArray& bytes) {
    if (!hasHardLinks(path)) return writeAtomically(path, bytes);
    QFile file(path);
    if (!file.open(unbuffered | QIODevice::ReadOnly)) throw unwritable(path, file);
    const QString rescue = path + u".new"_qs;
    writeAtomically(rescue, bytes, Readers::OnlyOwner);
    // The room is taken first, so that a full disk leaves the old text whole.
    const qint64 oldSize = file.size();
    if (!file.seek(oldSize) ||
        !writeAll(file, QByteArray(std::max<qint64>(0, bytes.size() - oldSize), ' '))) {
        const InputError error = unwritable(path, file);
        file.resize(oldSize);
        QFile::remove(rescue);
        throw InputError(error);
    }
    if (!file.seek(0) || !writeAll(file, bytes.leftJustified(oldSize, ' ')) || !file.resize(bytes.size()))
        throw unwritable(path, file);
    refuseOn(syncToDisk(file), path);
    QFile::remove(rescue);
}

void writeQuickly(const QString& path, const QByteArray& bytes) {
    QFile file(path);
    if (!file.open(unbuffered)) throw unwritable(path, file);
    if (writeAll(file, bytes)) return;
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
    if (!probe.open() || !writeAll(probe, "?")) throw unwritable(folder, probe);
}

}  // namespace rosterfront
