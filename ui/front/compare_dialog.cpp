#include "ui/front/compare_dialog.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPainter>
#include <QPushButton>
#include <QScrollBar>
#include <QStyledItemDelegate>

#include "ui/common/controls.h"
#include "ui/common/symbols.h"
#include "ui/common/theme.h"
#include "ui/document/wording.h"
#include "ui/front/choice_wording.h"

namespace rosterfront {
namespace {

/// A cell that differs has a colour in `Qt::UserRole`, and a frame. The others are faint.
class DifferenceDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const auto colour = index.data(Qt::UserRole).value<QColor>();
        const QString code = index.data().toString();
        painter->save();
        painter->setFont(option.font);
        painter->setPen(quietColour(option.palette));
        if (colour.isValid()) {
            paintChip(*painter, option.rect.adjusted(1, 1, -1, -1), code, colour);
            painter->drawRect(option.rect.adjusted(1, 1, -2, -2));
        } else {
            painter->setOpacity(0.6);
            drawFitted(*painter, option.rect, code);
        }
        painter->restore();
    }
};

}  // namespace

CompareDialog::CompareDialog(std::shared_ptr<const SheetFrame> frame, std::vector<Option> options,
                             QWidget* parent)
    : QDialog(parent), frame_(std::move(frame)), options_(std::move(options)) {
    setWindowTitle(tr("Compare two rosters"));
    balance_->setObjectName("balance");
    balance_->setTextFormat(Qt::PlainText);
    balance_->setWordWrap(true);
    auto* both = new QHBoxLayout;
    for (int side = 0; side < 2; ++side) {
        both->addLayout(makeSide(side), 1);
        for (auto bar : {&QTableWidget::horizontalScrollBar, &QTableWidget::verticalScrollBar})
            connect((sides_[side].cells->*bar)(), &QScrollBar::valueChanged, (sides_[1 - side].cells->*bar)(),
                    &QScrollBar::setValue);
    }
    QDialogButtonBox* buttons = dialogButtons(this, QDialogButtonBox::Close);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(balance_);
    layout->addLayout(both, 1);
    layout->addWidget(buttons);
    buttons->button(QDialogButtonBox::Close)->setDefault(true);
    resizeWithinScreen(*this, QSize(1500, 700));
    compare();
}

QBoxLayout* CompareDialog::makeSide(int side) {
    const auto& [choice, figures, cells] = sides_[side];
    for (const Option& option : options_) choice->addItem(option.name);
    choice->setCurrentIndex(side);
    choice->setAccessibleName(side == 0 ? tr("The roster on the left") : tr("The roster on the right"));
    connect(choice, &QComboBox::activated, this, &CompareDialog::compare);
    auto* open = new QPushButton(tr("Open this one"));
    open->setAutoDefault(false);
    open->setObjectName(side == 0 ? "openLeft" : "openRight");
    connect(open, &QPushButton::clicked, this, [this, side] {
        chosen_ = sides_[side].choice->currentIndex();
        accept();
    });
    figures->setWordWrap(true);
    cells->setObjectName(side == 0 ? "left" : "right");
    cells->setAccessibleName(choice->accessibleName());
    cells->setItemDelegate(new DifferenceDelegate(this));
    cells->setEditTriggers(QAbstractItemView::NoEditTriggers);
    cells->setSelectionMode(QAbstractItemView::NoSelection);
    cells->setTabKeyNavigation(false);
    cells->setShowGrid(false);
    cells->setFont(scaledFont(font(), 0.85));
    cells->horizontalHeader()->setFont(scaledFont(font(), 0.75));
    cells->horizontalHeader()->setStyleSheet(
        "QHeaderView::section { padding: 0; border: 0; background: palette(window); }");
    cells->horizontalHeader()->setMinimumSectionSize(fontMetrics().height());
    cells->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    cells->verticalHeader()->setMinimumSectionSize(1);
    cells->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);

    auto* top = new QHBoxLayout;
    top->addWidget(choice, 1);
    top->addWidget(open);
    auto* column = new QVBoxLayout;
    column->addLayout(top);
    column->addWidget(figures);
    column->addWidget(cells, 1);
    return column;
}

void CompareDialog::compare() {
    const PeriodSheet left(frame_, options_[sides_[0].choice->currentIndex()].roster);
    const PeriodSheet right(frame_, options_[sides_[1].choice->currentIndex()].roster);
    const std::vector<Duty> cells = differences(left.roster(), right.roster());
    std::vector<PersonIndex> people;
    for (const Duty& cell : cells)
        if (people.empty() || people.back() != cell.person) people.push_back(cell.person);
    showSide(sides_[0], left, right.roster(), people);
    showSide(sides_[1], right, left.roster(), people);

    const auto [gains, losses] = ChoiceWording::balance(left, right);
    const auto listed = [](const QStringList& parts) {
        return parts.isEmpty() ? tr("nothing") : parts.join(tr(", "));
    };
    balance_->setText(cells.empty()
                          ? tr("These are the same roster.")
                          : tr("The right one gains: %1.\nIt gives up: %2.\nCells that differ: %3. They are "
                               "framed, and only people who have one are listed.")
                                .arg(listed(gains), listed(losses), locale().toString(cells.size())));
}

void CompareDialog::showSide(const Side& side, const PeriodSheet& sheet, const Roster& other,
                             const std::vector<PersonIndex>& people) const {
    QStringList figures;
    for (const auto& [name, value] : Wording::figures(sheet.measures(), sheet.problem().goals()))
        figures << tr("%1 %2").arg(name, value);
    side.figures->setText(figures.join(QStringLiteral("  ·  ")));

    QTableWidget& table = *side.cells;
    table.clear();
    table.setRowCount(static_cast<int>(people.size()));
    table.setColumnCount(sheet.problem().days().size());
    for (Day day : sheet.problem().days()) {
        const QDate date = sheet.period().dateOf(day);
        table.setHorizontalHeaderItem(
            day, new QTableWidgetItem(locale().dayName(date.dayOfWeek(), QLocale::NarrowFormat) + '\n' +
                                      locale().toString(date.day())));
    }
    for (int row = 0; row < table.rowCount(); ++row) {
        table.setVerticalHeaderItem(row, new QTableWidgetItem(sheet.label(people[row])));
        for (Day day : sheet.problem().days()) {
            const Shift shift = sheet.roster().at(people[row], day);
            auto* item = new QTableWidgetItem(shift == dayOff ? QString() : sheet.codeOf(shift));
            if (shift != other.at(people[row], day))
                item->setData(Qt::UserRole,
                              shift == dayOff ? palette().color(QPalette::Base)
                                              : chipColour(QColor(sheet.shiftType(shift).colour), palette()));
            table.setItem(row, day, item);
        }
    }
}

}  // namespace rosterfront
