#include "ui/findings/findings_list.h"

#include <QApplication>
#include <QKeyEvent>
#include <QMenu>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

#include "ui/common/keys.h"
#include "ui/common/paint_cache.h"
#include "ui/common/theme.h"

namespace rosterfront {
namespace {

/// Wraps a line in full. The style's own wrapping cuts some short.
class FindingDelegate final : public QStyledItemDelegate {
public:
    explicit FindingDelegate(QListView* list) : QStyledItemDelegate(list), list_(*list) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        constexpr int mostRemembered = 5000;
        if (std::exchange(widthOfHeights_, list_.width()) != list_.width() ||
            heights_.size() > mostRemembered)
            heights_.clear();
        int& height = heights_[index.data().toString()];
        if (height == 0) {
            QStyleOptionViewItem item = option;
            initStyleOption(&item, index);
            height =
                QFontMetrics(item.font).boundingRect(textArea(item), Qt::TextWordWrap, item.text).height() +
                2 * padding;
        }
        return {list_.viewport()->width(), height};
    }
    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        QStyleOptionViewItem item = option;
        initStyleOption(&item, index);
        const int line = item.fontMetrics.height();
        painter->save();
        if (item.state.testFlag(QStyle::State_Selected) || item.state.testFlag(QStyle::State_HasFocus))
            painter->fillRect(item.rect, blend(item.palette.color(QPalette::Base),
                                               item.palette.color(QPalette::Highlight), 0.2F));
        item.icon.paint(painter, {item.rect.left() + 2 * padding, item.rect.top() + padding, line, line});
        painter->setFont(item.font);
        painter->setPen(item.palette.color(QPalette::Text));
        QRect area = textArea(item);
        area.setBottom(item.rect.bottom());
        paintCachedText(*painter, area, "finding", item.text, [&](QPainter& fresh, const QRectF& all) {
            fresh.drawText(all, Qt::TextWordWrap, item.text);
        });
        painter->restore();
    }

private:
    static constexpr int padding = 2;

    /// The same with a scroll bar and without.
    QRect textArea(const QStyleOptionViewItem& item) const {
        const int indent = 2 * padding + (item.icon.isNull() ? 0 : item.fontMetrics.height() + 2 * padding);
        const int width = list_.width() - list_.verticalScrollBar()->sizeHint().width() - indent - padding;
        return {item.rect.left() + indent, item.rect.top() + padding, width, QWIDGETSIZE_MAX};
    }

    const QListView& list_;
    /// By text: an edit leaves most lines as they were, and wrapping them is slow.
    mutable QHash<QString, int> heights_;
    mutable int widthOfHeights_ = 0;
};

}  // namespace

FindingsModel::FindingsModel(const Document& document, const Reviewer& reviewer, QObject* parent)
    : QAbstractListModel(parent), document_(document), reviewer_(reviewer) {
    connect(&document_, &Document::changed, this, &FindingsModel::refresh);
    connect(&reviewer_, &Reviewer::diagnosed, this, &FindingsModel::refresh);
    refresh();
}

void FindingsModel::refresh() {
    const Diagnosis* diagnosis = reviewer_.diagnosis();
    std::vector<Finding> findings =
        FindingsWriter::write(document_.sheet(), diagnosis ? *diagnosis : Diagnosis{}, sentences_);
    if (findings == findings_) return;
    beginResetModel();
    findings_ = std::move(findings);
    fixes_ = {};
    endResetModel();
}

Range<int> FindingsModel::expand(int row) {
    const std::vector<Finding> fixes = FindingsWriter::fixesFor(document_.sheet(), at(row));
    if (!fixes_.empty()) {
        beginRemoveRows({}, fixes_.first, fixes_.last());
        findings_.erase(findings_.begin() + fixes_.first, findings_.begin() + fixes_.limit);
        if (row >= fixes_.limit) row -= fixes_.size();
        fixes_ = {};
        endRemoveRows();
    }
    if (!fixes.empty()) {
        beginInsertRows({}, row + 1, row + static_cast<int>(fixes.size()));
        findings_.insert(findings_.begin() + row + 1, fixes.begin(), fixes.end());
        fixes_ = {row + 1, row + 1 + static_cast<int>(fixes.size())};
        endInsertRows();
    }
    return {row, row + 1 + fixes_.size()};
}

int FindingsModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(findings_.size());
}

QVariant FindingsModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    const Finding& finding = at(index.row());
    if (role == Qt::DisplayRole) return finding.text;
    if (role == Qt::DecorationRole && finding.symbol) return symbolIcon(*finding.symbol);
    if (role == Qt::ToolTipRole && (finding.rule || finding.need))
        return FindingsList::tr("Click to see what would mend it.");
    if (role == Qt::FontRole && !finding.symbol) return boldFont(QApplication::font());
    if (role == Qt::ForegroundRole && finding.symbol == Symbol::Link) return QApplication::palette().link();
    return {};
}

FindingsList::FindingsList(const Document& document, const Reviewer& reviewer, QWidget* parent)
    : QListView(parent), model_(new FindingsModel(document, reviewer, this)) {
    setObjectName("findings");
    setAccessibleName(tr("Findings"));
    setModel(model_);
    setItemDelegate(new FindingDelegate(this));
    setWordWrap(true);
    setFrameShape(QFrame::NoFrame);
    setResizeMode(QListView::Adjust);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    setMouseTracking(true);
    connect(this, &QListView::clicked, this, &FindingsList::follow);
    connect(this, &QListView::entered, this, [this](const QModelIndex& index) {
        viewport()->setCursor(model_->at(index.row()).leads == Finding::Leads::Nowhere
                                  ? Qt::ArrowCursor
                                  : Qt::PointingHandCursor);
    });
    connect(&document, &Document::periodEntered, this, &QListView::scrollToTop);
    // A hard rule that has just been broken must not hide above the lines in view.
    connect(&document, &Document::changed, this, [this, &document, before = 0]() mutable {
        const int broken = document.sheet().hardBreaches();
        if (broken > std::exchange(before, broken)) scrollToTop();
    });
}

void FindingsList::follow(const QModelIndex& index) {
    if (!index.isValid()) return;
    // A copy, since following it may change the list.
    const Finding finding = model_->at(index.row());
    if (!model_->isFix(index.row())) {
        const Range<int> rows = model_->expand(index.row());
        scrollTo(model_->index(rows.last()));
        scrollTo(model_->index(rows.first));
    }
    emit followed(finding);
}

void FindingsList::keyPressEvent(QKeyEvent* event) {
    if (!isEnter(*event)) return QListView::keyPressEvent(event);
    follow(currentIndex());
    // The fixes are the next thing to reach.
    if (currentIndex().isValid() && model_->isFix(currentIndex().row() + 1)) setFocus();
}

void FindingsList::contextMenuEvent(QContextMenuEvent* event) {
    if (!currentIndex().isValid()) return;
    Finding finding = model_->at(currentIndex().row());
    if (!finding.setting) return;
    finding.leads = Finding::Leads::ToSetup;
    QMenu menu(this);
    menu.addAction(tr("Change this rule…"));
    if (menu.exec(event->globalPos())) emit followed(finding);
}

}  // namespace rosterfront
