#include "ui/views/year_view.h"

#include <qcustomplot.h>
#include <QScrollBar>

#include "files/atomic_write.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/messages.h"
#include "ui/views/plots.h"
#include "workplace/localise.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

constexpr int figureRole = Qt::UserRole;

}  // namespace

YearView::YearView(const Document& document, QWidget* parent)
    : QWidget(parent), document_(document), model_(new QStandardItemModel(this)), chart_(Plots::make()) {
    model_->setSortRole(figureRole);
    view_->setObjectName("year");
    view_->setAccessibleName(tr("Hours by person"));
    view_->setModel(model_);
    view_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    view_->setTabKeyNavigation(false);
    view_->setAlternatingRowColors(true);
    view_->verticalHeader()->hide();
    // The names stay in view while their column is scrolled away.
    connect(view_->horizontalScrollBar(), &QScrollBar::valueChanged, this,
            [this](int scrolled) { view_->verticalHeader()->setVisible(scrolled > 0); });
    view_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    view_->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    view_->setSortingEnabled(true);
    chart_->setObjectName("yearChart");
    chart_->xAxis->setTickLabelRotation(60);
    setFocusProxy(view_);

    auto* tools = new QHBoxLayout;
    const auto add = [&](const QString& text, const char* name, QComboBox* box) {
        auto* label = new QLabel(text);
        label->setBuddy(box);
        box->setObjectName(name);
        box->setAccessibleName(text);
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        tools->addWidget(label);
        tools->addWidget(box);
    };
    add(tr("From"), "yearFrom", from_);
    add(tr("to"), "yearTo", to_);
    auto* save = new QPushButton(tr("Export this table…"));
    save->setObjectName("exportYear");
    tools->addWidget(save);
    tools->addStretch();
    add(tr("Chart"), "yearCharted", charted_);
    auto* parts = new QSplitter;
    parts->setObjectName("yearParts");
    parts->addWidget(view_);
    parts->addWidget(chart_);
    parts->setSizes({950, 400});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 2, 0, 2);
    column->addLayout(tools);
    column->addWidget(parts, 1);

    for (QComboBox* box : {from_, to_})
        connect(box, &QComboBox::activated, this, [this] {
            isChosen_ = true;
            refresh();
        });
    connect(charted_, &QComboBox::activated, this, &YearView::drawChart);
    connect(model_, &QAbstractItemModel::layoutChanged, this, &YearView::drawChart);
    connect(save, &QPushButton::clicked, this, &YearView::exportTable);
    connect(&document_, &Document::changed, this, &YearView::refresh);
}

void YearView::showEvent(QShowEvent* /*event*/) {
    refresh();
}

Range<int> YearView::chosenPeriods() const {
    const auto [first, last] = std::minmax({from_->currentIndex(), to_->currentIndex()});
    return Range<int>::inclusive(first, last);
}

void YearView::listPeriods() {
    const Workplace& workplace = document_.workplace();
    const Person nobody;
    const QDate yearStart = Ledger(workplace, nobody).leaveAround(document_.period().last()).year.first;
    const auto first = std::ranges::find_if(workplace.periods,
                                            [&](const Period& period) { return period.last() >= yearStart; });
    for (QComboBox* box : {from_, to_}) {
        const QVariant chosen = box->currentData();
        box->clear();
        for (const Period& period : workplace.periods) box->addItem(periodTitle(period), period.first);
        const int usual =
            box == from_ ? static_cast<int>(first - workplace.periods.begin()) : document_.periodIndex();
        box->setCurrentIndex(isChosen_ && box->findData(chosen) >= 0 ? box->findData(chosen) : usual);
    }
}

void YearView::refresh() {
    if (!isVisible()) return;
    listPeriods();
    worker_.start([this, snapshot = document_.snapshot(),
                   periods = chosenPeriods()](const std::stop_token& /*stop*/) -> Worker::Delivery {
        return [this, table = StatementTable(snapshot(), periods)] { showTable(table); };
    });
}

void YearView::showTable(const StatementTable& table) {
    QStringList titles;
    for (const StatementTable::Column& column : table.columns) titles << column.title;
    constexpr int balance = 3;
    const int charted = charted_->count() == 0 ? balance : charted_->currentIndex();
    charted_->clear();
    charted_->addItems(titles);
    charted_->setCurrentIndex(std::min(charted, charted_->count() - 1));

    model_->removeRows(0, model_->rowCount());
    model_->setColumnCount(static_cast<int>(titles.size()) + 1);
    for (QString& title : titles)
        if (const auto space = title.lastIndexOf(u' '); space > 0) title[space] = u'\n';
    model_->setHorizontalHeaderLabels(QStringList{tr("Name", "of a person")} + titles);
    for (int line = 0; line < table.names.size(); ++line) {
        QList<QStandardItem*> row{new QStandardItem(table.names[line])};
        row.front()->setData(table.names[line].toCaseFolded(), figureRole);
        for (const StatementTable::Column& column : table.columns) {
            const std::optional<double>& figure = column.figures[line];
            row << new QStandardItem(figure ? localNumber(*figure) : QString());
            row.back()->setData(figure.value_or(0), figureRole);
            row.back()->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
        }
        model_->appendRow(row);
    }
    if (const QHeaderView* header = view_->horizontalHeader(); header->sortIndicatorSection() >= 0)
        model_->sort(header->sortIndicatorSection(), header->sortIndicatorOrder());
    view_->resizeColumnsToContents();
    drawChart();
}

void YearView::drawChart() {
    for (int row = 0; row < model_->rowCount(); ++row)
        model_->setHeaderData(row, Qt::Vertical, model_->index(row, 0).data());
    std::vector<Bar> bars;
    for (int row = 0; row < model_->rowCount(); ++row)
        bars.push_back(
            {Plots::barLabel(*chart_, model_->index(row, 0).data().toString(), row, model_->rowCount()),
             model_->index(row, charted_->currentIndex() + 1).data(figureRole).toDouble()});
    Plots::drawBars(*chart_, bars, model_->rowCount() > 0 ? charted_->currentText() : tr("No roster yet"),
                    {});
}

void YearView::exportTable() {
    const QString name = document_.workplace().name.left(35) + u' ' + tr("hours");
    const QString path = FileDialogs::toWrite(this, tr("Export the hours"), name,
                                              {{tr("%1 files (*.%2)").arg(u"CSV"_qs, u"csv"_qs), u"csv"_qs}});
    try {
        if (!path.isEmpty())
            writeAtomically(path, StatementTable(document_.workplace(), chosenPeriods()).csv());
    } catch (const InputError& error) {
        showError(this, tr("The hours were not exported."), error.message());
    }
}

}  // namespace rosterfront
