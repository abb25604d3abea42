#include "ui/front/front_table.h"

#include <QHeaderView>
#include <QKeyEvent>

#include "ui/common/controls.h"
#include "ui/common/keys.h"
#include "ui/common/symbols.h"
#include "ui/document/wording.h"
#include "ui/front/choice_wording.h"
#include "workplace/localise.h"

namespace rosterfront {

FrontModel::FrontModel(const FrontState& state, QObject* parent) : QAbstractTableModel(parent) {
    connect(&state, &FrontState::frontChanged, this, [this, &state] {
        beginResetModel();
        front_ = state.front();
        points_.clear();
        for (int point = 0; point < std::ssize(front_.points); ++point)
            if (state.passes(point)) points_.push_back(point);
        endResetModel();
    });
}

QModelIndex FrontModel::indexOf(int point) const {
    return index(static_cast<int>(std::ranges::find(points_, point) - points_.begin()), 0);
}

QVariant FrontModel::noteData(int point, int role) const {
    const FrontPoint& shown = front_.points[point];
    const bool suggested = point == front_.suggested;
    const auto pick = std::ranges::find(front_.picks, point, &Pick::roster);
    const bool isPick = pick != front_.picks.end();
    if (role == sortRole)
        return shown.shortlisted > 0 ? shown.shortlisted
               : isPick              ? 1e9 + static_cast<int>(pick->kind)
                                     : 1e10 + shown.measures.penalty;
    if (role == Qt::DisplayRole)
        return shown.shortlisted > 0 ? tr("Shortlist %1").arg(shown.shortlisted)
               : isPick              ? ChoiceWording::name(pick->kind)
                                     : QString();
    if (role == Qt::DecorationRole && (shown.breaksHardRules || suggested))
        return symbolIcon(shown.breaksHardRules ? Symbol::Hard : Symbol::Suggested);
    return {};
}

QVariant FrontModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    const int point = points_[index.row()];
    if (role == pointRole) return point;
    if (index.column() == Note) return noteData(point, role);
    if (role == Qt::TextAlignmentRole) return (Qt::AlignRight | Qt::AlignVCenter).toInt();
    const Measures& measures = front_.points[point].measures;
    const double value = std::array{measures.missing, measures.coverage, measures.fairness,
                                    measures.satisfaction, measures.penalty}[index.column() - 1];
    if (role == sortRole) return value;
    if (role != Qt::DisplayRole) return {};
    if (index.column() == Unevenness)
        return tr("± %1").arg(front_.goals().fairness == FairnessKind::People ? localNumber(value)
                                                                              : Wording::percent(value));
    return index.column() == Coverage || index.column() == Satisfaction ? Wording::percent(value)
                                                                        : localNumber(value);
}

QVariant FrontModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role == Qt::TextAlignmentRole && section != Note) return (Qt::AlignRight | Qt::AlignVCenter).toInt();
    if (orientation == Qt::Vertical || role != Qt::DisplayRole) return {};
    return QStringList{tr("Roster"), tr("Short"), tr("Cover"), tr("Uneven"), tr("Satisfied"), tr("Drawbacks")}
        .value(section);
}

FrontTable::FrontTable(FrontState& state, QWidget* parent)
    : QTreeView(parent),
      state_(state),
      model_(new FrontModel(state, this)),
      sorted_(new QSortFilterProxyModel(this)) {
    setObjectName("frontTable");
    setAccessibleName(tr("Rosters to choose from"));
    sorted_->setSourceModel(model_);
    sorted_->setSortRole(FrontModel::sortRole);
    setModel(sorted_);
    setFrameShape(QFrame::NoFrame);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setSelectionMode(QAbstractItemView::ExtendedSelection);
    setSortingEnabled(true);
    sortByColumn(FrontModel::Note, Qt::AscendingOrder);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(QHeaderView::Stretch);
    header()->setSectionResizeMode(FrontModel::Note, QHeaderView::Fixed);
    header()->resizeSection(FrontModel::Note, fontMetrics().averageCharWidth() * 18);
    connect(&state_, &FrontState::changed, this, &FrontTable::selectOpenRoster);
}

std::vector<int> FrontTable::selectedPoints() const {
    std::vector<int> points;
    for (const QModelIndex& row : selectionModel()->selectedRows())
        points.push_back(row.data(FrontModel::pointRole).toInt());
    return points;
}

void FrontTable::selectOpenRoster() {
    const QModelIndex row = sorted_->mapFromSource(model_->indexOf(state_.openPoint().value_or(-1)));
    if (row.isValid())
        selectionModel()->setCurrentIndex(row,
                                          QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    else
        clearSelection();
}

void FrontTable::keyPressEvent(QKeyEvent* event) {
    if (currentIndex().isValid() && isEnter(*event))
        state_.pick(currentIndex().data(FrontModel::pointRole).toInt());
    else
        QTreeView::keyPressEvent(event);
}

void FrontTable::mouseReleaseEvent(QMouseEvent* event) {
    QTreeView::mouseReleaseEvent(event);
    const QModelIndex row = indexAt(event->position().toPoint());
    if (row.isValid() && event->button() == Qt::LeftButton && event->modifiers() == Qt::NoModifier &&
        selectedPoints().size() < 2)
        state_.pick(row.data(FrontModel::pointRole).toInt());
}

void FrontTable::paintEvent(QPaintEvent* event) {
    QTreeView::paintEvent(event);
    paintWhileEmpty(*this, state_.front().points.empty()
                               ? tr("Plan the period, and its rosters are listed here.")
                               : tr("No roster is within the filter's limits."));
}

}  // namespace rosterfront
