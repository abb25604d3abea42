#include "ui/exchange/code_list.h"

#include <QCheckBox>
#include <QHeaderView>

#include "files/tables/answer_keys.h"
#include "files/tables/date_spelling.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/exchange/answer_box.h"
#include "ui/exchange/entry_field.h"
#include "workplace/localise.h"

namespace rosterfront {

CodeList::CodeList(Inquiry& inquiry, QWidget* parent) : QTableWidget(0, Columns, parent), inquiry_(inquiry) {
    setObjectName("codes");
    setAccessibleName(tr("The sheet's codes"));
    setHorizontalHeaderLabels(
        {tr("Code"), tr("Cells"), tr("It is"), tr("Start"), tr("End"), tr("Night"), {}});
    setEditTriggers(NoEditTriggers);
    setSelectionMode(NoSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(QComboBox().sizeHint().height());
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setMaximumSectionSize(32 * fontMetrics().averageCharWidth());
}

void CodeList::addLine(int row, const Question& question, const CodeFacts& facts) {
    for (int column : {Code, Count, Remark}) setItem(row, column, new QTableWidgetItem);
    setCellWidget(row, Kind, new AnswerBox(inquiry_, question, [this] { emit answered(); }));
    const QString code = folded(facts.code);
    auto* start = new EntryField(u"start of "_qs + code, tr("Start of %1").arg(facts.code));
    auto* end = new EntryField(u"end of "_qs + code, tr("End of %1").arg(facts.code));
    for (EntryField* edit : {start, end}) {
        connect(edit, &QLineEdit::editingFinished, this, [this, edit, start, end, code] {
            const std::optional<QTime> from = timeIn(start->text().trimmed());
            const std::optional<QTime> to = timeIn(end->text().trimmed());
            if (edit->isModified() && from && to) inquiry_.answer(keys::timesOf(code), timesText(*from, *to));
            edit->setModified(false);
            emit answered();
        });
    }
    auto* night = new QCheckBox;
    night->setObjectName(keys::nightOf(code));
    night->setAccessibleName(tr("%1 is a night").arg(facts.code));
    connect(night, &QCheckBox::clicked, this, [this, code](bool isNight) {
        inquiry_.answer(keys::nightOf(code), isNight ? keys::yes : keys::no);
        emit answered();
    });
    setCellWidget(row, Start, start);
    setCellWidget(row, End, end);
    setCellWidget(row, Night, night);
}

void CodeList::showLine(int row, const Question& question, const CodeFacts& facts) {
    item(row, Code)->setText(question.text);
    item(row, Code)->setToolTip(asHtml(question.text));
    item(row, Count)->setText(QLocale().toString(facts.count));
    static_cast<AnswerBox*>(cellWidget(row, Kind))->present(question);
    for (const auto& [column, time] : {std::pair{Start, facts.start}, {End, facts.end}}) {
        auto* edit = static_cast<EntryField*>(cellWidget(row, column));
        edit->present(time.toString(u"HH:mm"));
        edit->setEnabled(facts.isNewShift);
    }
    auto* night = static_cast<QCheckBox*>(cellWidget(row, Night));
    night->setChecked(facts.isNight);
    night->setEnabled(facts.isNewShift);
    item(row, Remark)
        ->setText(!question.answer        ? tr("Needs your answer")
                  : facts.isGuess         ? tr("A guess")
                  : facts.hasGuessedTimes ? tr("Times guessed")
                                          : QString());
    item(row, Remark)->setForeground(question.answer ? softColour(palette()) : hardColour(palette()));
}

void CodeList::refresh() {
    QStringList asked;
    for (const Question& question : inquiry_.questions())
        if (question.code) asked << question.key;
    const bool isNew = asked != std::exchange(keys_, asked);
    if (isNew) {
        setRowCount(0);
        setRowCount(static_cast<int>(asked.size()));
    }
    int row = 0;
    bool hasShifts = false;
    for (const Question& question : inquiry_.questions()) {
        if (!question.code) continue;
        if (isNew) addLine(row, question, *question.code);
        showLine(row++, question, *question.code);
        hasShifts = hasShifts || question.code->start.isValid();
    }
    for (int column : {Start, End, Night}) setColumnHidden(column, !hasShifts);
    for (int column : {Code, Count, Night}) resizeColumnToContents(column);
    for (int column : {Start, End})
        setColumnWidth(column, std::max(horizontalHeader()->sectionSizeHint(column),
                                        fontMetrics().horizontalAdvance(u"00:00000"_qs)));
    setColumnWidth(Kind, 32 * fontMetrics().averageCharWidth());
    setVisible(!asked.isEmpty());
}

}  // namespace rosterfront
