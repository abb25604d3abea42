#pragma once

#include <QCoreApplication>
#include <QLockFile>
#include <memory>

namespace rosterfront {

/// Notices when somebody else has the project open, or has changed it.
class FileClaim {
    Q_DECLARE_TR_FUNCTIONS(FileClaim)

public:
    /// `fingerprint` is that of the file as it was read or written.
    void take(const QString& path, QByteArray fingerprint);
    const QByteArray& fingerprint() const { return fingerprint_; }

    /// A sentence if another window has that file open, and else nothing.
    QString rivalFor(const QString& path) const;
    /// The same, or that the file has changed since it was taken.
    QString conflictOver(const QString& path) const;

private:
    QString path_;
    QByteArray fingerprint_;
    std::unique_ptr<QLockFile> lock_;
};

}  // namespace rosterfront
