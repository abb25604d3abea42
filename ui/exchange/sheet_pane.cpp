#include "ui/exchange/sheet_pane.h"

#include <QHeaderView>
#include <QTableView>

#include "files/tables/accounting.h"
#include "files/tables/date_spelling.h"
#include "ui/common/controls.h"
#include "ui/common/theme.h"
#include "ui/exchange/entry_field.h"
#include "ui/exchange/read_as_dialog.h"
#include "ui/exchange/sheet_model.h"

namespace rosterfront {
namespace {

/// However it is typed, with the day and the month in the locale's order. Null if it is none.
QDate typedDate(const QString& text) {
    const QString format = QLocale().dateFormat(QLocale::ShortFormat);
    const DateOrder order =
        format.indexOf(u'M') < format.indexOf(u'd') ? DateOrder::MonthFirst : DateOrder::DayFirst;
    const DateParts parts =
        dateSpellingOf(text.trimmed()).value_or(DateSpelling{}).readings[static_cast<int>(order)];
    return parts.year < 1900 ? QDate() : QDate(parts.year, parts.month, parts.day);
}

}  // namespace

SheetPane::SheetPane(Inquiry& inquiry, QWidget* parent)
    : QWidget(parent),
      pointing_(&inquiry),
      model_(new SheetModel(this)),
      view_(new QTableView),
      sheetBox_(new QComboBox) {
    view_->setObjectName("sheet");
    view_->setAccessibleName(tr("Your sheet"));
    view_->setModel(model_);
    view_->setTabKeyNavigation(false);
    view_->setWordWrap(false);
    view_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    view_->horizontalHeader()->setResizeContentsPrecision(40);
    view_->horizontalHeader()->setMaximumSectionSize(24 * fontMetrics().averageCharWidth());
    sheetBox_->setObjectName("shownSheet");
    sheetBox_->setAccessibleName(tr("The sheet that is shown"));
    connect(sheetBox_, &QComboBox::activated, this, &SheetPane::showSheet);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->addLayout(makeKey());
    layout->addWidget(view_, 1);
    layout->addWidget(tools_ = makeTools());
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        for (QPushButton* button : std::as_const(needSelection_))
            button->setEnabled(view_->selectionModel()->hasSelection());
    });
}

QBoxLayout* SheetPane::makeKey() {
    auto* key = new QHBoxLayout;
    key->addWidget(sheetBox_);
    using enum CellRole;
    for (CellRole role : {Name, Date, Duty, Heading, Missed, Note}) {
        auto* label = new QLabel(SheetModel::nameOf(role));
        QPalette colours = palette();
        colours.setColor(QPalette::Window, SheetModel::colourOf(role, palette()));
        colours.setColor(QPalette::WindowText,
                         role == Note ? quietColour(palette()) : inkOn(colours.color(QPalette::Window)));
        label->setPalette(colours);
        label->setAutoFillBackground(true);
        label->setMargin(3);
        key->addWidget(label);
    }
    key->addStretch();
    key->addWidget(
        nextMissed_ = actionButton(tr("Show what was not read"), "nextMissed", [this] { showNextMissed(); }));
    return key;
}

QWidget* SheetPane::makeTools() {
    auto* tools = new QWidget;
    auto* rows = new QGridLayout(tools);
    rows->setContentsMargins({});
    auto* buttons = new QGridLayout;
    needSelection_ = {
        actionButton(tr("These are the names"), "pointNames", [this] { point(Target::Names); }),
        actionButton(tr("These are the dates"), "pointDates", [this] { point(Target::Dates); }),
        actionButton(tr("These are the shifts"), "pointShifts", [this] { point(Target::Shifts); }),
        actionButton(tr("Read only these cells"), "readOnly", [this] { pointAtRanges(RangeUse::Only); }),
        actionButton(tr("Leave out these cells"), "leaveOutCells",
                     [this] { pointAtRanges(RangeUse::LeftOut); }),
        actionButton(tr("This is no person or shift"), "leaveOut", [this] {
            for (const QModelIndex& cell : view_->selectionModel()->selectedIndexes())
                if (const QString label = cell.data().toString(); !label.isEmpty()) pointing_.leaveOut(label);
            emit answered();
        })};
    // What something is, and under that what is not to be read.
    constexpr int inRow = 3;
    for (int at = 0; at < needSelection_.size(); ++at) {
        needSelection_[at]->setEnabled(false);
        buttons->addWidget(needSelection_[at], at / inRow, at % inRow);
    }
    buttons->setColumnStretch(inRow, 1);
    QPushButton* afresh = actionButton(tr("Undo my corrections"), "pointAfresh", [this] {
        pointing_.clear();
        emit answered();
    });
    buttons->addWidget(actionButton(tr("Correct a name or text…"), "readAs", [this] { askToReadAs(); }), 0,
                       inRow + 1);
    buttons->addWidget(afresh, 1, inRow + 1);
    connect(view_, &QTableView::doubleClicked, tools, [this, tools] {
        if (tools->isVisible()) askToReadAs();
    });

    start_ = new EntryField(u"startsOn"_qs, tr("It starts on"));
    start_->setFixedWidth(20 * fontMetrics().averageCharWidth());
    start_->setPlaceholderText(QLocale().toString(QDate::currentDate(), QLocale::ShortFormat));
    connect(start_, &QLineEdit::editingFinished, this, [this] {
        if (const QDate date = typedDate(start_->text()); start_->isModified() && date.isValid())
            pointing_.startOn(date);
        start_->setModified(false);
        emit answered();
    });
    auto* startLabel = new QLabel(tr("It &starts on:"));
    startLabel->setBuddy(start_);
    rows->addWidget(
        wrappedLabel(
            tr("Is something read wrongly? Select cells, then press the button that says what they are.")),
        0, 0);
    rows->addWidget(startLabel, 0, 1);
    rows->addWidget(start_, 0, 2);
    rows->setColumnStretch(0, 1);
    rows->addLayout(buttons, 1, 0, 1, 3);
    return tools;
}

