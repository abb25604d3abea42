#include "files/atomic_write.h"

#include <QDir>
#include <QSaveFile>
#include <QTemporaryFile>

#include <filesystem>

#include "files/file_text.h"

#ifdef Q_OS_UNIX
#include <unistd.h>
#endif

namespace rosterfront {
namespace {

/// A small write fails only when it is flushed, and QSaveFile::commit() overlooks that (QTBUG-132332).
bool writeAndFlush(QFileDevice& file, const QByteArray& bytes) {
    return file.write(bytes) == bytes.size() && file.flush();
}

InputError unwritable(const QString& path, const QFileDevice& file) {
    return {path, {}, FileText::tr("It cannot be written: %1.").arg(file.errorString())};
}

/// The new file stays with the old one's owner and group. If it cannot, the saver's own group gets no more
/// than everyone had.
void keepOwners([[maybe_unused]] const QFileInfo& old, [[maybe_unused]] QSaveFile& file) {
#ifdef Q_OS_UNIX
    if (!old.exists() || fchown(file.handle(), old.ownerId(), old.groupId()) == 0 ||
        fchown(file.handle(), static_cast<uid_t>(-1), old.groupId()) == 0)
        return;
    QFileDevice::Permissions permissions = old.permissions();
    permissions.setFlag(QFileDevice::ReadGroup, permissions.testFlag(QFileDevice::ReadOther));
    permissions.setFlag(QFileDevice::WriteGroup, permissions.testFlag(QFileDevice::WriteOther));
    file.setPermissions(permissions);
#endif
}

}  // namespace

void writeAtomically(const QString& path, const QByteArray& bytes, Readers readers) {
    const QFileInfo old(path);
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly)) throw unwritable(path, file);
    keepOwners(old, file);
    if (readers == Readers::OnlyOwner) file.setPermissions(QFileDevice::ReadOwner | QFileDevice::WriteOwner);
    if (!writeAndFlush(file, bytes) || !file.commit()) throw unwritable(path, file);
}

void writeKeepingHardLinks(const QString& path, const QByteArray& bytes) {
    std::error_code failure;
    if (std::filesystem::hard_link_count(QFileInfo(path).filesystemFilePath(), failure) < 2 || failure)
        return writeAtomically(path, bytes);
    QFile file(path);
    if (!file.open(QIODevice::ReadWrite | QIODevice::Unbuffered)) throw unwritable(path, file);
    const QString rescue = path + u".new"_qs;
    writeAtomically(rescue, bytes, Readers::OnlyOwner);
    // The room is taken first, so that a full disk leaves the old text whole.
    const qint64 oldSize = file.size();
    if (!file.seek(oldSize) ||
        !writeAndFlush(file, QByteArray(std::max<qint64>(0, bytes.size() - oldSize), ' '))) {
        const InputError error = unwritable(path, file);
        file.resize(oldSize);
        QFile::remove(rescue);
        throw InputError(error);
    }
    if (!file.seek(0) || !writeAndFlush(file, bytes.leftJustified(oldSize, ' ')) ||
        !file.resize(bytes.size()))
        throw unwritable(path, file);
#ifdef Q_OS_UNIX
    if (fsync(file.handle()) != 0) return;
#endif
    QFile::remove(rescue);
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
