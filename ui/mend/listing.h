#pragma once

#include <QTreeWidget>

namespace rosterfront {

/// Lines under column titles. The last column takes the room that is left, and wraps its text.
class Listing : public QTreeWidget {
public:
    Listing(const char* name, const QString& accessibleName, const QStringList& titles);

    QTreeWidgetItem* addLine(const QStringList& texts, QTreeWidgetItem* under = nullptr);
    QTreeWidgetItem* addHeading(const QString& text);
    /// For what is not to be had.
    void dim(QTreeWidgetItem& line) const;
    /// The position of the current line, or of its heading; -1 if there is none.
    int currentLine() const;
};

}  // namespace rosterfront
