#include "ui/findings/shares_table.h"

#include <QHeaderView>
#include <QPainter>
#include <QSortFilterProxyModel>
#include <QStyledItemDelegate>

#include "ui/common/controls.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/document/wording.h"

namespace rosterfront {
namespace {

PeriodTable::Shape sharesShape(const PeriodSheet& sheet) {
    return {sheet.hasRoster() ? sheet.problem().people().size() : 0, SharesModel::ColumnCount};
}

/// Under the figures, a bar from the middle: to the right for more than the fair share.
class ExcessDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return QStyledItemDelegate::sizeHint(option, index) + QSize(0, 10);
    }
    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        QStyledItemDelegate::paint(painter, option, index);
        if (index.column() == SharesModel::Name || index.data().toString().isEmpty()) return;
        constexpr double fullBar = 3;
        const double excess = std::clamp(index.data(SharesModel::excessRole).toDouble(), -fullBar, fullBar);
        const QRectF area = option.rect;
        const QRectF bar(area.center().x(), area.bottom() - 3.5, excess / fullBar * (area.width() / 2 - 3),
                         3);
        const bool unfair = index.column() == SharesModel::Wishes ? excess <= -1 : std::abs(excess) >= 1;
        painter->fillRect(bar.normalized(),
                          unfair ? softColour(option.palette) : quietColour(option.palette));
        painter->fillRect(QRectF(bar.left(), bar.top(), 1, 3), quietColour(option.palette));
    }
};

}  // namespace

SharesModel::SharesModel(const Document& document, QObject* parent)
    : PeriodTable(document, sharesShape, parent) {}

QVariant SharesModel::burdenData(PersonIndex person, Burden burden, int role) const {
    if (sheet().person(person).onlyForGaps) return role == excessRole ? QVariant(0.0) : QVariant();
    const double load = sheet().load(person)[burden];
    const double fair = sheet().fairLoad(person)[burden];
    const auto shown = [&](double amount) {
        return Wording::tenths(burden == Burden::Hours ? amount / 60 : amount);
    };
    if (role == excessRole) return (load - fair) / shiftsWorth(sheet().problem().calendar(), burden);
    if (role == Qt::DisplayRole) return tr("%1 / %2").arg(shown(load), shown(std::max(0.0, fair)));
    if (role != Qt::ToolTipRole) return {};
    return asHtml(
        tr("%1 has %2; their fair share is %3.\nBalance from earlier periods, which the share makes "
           "up for: %4")
            .arg(sheet().label(person), shown(load), shown(std::max(0.0, fair)),
                 shown(sheet().period().carried[person][burden])));
}

QVariant SharesModel::wishData(PersonIndex person, int role) const {
    const WishCount own = sheet().wishes(person);
    if (own.all == 0) return role == excessRole ? QVariant(0.0) : QVariant();
    if (role == Qt::DisplayRole) return tr("%1 of %2").arg(own.met).arg(own.all);
    if (role != excessRole && role != Qt::ToolTipRole) return {};
    const WishCount all = sheet().wishes();
    const double fair = 1.0 * own.all * all.met / all.all;
    if (role == excessRole) return own.met - fair;
    return tr("%1; at everyone's rate it would be %2.").arg(Wording::wishesMet(own), Wording::tenths(fair));
}

QVariant SharesModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    const PersonIndex person{index.row()};
    if (index.column() == Name) {
        if (role == excessRole) return index.row();
        if (role == Qt::ToolTipRole) return asHtml(sheet().label(person));
        return role == Qt::DisplayRole ? sheet().label(person) : QVariant();
    }
    if (role == Qt::TextAlignmentRole) return static_cast<int>(Qt::AlignCenter);

    return index.column() == Wishes ? wishData(person, role)
                                    : burdenData(person, allBurdens[index.column() - Hours], role);
}

QVariant SharesModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) return {};
    return QStringList{tr("Person"),
                       tr("Hours\n/ fair share"),
                       tr("Nights\n/ fair share"),
                       tr("Weekends\n/ fair share"),
                       tr("Holidays\n/ fair share"),
                       tr("Wishes\nmet")}
        .value(section);
}

void SharesTable::paintEvent(QPaintEvent* event) {
    QTreeView::paintEvent(event);
    paintWhileEmpty(*this, tr("Plan the period to see how its work is shared out."));
}

SharesTable::SharesTable(const Document& document, QWidget* parent) : QTreeView(parent) {
    auto* sorted = new QSortFilterProxyModel(this);
    sorted->setSourceModel(new SharesModel(document, this));
    sorted->setSortRole(SharesModel::excessRole);
    setObjectName("shares");
    setAccessibleName(tr("Fair shares"));
    setModel(sorted);
    setItemDelegate(new ExcessDelegate(this));
    setFrameShape(QFrame::NoFrame);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAlternatingRowColors(true);
    setSortingEnabled(true);
    sortByColumn(SharesModel::Name, Qt::AscendingOrder);
    header()->setDefaultAlignment(Qt::AlignCenter);
    header()->setStretchLastSection(false);
    header()->setDefaultSectionSize(fontMetrics().horizontalAdvance("000.0 / 000.0") + 8);
    header()->setMinimumSectionSize(fontMetrics().horizontalAdvance("00 of 00") + 16);
    header()->setSectionResizeMode(SharesModel::Name, QHeaderView::Stretch);
    for (int column : {SharesModel::Nights, SharesModel::Weekends, SharesModel::Holidays})
        header()->resizeSection(column, header()->sectionSizeHint(column));
    // Fitting it to its contents would measure every row at each edit.
    header()->resizeSection(SharesModel::Wishes, fontMetrics().horizontalAdvance("00 of 00") + 16);
    const auto showHolidays = [this, &document] {
        const auto holidays = entriesWithin(document.workplace().demand.holidays,
                                            {document.period().first, document.period().last()});
        setColumnHidden(SharesModel::Holidays, holidays.begin() == holidays.end());
    };
    showHolidays();
    connect(&document, &Document::sheetReplaced, this, showHolidays);
    connect(this, &QTreeView::clicked, this, [this, sorted](const QModelIndex& index) {
        emit personClicked(PersonIndex{sorted->mapToSource(index).row()});
    });
}

}  // namespace rosterfront
