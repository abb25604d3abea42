#pragma once

#include <QDateTime>
#include <QLockFile>
#include <memory>

#include "workplace/workplace.h"

namespace rosterfront {

// Backups and autosaves lie in the user's own data folder, where only they can read them, and where they
// outlast a drive that has gone. Writing them throws InputError.

/// Differs if the file's content does. Empty if it cannot be read.
QByteArray fingerprintOf(const QString& path);

struct Backup {
    QString path;
    /// When that version was saved.
    QDateTime time;
};

/// The latest first.
std::vector<Backup> backupsOf(const QString& project);
/// Keeps the file as it is now, before it is saved over. The last five stay, and the last of each of five
/// more days.
void makeBackup(const QString& project);

/// The unsaved work of one window. It counts as orphaned once no process has it.
class Autosave {
public:
    /// Where the work belongs.
    struct Source {
        /// Empty if it was never saved.
        QString project;
        QByteArray fingerprint;
    };

    Autosave();
    /// The latest first. Each is claimed for as long as it lives.
    static std::vector<std::shared_ptr<Autosave>> orphans();

    void write(const Workplace& workplace, const Source& source);
    void remove() const;

    /// A project file.
    QString path() const;
    Source source() const;

private:
    explicit Autosave(QString stem);

    QString stem_;
    QLockFile lock_;
};

}  // namespace rosterfront
