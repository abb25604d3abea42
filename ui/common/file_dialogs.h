#pragma once

#include <QCoreApplication>

class QWidget;

namespace rosterfront {

/// They start in the folder that was used last, and give nothing if they are cancelled.
class FileDialogs {
    Q_DECLARE_TR_FUNCTIONS(FileDialogs)

public:
    struct Kind {
        QString filter;
        QString suffix;
    };

    /// "*.xlsx *.csv" and so on.
    static QString tablePatterns();
    /// "Spreadsheets (…)", and all files.
    static QString tableFilter();

    static QString toRead(QWidget* parent, const QString& title, const QString& filter);
    /// `name` is the one offered, without its suffix, and may hold any characters. The first kind is the
    /// usual one.
    static QString toWrite(QWidget* parent, const QString& title, const QString& name,
                           const QList<Kind>& kinds);
    static QString folder(QWidget* parent, const QString& title);
};

}  // namespace rosterfront