void SheetPane::point(Target target) {
    QModelIndexList cells = view_->selectionModel()->selectedIndexes();
    cells.removeIf([](const QModelIndex& cell) { return cell.data().isNull(); });
    if (cells.isEmpty()) return;
    // A whole row or column may be selected, whose first cells are headings.
    std::sort(cells.begin(), cells.end());
    const auto hasFigure = [](const QModelIndex& cell) {
        return std::ranges::any_of(cell.data().toString(), [](QChar c) { return c.isDigit(); });
    };
    const auto dated = std::find_if(cells.begin(), cells.end(), hasFigure);
    const QModelIndex cell = target != Target::Dates ? cells[cells.size() / 2]
                             : dated != cells.end()  ? *dated
                                                     : cells.front();
    pointing_.point(target, model_->table().rows[cell.row()].line, cell.column());
    emit answered();
}

void SheetPane::pointAtRanges(RangeUse use) {
    const Table& table = model_->table();
    QList<QRect> ranges;
    for (const QItemSelectionRange& range : view_->selectionModel()->selection()) {
        // What reaches the sheet's edge reaches that of a longer month too.
        const bool isToRight = range.right() + 1 == model_->columnCount({});
        const bool isToBottom = range.bottom() + 1 == model_->rowCount({});
        ranges << QRect(
            QPoint(range.left(), table.rows[range.top()].line),
            QPoint(isToRight ? mostTableColumns : range.right(),
                   isToBottom ? std::numeric_limits<int>::max() / 2 : table.rows[range.bottom()].line));
    }
    pointing_.pointAtRanges(use, table, ranges);
    // The selection would hide the new colours.
    view_->clearSelection();
    emit answered();
}

void SheetPane::askToReadAs() {
    const bool hasSelection = view_->selectionModel()->hasSelection();
    auto* dialog =
        new ReadAsDialog(hasSelection ? view_->currentIndex().data().toString() : QString(), names_, this);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        if (dialog->text().isEmpty() || dialog->text() == dialog->other()) return;
        pointing_.readAs(dialog->text(), dialog->other());
        emit answered();
    });
    dialog->open();
}

void SheetPane::setReading(const Imported& imported, bool takesPointing) {
    const bool isNew = sheets_.size() != imported.sheets.size();
    sheets_ = imported.sheets;
    names_.clear();
    for (const Person& person : imported.workplace.people) names_ << person.name;
    names_.sort(Qt::CaseInsensitive);
    if (isNew) {
        sheetBox_->clear();
        for (const Table& sheet : sheets_)
            sheetBox_->addItem(sheet.sheet.isEmpty() ? sheet.file : sheet.sheet);
        const auto read = std::ranges::find_if(sheets_, [](const Table& sheet) {
            return countCells({&sheet, 1}, CellRole::Name) > 0;
        });
        sheetBox_->setCurrentIndex(read == sheets_.end() ? 0 : static_cast<int>(read - sheets_.begin()));
    }
    sheetBox_->setVisible(sheets_.size() > 1);
    tools_->setVisible(takesPointing);
    nextMissed_->setVisible(countCells(sheets_, CellRole::Missed) > 0);
    const QDate start = pointing_.start().isValid() ? pointing_.start() : imported.dates.first;
    start_->present(QLocale().toString(start, tr("d MMM yyyy", "date format")));
    showSheet();
}

void SheetPane::showSheet() {
    if (sheets_.empty() || !model_->show(sheets_[std::max(0, sheetBox_->currentIndex())], palette())) return;
    for (int column = 0; column < std::min(400, model_->columnCount({})); ++column)
        view_->resizeColumnToContents(column);
}

void SheetPane::showNextMissed() {
    const int shown = sheetBox_->currentIndex();
    const std::tuple current{shown, view_->currentIndex().row(), view_->currentIndex().column()};
    std::vector<std::tuple<int, int, int>> missed;
    for (int sheet = 0; sheet < std::ssize(sheets_); ++sheet) {
        const Table& table = sheets_[sheet];
        for (int row = 0; row < std::ssize(table.rows); ++row)
            for (int column = 0; column < table.rows[row].width(); ++column)
                if (table.roles->at(table.rows[row].line, column) == CellRole::Missed)
                    missed.emplace_back(sheet, row, column);
    }
    if (missed.empty()) return;
    const auto next = std::ranges::upper_bound(missed, current);
    const auto [sheet, row, column] = next == missed.end() ? missed.front() : *next;
    sheetBox_->setCurrentIndex(sheet);
    showSheet();
    view_->setCurrentIndex(model_->index(row, column));
}

}  // namespace rosterfront
