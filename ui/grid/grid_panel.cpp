#include "ui/grid/grid_panel.h"

#include <QScrollBar>
#include <QVBoxLayout>

#include "ui/grid/grid_bar.h"
#include "ui/grid/grid_keys.h"
#include "ui/grid/painters.h"
#include "ui/theme.h"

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

    auto* editor = new GridEditor(document, *gridModel_, *grid_->selectionModel(), this);
    auto* keys = new GridKeys(document, *editor, *grid_);
    bar_ = new GridBar(document, *editor);
    connect(editor, &GridEditor::hint, this, &GridPanel::hint);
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
    connect(grid_->horizontalScrollBar(), &QScrollBar::valueChanged, cover_->horizontalScrollBar(),
            &QScrollBar::setValue);
    connect(cover_->horizontalScrollBar(), &QScrollBar::valueChanged, grid_->horizontalScrollBar(),
            &QScrollBar::setValue);
    connect(grid_, &QTableView::doubleClicked, this, &GridPanel::openCellMenu);
    connect(grid_, &QWidget::customContextMenuRequested, this,
            [this](const QPoint& at) { cellMenu()->popup(grid_->viewport()->mapToGlobal(at)); });
    connect(grid_->selectionModel(), &QItemSelectionModel::currentChanged, this,
            &GridPanel::describeCurrentCell);
    connect(gridModel_, &GridModel::dataChanged, this, &GridPanel::describeCurrentCell);
    connect(names_, &QHeaderView::sectionDoubleClicked, this,
            [this](int row) { emit personActivated(gridModel_->sheet().month().people[row]); });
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

void GridPanel::openCellMenu() {
    cellMenu()->popup(grid_->viewport()->mapToGlobal(grid_->visualRect(grid_->currentIndex()).bottomLeft()));
}

void GridPanel::describeCurrentCell() {
    const QModelIndex current = grid_->currentIndex();
    if (const std::optional<Day> day = gridModel_->dayAt(current.column());
        day && grid_->selectionModel()->hasSelection())
        emit hint(gridModel_->describe(PersonIndex{current.row()}, *day).join(QStringLiteral("  ·  ")));
}

void GridPanel::showCells(PersonIndex person, DayRange days) {
    const DayRange month = gridModel_->sheet().problem().days();
    const auto indexAt = [&](Day day) {
        return gridModel_->index(person, gridModel_->columnOf(std::clamp(day, month.first, month.last())));
    };
    selectBlock(*grid_, indexAt(days.first), indexAt(days.last()));
}

void GridPanel::showNeed(Day day, std::optional<int> need) {
    const int column = coverModel_->columnOf(day);
    if (need)
        selectBlock(*cover_, coverModel_->indexOfNeed(*need), coverModel_->indexOfNeed(*need));
    else
        selectBlock(*cover_, coverModel_->index(0, column),
                    coverModel_->index(coverModel_->rowCount() - 1, column));
}

void GridPanel::resizeEvent(QResizeEvent* /*event*/) {
    fitSections();
}

void GridPanel::fitSections() {
    const QFontMetrics metrics = fontMetrics();
    const int line = metrics.height();
    const int days = gridModel_->shownDays().size();
    const int nameWidth =
        std::clamp(std::max(names_->wantedWidth(), coverNames_->wantedWidth()), 5 * line, 12 * line);
    int totalWidth = 0;
    for (int column = days; column < gridModel_->columnCount(); ++column)
        totalWidth =
            std::max(totalWidth,
                     metrics.size(0, gridModel_->headerData(column, Qt::Horizontal).toString()).width() + 4);
    const int totalsWidth = totalWidth * GridModel::totalCount;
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
    for (int column = days; column < gridModel_->columnCount(); ++column)
        grid_->setColumnWidth(column, totalWidth);
    cover_->setColumnWidth(days, totalsWidth);
    cover_->setHorizontalScrollBarPolicy(dayWidth * days > room ? Qt::ScrollBarAlwaysOn
                                                                : Qt::ScrollBarAlwaysOff);
    names_->setDefaultSectionSize(line + 5);
    grid_->setMaximumHeight(std::min(QWIDGETSIZE_MAX, grid_->horizontalHeader()->sizeHint().height() +
                                                          names_->length() + 2 * grid_->frameWidth()));
    fitCover();
    // A view does not notice a header's new width by itself.
    QMetaObject::invokeMethod(grid_, "updateGeometries");
    QMetaObject::invokeMethod(cover_, "updateGeometries");
}

void GridPanel::fitCover() {
    const bool scrollsSideways = cover_->horizontalScrollBarPolicy() == Qt::ScrollBarAlwaysOn;
    const QFontMetrics metrics(boldFont(CoverDelegate::fontFor(font())));
    int widest = 0;
    for (int row = 0; row < coverModel_->rowCount(); ++row)
        for (int column = 0; column + 1 < coverModel_->columnCount(); ++column)
            widest = std::max(widest,
                              metrics.horizontalAdvance(coverModel_->index(row, column).data().toString()));
    const bool stacked = widest >= cover_->columnWidth(0);
    const int rowHeight = stacked ? 2 * metrics.height() + 2 : fontMetrics().height() + 2;
    const int rows =
        std::min(coverModel_->rowCount(), stacked ? mostCoverLinesInView / 2 : mostCoverLinesInView);
    coverNames_->setDefaultSectionSize(rowHeight);

    cover_->setFixedHeight(rows * rowHeight + 2 * cover_->frameWidth() +
                           (scrollsSideways ? cover_->horizontalScrollBar()->sizeHint().height() : 0));
}

}  // namespace rosterfront
