#include "files/project/safe_copies.h"

#include <QCryptographicHash>
#include <QDir>
#include <QStandardPaths>
#include <QUuid>

#include "files/atomic_write.h"
#include "files/project/project_file.h"
#include "system/file_system.h"

namespace rosterfront {
namespace {

const QString backupTimeFormat = u"yyyyMMdd'T'HHmmsszzz'Z'"_qs;

QString dataFolder(const QString& name) {
    const QString usual = QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation);
    return qEnvironmentVariable("ROSTERFRONT_DATA_FOLDER", usual) + u'/' + name;
}

void makePrivateFolder(const QString& folder) {
    prepareFolder(folder);
    keepFolderPrivate(folder);
}

/// By the path alone, so that it is found when the file is gone.
QString backupFolder(const QString& project) {
    const QFileInfo file(project);
    const QByteArray hash =
        QCryptographicHash::hash(file.absoluteFilePath().toUtf8(), QCryptographicHash::Sha256)
            .toHex()
            .left(12);
    return dataFolder(u"backups/"_qs + file.completeBaseName().left(40) + u'-' + QString::fromLatin1(hash));
}

}  // namespace

QByteArray fingerprintOf(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    return file.open(QIODevice::ReadOnly) && hash.addData(&file) ? hash.result().toHex() : QByteArray();
}

std::vector<Backup> backupsOf(const QString& project) {
    std::vector<Backup> backups;
    for (const QFileInfo& file :
         QDir(backupFolder(project))
             .entryInfoList({u"*."_qs + projectSuffix}, QDir::Files, QDir::Name | QDir::Reversed)) {
        QDateTime time = QDateTime::fromString(file.baseName(), backupTimeFormat);
        time.setTimeSpec(Qt::UTC);
        backups.push_back({file.filePath(), time.toLocalTime()});
    }
    return backups;
}

void makeBackup(const QString& project) {
    const std::vector<Backup> before = backupsOf(project);
    if (!QFileInfo::exists(project) ||
        (!before.empty() && fingerprintOf(before.front().path) == fingerprintOf(project)))
        return;
    makePrivateFolder(backupFolder(project));
    // Another computer's clock must not make the latest backup look like the oldest.
    QDateTime time = QFileInfo(project).lastModified();
    if (!before.empty()) time = std::max(time, before.front().time.addMSecs(1));
    writeAtomically(
        backupFolder(project) + u'/' + time.toUTC().toString(backupTimeFormat) + u'.' + projectSuffix,
        readBytes(project, mostProjectBytes), Readers::OnlyOwner);

    constexpr int latest = 5;
    int kept = 0;
    QDate lastDay;
    for (const Backup& backup : backupsOf(project)) {
        const bool startsDay = std::exchange(lastDay, backup.time.date()) != backup.time.date();
        if (kept < latest || (startsDay && kept < 2 * latest))
            ++kept;
        else
            QFile::remove(backup.path);
    }
}

Autosave::Autosave() : Autosave(dataFolder(u"recovery/"_qs + QUuid::createUuid().toString(QUuid::Id128))) {}

Autosave::Autosave(QString stem) : stem_(std::move(stem)), lock_(stem_ + u".lock"_qs) {
    lock_.setStaleLockTime(0);
}

QString Autosave::path() const {
    return stem_ + u'.' + projectSuffix;
}

std::vector<std::shared_ptr<Autosave>> Autosave::orphans() {
    std::vector<std::shared_ptr<Autosave>> found;
    for (const QFileInfo& file : QDir(dataFolder(u"recovery"_qs))
                                     .entryInfoList({u"*."_qs + projectSuffix}, QDir::Files, QDir::Time)) {
        std::shared_ptr<Autosave> autosave(new Autosave(file.dir().filePath(file.baseName())));
        if (autosave->lock_.tryLock()) found.push_back(std::move(autosave));
    }
    return found;
}

void Autosave::write(const Workplace& workplace, const Source& source) {
    const QByteArray json = loadableProjectJson(path(), workplace);
    makePrivateFolder(QFileInfo(stem_).path());
    if (!lock_.isLocked()) lock_.tryLock();
    writeAtomically(stem_ + u".source"_qs, source.fingerprint + '\n' + source.project.toUtf8(),
                    Readers::OnlyOwner);
    writeAtomically(path(), json, Readers::OnlyOwner);
}

void Autosave::remove() const {
    QFile::remove(path());
    QFile::remove(stem_ + u".source"_qs);
}

Autosave::Source Autosave::source() const {
    QFile file(stem_ + u".source"_qs);
    if (!file.open(QIODevice::ReadOnly)) return {};
    const QByteArray fingerprint = file.readLine().trimmed();
    return {QString::fromUtf8(file.readAll()), fingerprint};
}

}  // namespace rosterfront
