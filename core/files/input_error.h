#pragma once

#include <QDir>
#include <QString>
#include <stdexcept>

namespace rosterfront {

/// Why a file cannot be read or written. Everything in this layer reports failure by throwing it.
class InputError : public std::runtime_error {
public:
    /// `place` is such as "line 3, column Night", or empty if the cause concerns the whole file.
    InputError(QString file, QString place, QString cause)
        : std::runtime_error(join(file, place, cause).toStdString()),
          file_(std::move(file)),
          place_(std::move(place)),
          cause_(std::move(cause)) {}

    const QString& file() const { return file_; }
    const QString& place() const { return place_; }
    const QString& cause() const { return cause_; }
    /// All three, as plain text.
    QString message() const { return join(file_, place_, cause_); }

private:
    static QString join(const QString& file, const QString& place, const QString& cause) {
        const QString shown = QDir::toNativeSeparators(file);
        return (place.isEmpty() ? shown : shown + QLatin1String(", ") + place) + QLatin1String(": ") + cause;
    }

    QString file_;
    QString place_;
    QString cause_;
};

}  // namespace rosterfront
