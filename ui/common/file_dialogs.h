#pragma once

#include <QCoreApplication>

class QWidget;

namespace rosterfront {

/// They start in the folder that was used last, and give nothing if they are cancelled.
class FileDialogs {
    Q_DECLARE_TR_FUNCTIONS(FileDialogs)

public:
    /// "Spreadsheets (…)", and all files.
    static QString tableFilter();

    static QString toRead(QWidget* parent, const QString& title, const QString& filter);
    /// `name` is the one offered, without its suffix.
    static QString toWrite(QWidget* parent, const QString& title, const QString& name, const QString& filter,
                           const QString& suffix);
    static QString folder(QWidget* parent, const QString& title);
};

}  // namespace rosterfront
