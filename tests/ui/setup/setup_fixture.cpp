#include "setup_fixture.h"

#include <QAbstractButton>
#include <QClipboard>
#include <QStyle>

#include "workplace/edits.h"

namespace rosterfront {
namespace {

/// Lets windows open, take the focus and close.
void settle() {
    for (int round = 0; round < 3; ++round) QApplication::processEvents();
    QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

QWidget* keyboardTarget() {
    QWidget* target = QApplication::activePopupWidget();
    if (target) return target->focusWidget() ? target->focusWidget() : target;
    target = QApplication::focusWidget();
    if (!target) throw std::logic_error("Nothing has the keyboard");
    return target;
}

}  // namespace

Workplace smallWard() {
    Workplace ward = newWorkplace(u"Ward"_qs, january);
    ward.timeZone = u"Europe/Berlin"_qs;
    ward.shifts = {{earlyShift, u"E"_qs, u"Early"_qs, usualShiftColour(0), {{{6, 0}, {14, 0}}}},
                   {nightShift, u"N"_qs, u"Night"_qs, usualShiftColour(1), {{{22, 0}, {6, 0}}}, true}};
    ward.skills = {{seniorSkill, u"Senior"_qs}};
    for (const QString& name : {u"Ada"_qs, u"Ben"_qs, u"Cem"_qs})
        ward.people.push_back({.id = freshPersonId(ward), .name = name, .contract = {{.target = 160h}}});
    addNextPeriod(ward);
    return ward;
}

Workplace wardWithHistory() {
    Workplace ward = smallWard();
    std::vector<Assignment> row(31, noShift);
    row[4] = earlyShift;
    ward.periods[0].roster = StoredRoster{{ward.people[0].id, row}};
    ward.periods[0].published = true;
    return ward;
}

void SetupFixture::open(const Workplace& workplace, SetupPage page, QDate period) {
    dialog = std::make_unique<SetupDialog>(workplace, period);
    dialog->showPage(page);
    dialog->show();
    ASSERT_TRUE(QTest::qWaitForWindowActive(dialog.get()));
}

std::string SetupFixture::textOf(const char* name) {
    return get(name).property("text").toString().toStdString();
}

void SetupFixture::focus(QWidget& widget) {
    widget.activateWindow();
    widget.setFocus();
    settle();
}

void SetupFixture::press(const char* button) {
    auto& found = get<QAbstractButton>(button);
    found.activateWindow();
    settle();
    QTest::mouseClick(&found, Qt::LeftButton, {}, {8, found.height() / 2});
    settle();
}

void SetupFixture::key(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(keyboardTarget(), key, modifiers);
    settle();
}

void SetupFixture::keys(const QString& text) {
    // The first key may open an editor, which takes the rest.
    for (QChar letter : text) QTest::keyClicks(keyboardTarget(), letter);
}

void SetupFixture::choose(const char* box, const QString& item) {
    auto& found = get<QComboBox>(box);
    const int target = found.findText(item, Qt::MatchStartsWith);
    ASSERT_GE(target, 0) << item.toStdString();
    focus(found);
    for (int steps = target - found.currentIndex(); steps != 0; steps += steps > 0 ? -1 : 1)
        key(steps > 0 ? Qt::Key_Down : Qt::Key_Up);
}

QModelIndex SetupFixture::indexAt(const Place& place) {
    const QAbstractItemModel& model = *get<QTableView>(place.table).model();
    for (int column = 0; column < model.columnCount(); ++column)
        if (model.headerData(column, Qt::Horizontal) == place.column) return model.index(place.row, column);
    throw std::logic_error("No column is called " + place.column.toStdString());
}

std::string SetupFixture::shown(const Place& place) {
    return indexAt(place).data().toString().toStdString();
}

void SetupFixture::select(const Place& place, Qt::KeyboardModifiers modifiers) {
    auto& table = get<QTableView>(place.table);
    focus(table);
    table.scrollTo(indexAt(place));
    const QRect cell = table.visualRect(indexAt(place));
    QTest::mouseClick(table.viewport(), Qt::LeftButton, modifiers, {cell.right() - 3, cell.center().y()});
    settle();
}

void SetupFixture::type(const Place& place, const QString& text) {
    select(place);
    keys(text);
    key(Qt::Key_Return);
}

void SetupFixture::tick(const Place& place) {
    auto& table = get<QTableView>(place.table);
    focus(table);
    table.scrollTo(indexAt(place));
    const QRect cell = table.visualRect(indexAt(place));
    QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, {cell.left() + 9, cell.center().y()});
    settle();
}

void SetupFixture::pick(const Place& place, const QString& choice) {
    select(place);
    keys(choice);
    key(Qt::Key_Return);
}

void SetupFixture::paste(const QString& text) {
    QApplication::clipboard()->setText(text);
    key(Qt::Key_V, Qt::ControlModifier);
}

}  // namespace rosterfront
