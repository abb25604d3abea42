#include "ui/grid/grid_panel.h"

#include <QKeyEvent>
#include <QScrollBar>
#include <QVBoxLayout>
#include <cmath>
#include <set>

#include "ui/common/keys.h"
#include "ui/common/theme.h"
#include "ui/grid/grid_bar.h"
#include "ui/grid/grid_drag.h"
#include "ui/grid/grid_keys.h"
#include "ui/grid/painters.h"
#include "ui/grid/people_bar.h"
#include "ui/mend/filler_menu.h"

namespace rosterfront {
namespace {

constexpr int mostCoverLinesInView = 7;

void prepareTable(QTableView& view, const QString& name, QAbstractItemModel* model,
                  QAbstractItemDelegate* delegate) {
    view.setObjectName(name);
    view.setModel(model);
    view.setItemDelegate(delegate);
    view.setShowGrid(false);
    view.setTabKeyNavigation(false);
    view.setCornerButtonEnabled(false);
    view.setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    for (QHeaderView* header : {view.horizontalHeader(), view.verticalHeader()}) {
        header->setMinimumSectionSize(1);
        header->setSectionResizeMode(QHeaderView::Fixed);
    }
}

void selectBlock(QTableView& view, const QModelIndex& first, const QModelIndex& last) {
    view.selectionModel()->setCurrentIndex(first, QItemSelectionModel::NoUpdate);
    view.selectionModel()->select(QItemSelection(first, last), QItemSelectionModel::ClearAndSelect);
    view.scrollTo(last);
    view.scrollTo(first);
    view.setFocus();
}

}  // namespace

GridPanel::GridPanel(Document& document, QWidget* parent)
    : QWidget(parent),
      document_(document),
      gridModel_(new GridModel(document, this)),
      coverModel_(new CoverModel(document, this)),
      grid_(new QTableView),
      cover_(new QTableView),
      names_(new NameHeader(grid_)),
      coverNames_(new NameHeader(cover_)) {
    grid_->setHorizontalHeader(new DayHeader(*gridModel_, grid_));
    grid_->setVerticalHeader(names_);
    prepareTable(*grid_, "grid", gridModel_, new GridDelegate(*gridModel_, this));
    grid_->setAccessibleName(tr("Roster"));
    grid_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    grid_->setContextMenuPolicy(Qt::CustomContextMenu);
    setFocusProxy(grid_);

    cover_->setVerticalHeader(coverNames_);
    prepareTable(*cover_, "cover", coverModel_, new CoverDelegate(*coverModel_, this));
    cover_->setAccessibleName(tr("Supply against demand"));
    cover_->horizontalHeader()->hide();

    editor_ = new GridEditor(document, *gridModel_, *grid_->selectionModel(), this);
    blocks_ = new GridBlocks(document, *gridModel_, *grid_->selectionModel(), this);
    new GridDrag(*gridModel_, *blocks_, *grid_);
    auto* keys = new GridKeys(document, *editor_, *grid_);
    bar_ = new GridBar(document, *editor_);
    people_ = new PeopleBar(document, *gridModel_, this);
    connect(editor_, &GridEditor::hint, this, &GridPanel::hint);
    connect(blocks_, &GridBlocks::hint, this, &GridPanel::hint);
    connect(keys, &GridKeys::hint, this, &GridPanel::hint);
    connect(keys, &GridKeys::menuWanted, this, &GridPanel::openCellMenu);
    connect(&document, &Document::sheetReplaced, this, &GridPanel::fitSections);

    connectViews();

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(1);
    layout->addWidget(bar_);
    layout->addWidget(grid_, 1);
    layout->addWidget(cover_);
    layout->addStretch();
}

void GridPanel::connectViews() {
    cover_->installEventFilter(this);
    grid_->viewport()->installEventFilter(this);
    connect(cover_, &QTableView::clicked, this, &GridPanel::offerFillers);
    connect(gridModel_, &GridModel::modelReset, this, &GridPanel::fitSections, Qt::QueuedConnection);
    connect(people_, &PeopleBar::found, this, [this] {
        if (gridModel_->rowCount() == 0) return;
        const PersonIndex first = gridModel_->personAt(0);
        people_->showEveryone();
        showCells(first, DayRange::only(Day{0}));
    });
    connect(grid_->horizontalScrollBar(), &QScrollBar::valueChanged, cover_->horizontalScrollBar(),
            &QScrollBar::setValue);
    connect(cover_->horizontalScrollBar(), &QScrollBar::valueChanged, grid_->horizontalScrollBar(),
            &QScrollBar::setValue);
    connect(grid_, &QTableView::doubleClicked, this, &GridPanel::openCellMenu);
    connect(grid_, &QWidget::customContextMenuRequested, this,
            [this](const QPoint& at) { cellMenu()->popup(grid_->viewport()->mapToGlobal(at)); });
    connect(grid_->selectionModel(), &QItemSelectionModel::currentChanged, this,
            &GridPanel::describeCurrentCell);
    connect(grid_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &GridPanel::describeCurrentCell);
    connect(gridModel_, &GridModel::dataChanged, this,
            [this](const QModelIndex& first, const QModelIndex& last) {
                if (QItemSelectionRange(first, last).contains(grid_->currentIndex())) describeCurrentCell();
            });
    connect(gridModel_, &GridModel::rowChanged, names_, [this](int row) {
        names_->headerDataChanged(Qt::Vertical, row, row);
        grid_->viewport()->update(0, grid_->rowViewportPosition(row), grid_->viewport()->width(),
                                  grid_->rowHeight(row));
        if (grid_->currentIndex().row() == row) describeCurrentCell();
    });
    connect(names_, &QHeaderView::sectionDoubleClicked, this, [this](int row) {
        emit personActivated(gridModel_->sheet().period().people[gridModel_->personAt(row)]);
    });
    // One selection at a time, so that it is plain what a key would change.
    for (const auto& [view, other] : {std::pair{grid_, cover_}, std::pair{cover_, grid_}})
        connect(view->selectionModel(), &QItemSelectionModel::selectionChanged, other,
                [view = view, other = other](const QItemSelection& added) {
                    if (!added.isEmpty()) other->clearSelection();
                    view->verticalHeader()->viewport()->update();
                });
}

QMenu* GridPanel::cellMenu() const {
    return bar_->cellMenu();
}

QWidget* GridPanel::peopleBar() const {
    return people_;
}

void GridPanel::findPerson() {
    emit wanted();
    people_->startFinding();
}

void GridPanel::setZoom(int steps) {
    zoom_ = std::clamp(steps, -3, 6);
    for (QTableView* view : {grid_, cover_})
        for (QWidget* part : std::array<QWidget*, 3>{view, view->horizontalHeader(), view->verticalHeader()})
            part->setFont(scaledFont(font(), std::pow(1.12, zoom_)));
    fitSections();
}

bool GridPanel::eventFilter(QObject* watched, QEvent* event) {
    if (watched == cover_ && event->type() == QEvent::KeyPress && isEnter(*static_cast<QKeyEvent*>(event)) &&
        cover_->hasFocus())
        offerFillers(cover_->currentIndex());
    if (event->type() != QEvent::Wheel) return false;
    const auto& wheel = *static_cast<QWheelEvent*>(event);
    if (wheel.modifiers() != Qt::ControlModifier || wheel.angleDelta().y() == 0) return false;
    setZoom(zoom_ + (wheel.angleDelta().y() > 0 ? 1 : -1));
    return true;
}

void GridPanel::offerFillers(const QModelIndex& index) {
    const std::optional<int> need = index.isValid() ? coverModel_->needAt(index) : std::nullopt;
    if (!need || (!coverModel_->failure(index) && document_.sheet().leftToAgency(*need) == 0)) return;
    auto* menu = new FillerMenu(document_, *need, this);
    menu->addSeparator();
    if (index.flags().testFlag(Qt::ItemIsEditable))
        menu->addAction(tr("Change the demand of this day"), this, [this, index] { cover_->edit(index); });
    menu->popup(cover_->viewport()->mapToGlobal(cover_->visualRect(index).topRight()));
}

void GridPanel::openCellMenu() {
    cellMenu()->popup(grid_->viewport()->mapToGlobal(grid_->visualRect(grid_->currentIndex()).bottomLeft()));
}

void GridPanel::describeCurrentCell() {
    const QModelIndex current = grid_->currentIndex();
    constexpr int mostCellsSummed = 5000;
    int selected = 0;
    for (const QItemSelectionRange& range : grid_->selectionModel()->selection())
        selected += range.width() * range.height();
    if (selected > 1 && selected <= mostCellsSummed)
        if (const QString credits = gridModel_->wording().describeCredits(editor_->selected());
            !credits.isEmpty())
            return emit hint(credits);
    if (const std::optional<Day> day = gridModel_->dayAt(current.column());
        day && current.isValid() && grid_->selectionModel()->hasSelection())
        emit hint(gridModel_->wording()
                      .describe(gridModel_->personAt(current.row()), *day)
                      .join(QStringLiteral("  ·  ")));
}

void GridPanel::showCells(PersonIndex person, DayRange days) {
    emit wanted();
    if (!gridModel_->rowOf(person)) people_->showEveryone();
    const DayRange period = gridModel_->sheet().problem().days();
    const auto indexAt = [&](Day day) {
        return gridModel_->index(gridModel_->rowOf(person).value_or(0),
                                 gridModel_->columnOf(std::clamp(day, period.first, period.last())));
    };
    selectBlock(*grid_, indexAt(days.first), indexAt(days.last()));
}

void GridPanel::showNeed(Day day, std::optional<int> need) {
    emit wanted();
    const int column = coverModel_->columnOf(day);
    if (need && coverModel_->indexOfNeed(*need).isValid())
        selectBlock(*cover_, coverModel_->indexOfNeed(*need), coverModel_->indexOfNeed(*need));
    else
        selectBlock(*cover_, coverModel_->index(0, column),
                    coverModel_->index(coverModel_->rowCount() - 1, column));
}

void GridPanel::resizeEvent(QResizeEvent* /*event*/) {
    fitSections();
}

void GridPanel::fitSections() {
    const QFontMetrics metrics = grid_->fontMetrics();
    const int line = metrics.height();
    const int days = gridModel_->shownDays().size();
    const int nameWidth =
        std::clamp(std::max(names_->wantedWidth(), coverNames_->wantedWidth()), 5 * line, 12 * line);
    int totalsWidth = 0;
    for (int column = days; column < gridModel_->columnCount(); ++column) {
        const bool isCount = Totals::isCount(gridModel_->totalAt(column).value_or(Total::Hours));
        // Room for the hours of the whole period, with a decimal.
        const int figures = metrics.horizontalAdvance(isCount ? QString::number(days)
                                                              : QString::number(days * 24) + u".5"_qs) +
                            8;
        const QString title = gridModel_->headerData(column, Qt::Horizontal).toString();
        grid_->setColumnWidth(
            column,
            std::max(figures, QFontMetrics(scaledFont(grid_->font(), 0.92)).size(0, title).width() + 6));
        totalsWidth += grid_->columnWidth(column);
    }
    const int room = width() - nameWidth - totalsWidth - 2 * grid_->frameWidth() -
                     grid_->verticalScrollBar()->sizeHint().width();
    // A period that must scroll anyway need not be cramped too.
    const int dayWidth = room / days < line + 6 ? 2 * line : std::min(room / days, 4 * line);

    for (QTableView* view : {grid_, cover_}) {
        view->verticalHeader()->setFixedWidth(nameWidth);
        for (int column = 0; column < days; ++column) view->setColumnWidth(column, dayWidth);
        // The two can scroll as one only if they are equally wide.
        view->setVerticalScrollBarPolicy(dayWidth * days > room ? Qt::ScrollBarAlwaysOn
                                                                : Qt::ScrollBarAsNeeded);
    }
    cover_->setColumnWidth(days, totalsWidth);
    cover_->setHorizontalScrollBarPolicy(dayWidth * days > room ? Qt::ScrollBarAlwaysOn
                                                                : Qt::ScrollBarAlwaysOff);
    fitCover();
    fitRows();
    // A view does not notice a header's new width by itself.
    QMetaObject::invokeMethod(grid_, "updateGeometries");
    QMetaObject::invokeMethod(cover_, "updateGeometries");
}

void GridPanel::fitRows() {
    const int line = grid_->fontMetrics().height();
    const bool hasPosts = gridModel_->sheet().frame()->hasPosts;
    const int usual = hasPosts ? line * 7 / 4 + 3 : line + 5;
    // In a small font, a lower row would leave a code no room inside its colour.
    const int lowest = std::max(13, hasPosts ? line * 5 / 4 + 1 : line);
    const int around = grid_->horizontalHeader()->sizeHint().height() + 2 * grid_->frameWidth();
    const int room =
        height() - bar_->sizeHint().height() - cover_->maximumHeight() - 2 * layout()->spacing() - around;
    // Rows close up if that brings everyone into view.
    const int fitting = room / std::max(1, gridModel_->rowCount());
    names_->setDefaultSectionSize(fitting >= lowest ? std::min(fitting, usual) : usual);
    grid_->setMaximumHeight(std::min(QWIDGETSIZE_MAX, around + names_->length()));
}

void GridPanel::fitCover() {
    const bool scrollsSideways = cover_->horizontalScrollBarPolicy() == Qt::ScrollBarAlwaysOn;
    const QFontMetrics metrics(boldFont(CoverDelegate::fontFor(cover_->font())));
    int widest = 0;
    // A year has thousands of cells, and few different figures.
    std::set<std::pair<Staffing, Staffing>> measured;
    const PeriodSheet& sheet = coverModel_->sheet();
    for (int need = 0; need < std::ssize(sheet.problem().needs()); ++need)
        if (const Need& details = sheet.problem().needs()[need];
            (details.team || sheet.problem().calendar().kind(details.shift).covers) &&
            measured.emplace(sheet.cover().supply(need), sheet.problem().demand(need)).second)
            widest =
                std::max(widest, metrics.horizontalAdvance(coverModel_->indexOfNeed(need).data().toString()));
    const bool stacked = widest >= cover_->columnWidth(0);
    const int rowHeight = stacked ? 2 * metrics.height() + 2 : cover_->fontMetrics().height() + 2;
    const int rows =
        std::min(coverModel_->rowCount(), stacked ? mostCoverLinesInView / 2 : mostCoverLinesInView);
    coverNames_->setDefaultSectionSize(rowHeight);

    cover_->setFixedHeight(rows * rowHeight + 2 * cover_->frameWidth() +
                           (scrollsSideways ? cover_->horizontalScrollBar()->sizeHint().height() : 0));
}

}  // namespace rosterfront
