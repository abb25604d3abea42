#pragma once

#include <QHeaderView>
#include <QTreeWidget>

#include "ui/common/plain_text.h"
#include "ui/common/theme.h"

namespace rosterfront {

/// Lines under column titles. The last column takes the room that is left.
class Listing : public QTreeWidget {
public:
    Listing(const char* name, const QString& accessibleName, const QStringList& titles) {
        setObjectName(name);
        setAccessibleName(accessibleName);
        setHeaderLabels(titles);
        header()->setSectionResizeMode(QHeaderView::ResizeToContents);
        header()->setStretchLastSection(true);
        setRootIsDecorated(false);
        setItemsExpandable(false);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    }

    /// A text that is cut short shows whole in its tooltip.
    QTreeWidgetItem* addLine(const QStringList& texts, QTreeWidgetItem* under = nullptr) {
        auto* line = new QTreeWidgetItem(under ? under : invisibleRootItem(), texts);
        line->setToolTip(static_cast<int>(texts.size()) - 1, asHtml(texts.back()));
        return line;
    }
    QTreeWidgetItem* addHeading(const QString& text) {
        QTreeWidgetItem* heading = addLine({text});
        heading->setFont(0, boldFont(font()));
        heading->setFirstColumnSpanned(true);
        heading->setExpanded(true);
        return heading;
    }
    /// For what is not to be had.
    void dim(QTreeWidgetItem& line) const {
        for (int column = 0; column < columnCount(); ++column)
            line.setForeground(column, quietColour(palette()));
    }
    /// The position of the current line, or of its heading; -1 if there is none.
    int currentLine() const {
        QTreeWidgetItem* line = currentItem();
        return indexOfTopLevelItem(line && line->parent() ? line->parent() : line);
    }
};

}  // namespace rosterfront
