#include "ui/shell/file_claim.h"

#include <QDir>

#include "system/file_system.h"

namespace rosterfront {
namespace {

/// Beside the file itself, so that other computers and other links to it see the lock.
std::unique_ptr<QLockFile> lockOf(const QString& path) {
    const QFileInfo file(QFileInfo::exists(path) ? QFileInfo(path).canonicalFilePath() : path);
    auto lock = std::make_unique<QLockFile>(file.dir().filePath(u'.' + file.fileName() + u".lock"_qs));
    lock->setStaleLockTime(0);
    return lock;
}

QByteArray signatureIn(const QLockFile& lock) {
    QFile file(lock.fileName());
    return file.open(QIODevice::ReadOnly) ? file.read(4096) : QByteArray();
}

}  // namespace

void FileClaim::take(const QString& path, QByteArray fingerprint) {
    release();
    path_ = path;
    fingerprint_ = std::move(fingerprint);
    if (path.isEmpty()) return;
    lock_ = lockOf(path);
    if (!lock_->tryLock()) return lock_.reset();
    hideDotFile(lock_->fileName());
    signature_ = signatureIn(*lock_);
}

bool FileClaim::isOf(const QString& path) const {
    return QFileInfo(path) == QFileInfo(path_);
}

bool FileClaim::holdsLock() const {
    return lock_ && signatureIn(*lock_) == signature_;
}

void FileClaim::release() {
    if (!lock_) return;
    const QByteArray found = signatureIn(*lock_);
    QFile file(lock_->fileName());
    lock_.reset();
    // Qt removes the file, whoever's it has become.
    if (found != signature_ && !found.isEmpty() && file.open(QIODevice::WriteOnly | QIODevice::NewOnly))
        file.write(found);
}

void FileClaim::displaceRival(const QString& path) {
    lockOf(path)->removeStaleLockFile();
}

QString FileClaim::rivalFor(const QString& path) const {
    if (isOf(path) && holdsLock()) return {};
    const std::unique_ptr<QLockFile> lock = lockOf(path);
    if (lock->tryLock() || lock->error() != QLockFile::LockFailedError) return {};
    qint64 process = 0;
    QString computer;
    QString program;
    if (!lock->getLockInfo(&process, &computer, &program))
        return tr("%1 is open in another window.").arg(QFileInfo(path).fileName());
    return tr("%1 is open in another window, on the computer “%2”.")
        .arg(QFileInfo(path).fileName(), computer);
}

}  // namespace rosterfront
