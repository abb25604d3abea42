#include "ui/views/shift_view.h"

#include <QApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QTimer>

#include "ui/common/keys.h"
#include "ui/common/symbols.h"
#include "ui/common/theme.h"
#include "ui/mend/filler_menu.h"
#include "workplace/localise.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

PeriodTable::Shape shiftShape(const PeriodSheet& sheet) {
    return {sheet.problem().days().size(), sheet.problem().calendar().plainShifts().size()};
}

}  // namespace

ShiftModel::ShiftModel(const Document& document, QObject* parent)
    : PeriodTable(document, shiftShape, parent) {}

std::vector<int> ShiftModel::gapsAt(const QModelIndex& index) const {
    std::vector<int> gaps;
    for (const CoverLine& line : sheet().frame()->coverLines)
        for (int need : line.needs[index.row()])
            if (sheet().problem().needs()[need].shift == index.column() + 1 && sheet().hasRoster() &&
                sheet().cover().missing(need) > 0)
                gaps.push_back(need);
    return gaps;
}

std::optional<int> ShiftModel::gapAt(const QModelIndex& index) const {
    const std::vector<int> gaps = index.isValid() ? gapsAt(index) : std::vector<int>();
    return gaps.empty() ? std::nullopt : std::optional(gaps.front());
}

QString ShiftModel::text(const QModelIndex& index) const {
    QStringList parts;
    for (int gap : gapsAt(index)) {
        const std::optional<SkillIndex> skill = sheet().problem().needs()[gap].skill;
        const QString missing = localNumber(inPeople(sheet().cover().missing(gap)));
        parts << (skill ? tr("%1 short (%2)")
                              .arg(missing, QString::fromStdString(sheet().problem().skillName(*skill)))
                        : tr("%1 short").arg(missing));
    }
    const Calendar& calendar = sheet().problem().calendar();
    QStringList inNoPost;
    for (PersonIndex person : sheet().problem().people()) {
        for (Shift duty : calendar.dutiesOf(sheet().shownShift(person, Day{index.row()}))) {
            if (calendar.plainOf(duty) != index.column() + 1) continue;
            const auto& post = calendar.kind(duty).post;
            QString name =
                post ? tr("%1: %2").arg(QString::fromStdString(sheet().problem().skillName(post->skill)),
                                        sheet().label(person))
                     : sheet().label(person);
            (post ? parts : inNoPost) << name.replace(u' ', QChar::Nbsp);
        }
    }
    parts << inNoPost;
    const Shift shift{index.column() + 1};
    if (const double agency = headsLeftToAgency(sheet().setup(), sheet().period().dateOf(Day{index.row()}),
                                                sheet().period().shifts[shift].shift());
        agency > 0)
        parts << tr("%1 from an agency").arg(localNumber(agency));
    return parts.join(QStringLiteral("  ·  "));
}

QVariant ShiftModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    if (role == Qt::DisplayRole) return text(index);
    if (role == Qt::DecorationRole && gapAt(index)) return symbolIcon(Symbol::Gap);
    if (role == Qt::ToolTipRole && gapAt(index)) return tr("Click to see who can fill the gap.");
    if (const Calendar& calendar = sheet().problem().calendar();
        role == Qt::BackgroundRole &&
        (calendar.isWeekend(Day{index.row()}) || calendar.isHoliday(Day{index.row()})))
        return weekendColour(QApplication::palette());
    return {};
}

QVariant ShiftModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical)
        return role == Qt::DisplayRole
                   ? QString(localDate(sheet().period().dateOf(Day{section})) +
                             (sheet().problem().calendar().isHoliday(Day{section}) ? u"*"_qs : QString()))
                   : QVariant();
    if (section < 0 || section >= columnCount()) return {};
    const ShiftType& shift = sheet().shiftType(Shift{section + 1});
    if (role == Qt::DisplayRole) return shift.title();
    return role == Qt::DecorationRole ? shiftIcon(shift.code, QColor(shift.colour)) : QVariant();
}

ShiftView::ShiftView(Document& document, QWidget* parent)
    : QTableView(parent), document_(document), model_(new ShiftModel(document, this)) {
    setObjectName("shiftView");
    setAccessibleName(tr("Roster by shift"));
    setModel(model_);
    setTabKeyNavigation(false);
    setSelectionMode(QAbstractItemView::SingleSelection);
    setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    setTextElideMode(Qt::ElideNone);
    horizontalHeader()->setMinimumSectionSize(fontMetrics().averageCharWidth() * 26);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);

    auto* refit = new QTimer(this);
    refit->setSingleShot(true);
    connect(refit, &QTimer::timeout, this, &ShiftView::fitRows);
    connect(horizontalHeader(), &QHeaderView::sectionResized, refit, [refit] { refit->start(); });
    connect(&document, &Document::changed, refit, [refit] { refit->start(); });
    connect(this, &QTableView::clicked, this, &ShiftView::offerFillers);
}

void ShiftView::fitRows() {
    if (isVisible()) resizeRowsToContents();
}

void ShiftView::showEvent(QShowEvent* event) {
    QTableView::showEvent(event);
    fitRows();
}

void ShiftView::keyPressEvent(QKeyEvent* event) {
    if (isEnter(*event))
        offerFillers(currentIndex());
    else
        QTableView::keyPressEvent(event);
}

void ShiftView::offerFillers(const QModelIndex& index) {
    if (const std::optional<int> gap = model_->gapAt(index))
        (new FillerMenu(document_, *gap, this))
            ->popup(viewport()->mapToGlobal(visualRect(index).bottomLeft()));
}

}  // namespace rosterfront
