#include "ui/mend/listing.h"

#include <QHeaderView>
#include <QStyledItemDelegate>

#include "ui/common/theme.h"

namespace rosterfront {
namespace {

/// A tree draws wrapped text, but does not make room for it.
class WrappedLines final : public QStyledItemDelegate {
public:
    explicit WrappedLines(QTreeView& view) : QStyledItemDelegate(&view), view_(view) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        constexpr int margin = 10;
        QSize size = QStyledItemDelegate::sizeHint(option, index);
        const bool spans = view_.isFirstColumnSpanned(index.row(), index.parent());
        if (index.column() != (spans ? 0 : view_.header()->count() - 1)) return size;
        const int room = view_.viewport()->width() - margin -
                         (spans ? view_.indentation() : view_.header()->sectionPosition(index.column()));
        const QRect text = option.fontMetrics.boundingRect({0, 0, std::max(margin, room), 0},
                                                           Qt::TextWordWrap, index.data().toString());
        return {0, text.height() + 3};
    }

private:
    const QTreeView& view_;
};

}  // namespace

Listing::Listing(const char* name, const QString& accessibleName, const QStringList& titles) {
    setObjectName(name);
    setAccessibleName(accessibleName);
    setHeaderLabels(titles);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    header()->setStretchLastSection(true);
    setRootIsDecorated(false);
    setItemsExpandable(false);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setWordWrap(true);
    setItemDelegate(new WrappedLines(*this));
    connect(header(), &QHeaderView::sectionResized, this, [this] { scheduleDelayedItemsLayout(); });
}

QTreeWidgetItem* Listing::addLine(const QStringList& texts, QTreeWidgetItem* under) {
    return new QTreeWidgetItem(under ? under : invisibleRootItem(), texts);
}

QTreeWidgetItem* Listing::addHeading(const QString& text) {
    QTreeWidgetItem* heading = addLine({text});
    heading->setFont(0, boldFont(font()));
    heading->setFirstColumnSpanned(true);
    heading->setExpanded(true);
    return heading;
}

void Listing::dim(QTreeWidgetItem& line) const {
    for (int column = 0; column < columnCount(); ++column) line.setForeground(column, quietColour(palette()));
}

int Listing::currentLine() const {
    QTreeWidgetItem* line = currentItem();
    return indexOfTopLevelItem(line && line->parent() ? line->parent() : line);
}

}  // namespace rosterfront
