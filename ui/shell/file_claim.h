#pragma once

#include <QCoreApplication>
#include <QLockFile>
#include <memory>

namespace rosterfront {

/// Notices when somebody else has the project open, and knows what the file held.
class FileClaim {
    Q_DECLARE_TR_FUNCTIONS(FileClaim)

public:
    FileClaim() = default;
    Q_DISABLE_COPY_MOVE(FileClaim)
    ~FileClaim() { release(); }

    /// `fingerprint` is that of the file as it was read or written.
    void take(const QString& path, QByteArray fingerprint);
    const QByteArray& fingerprint() const { return fingerprint_; }
    bool isOf(const QString& path) const;

    /// A sentence if another window has that file open, and else nothing.
    QString rivalFor(const QString& path) const;
    /// Removes the other window's lock, unless the system knows that window to be alive.
    static void displaceRival(const QString& path);

private:
    /// False once another window has taken the file over.
    bool holdsLock() const;
    void release();

    QString path_;
    QByteArray fingerprint_;
    std::unique_ptr<QLockFile> lock_;
    /// What this window wrote into the lock's file.
    QByteArray signature_;
};

}  // namespace rosterfront
