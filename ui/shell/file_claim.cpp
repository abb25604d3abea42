#include "ui/shell/file_claim.h"

#include <QDir>

#include "files/project/safe_copies.h"

namespace rosterfront {
namespace {

/// Beside the file itself, so that other computers and other links to it see the lock.
std::unique_ptr<QLockFile> lockOf(const QString& path) {
    const QFileInfo file(QFileInfo::exists(path) ? QFileInfo(path).canonicalFilePath() : path);
    auto lock = std::make_unique<QLockFile>(file.dir().filePath(u'.' + file.fileName() + u".lock"_qs));
    lock->setStaleLockTime(0);
    return lock;
}

}  // namespace

void FileClaim::take(const QString& path, QByteArray fingerprint) {
    path_ = path;
    fingerprint_ = std::move(fingerprint);
    lock_.reset();
    if (path.isEmpty()) return;
    lock_ = lockOf(path);
    lock_->tryLock();
}

QString FileClaim::rivalFor(const QString& path) const {
    if (lock_ && lock_->isLocked() && QFileInfo(path) == QFileInfo(path_)) return {};
    const std::unique_ptr<QLockFile> lock = lockOf(path);
    if (lock->tryLock() || lock->error() != QLockFile::LockFailedError) return {};
    qint64 process = 0;
    QString computer;
    QString program;
    lock->getLockInfo(&process, &computer, &program);
    return tr("%1 is open in another window, on the computer “%2”.")
        .arg(QFileInfo(path).fileName(), computer);
}

QString FileClaim::conflictOver(const QString& path) const {
    if (QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(path_) && fingerprintOf(path) != fingerprint_)
        return tr("%1 has been changed by someone else since you opened it.").arg(QFileInfo(path).fileName());
    return rivalFor(path);
}

}  // namespace rosterfront
