#include <QAbstractItemModelTester>
#include <QDoubleSpinBox>
#include <QScrollBar>

#include "setup_fixture.h"
#include "ui/setup/new_workplace_dialog.h"
#include "workplace/edits.h"
#include "workplace/presets.h"
#include "workplace/samples.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

using WholeSetup = SetupFixture;

constexpr std::array everyPage{SetupPage::General, SetupPage::Shifts, SetupPage::People,
                               SetupPage::Demand,  SetupPage::Rules,  SetupPage::Absences};

TEST_F(WholeSetup, LookingAtEveryPageChangesNothing) {
    for (const Workplace& workplace : {wardSample(), callCentreSample(), newWorkplace("New", january)}) {
        open(workplace, SetupPage::General, workplace.periods.back().first);
        for (auto* table : dialog->findChildren<QTableView*>())
            new QAbstractItemModelTester(table->model(),
                                         QAbstractItemModelTester::FailureReportingMode::Fatal, table);
        for (SetupPage page : everyPage) dialog->showPage(page);
        press("ok");
        EXPECT_EQ(dialog->result(), QDialog::Accepted);
        EXPECT_EQ(edited(), workplace);
    }
}

TEST_F(WholeSetup, EveryPageOfTheWardFitsALaptop) {
    const QSize room(1346, 700);
    open(wardSample(), SetupPage::General);
    dialog->resize(room);
    for (SetupPage page : everyPage) {
        dialog->showPage(page);
        QApplication::processEvents();
        EXPECT_EQ(dialog->size(), room);
        for (const auto* table : dialog->findChildren<QTableView*>())
            EXPECT_FALSE(table->horizontalScrollBar()->isVisible()) << table->objectName().toStdString();
    }
}

TEST_F(WholeSetup, SetsTheCalendarAndTheWeights) {
    open(smallWard(), SetupPage::General);
    choose("weekendStart", "Friday");
    focus(get("timeZone"));
    key(Qt::Key_A, Qt::ControlModifier);
    keys("new york");
    key(Qt::Key_Tab);
    focus(get("missingWeight"));
    key(Qt::Key_A, Qt::ControlModifier);
    keys("250");
    key(Qt::Key_Return, Qt::ControlModifier);
    EXPECT_EQ(dialog->result(), QDialog::Accepted);
    EXPECT_EQ(edited().weekendStart, Qt::Friday);
    EXPECT_EQ(edited().timeZone.toStdString(), "America/New_York");
    EXPECT_EQ(edited().missingWeight, 250);
}

TEST_F(WholeSetup, OkTakesWhatIsStillBeingTyped) {
    open(smallWard(), SetupPage::People);
    select({"people", 0, "Most"});
    keys("170");
    press("ok");
    EXPECT_EQ(dialog->result(), QDialog::Accepted);
    EXPECT_EQ(edited().people[0].contract.initial.most, 170h);
}

TEST_F(WholeSetup, OkStaysOpenIfWhatIsBeingTypedIsRefused) {
    open(smallWard(), SetupPage::People);
    select({"people", 0, "Most"});
    keys("17o");
    press("ok");
    ASSERT_TRUE(dialog->isVisible());
    EXPECT_THAT(textOf("notice"), HasSubstr("“17o”"));
}

TEST_F(WholeSetup, OkLeadsBackToAFlaw) {
    open(smallWard(), SetupPage::Shifts);
    type({"shifts", 0, "Code"}, "N");
    dialog->showPage(SetupPage::Rules);
    press("ok");
    EXPECT_THAT(textOf("flawMessage"), HasSubstr("“N” is used twice"));
    EXPECT_NE(find("shiftsPage"), nullptr);
}

TEST_F(WholeSetup, EscapeAsksBeforeItDropsAnything) {
    open(smallWard(), SetupPage::People);
    keys("Dee");
    key(Qt::Key_Escape);
    ASSERT_TRUE(dialog->isVisible());
    press("discard");
    EXPECT_FALSE(dialog->isVisible());
    EXPECT_EQ(dialog->result(), QDialog::Rejected);
}

TEST_F(WholeSetup, LeadsANewWorkplaceToWhatItLacks) {
    open(newWorkplace("New", january), SetupPage::General);
    press("nextStep");
    press("addShift");
    press("nextStep");
    keys("Ada");
    key(Qt::Key_Return);
    press("nextStep");
    type({"weeklyDemand", 0, "Monday"}, "1");
    dialog->showPage(SetupPage::General);
    EXPECT_EQ(find("nextStep"), nullptr);
}

TEST_F(WholeSetup, EveryWayToStartAWorkplaceIsSound) {
    NewWorkplaceDialog start;
    start.show();
    focus(get("name"));
    keys("Ward 7");
    choose("preset", presetTitle(Preset::Paper));
    for (const std::size_t shifts : {3, 2, 2, 1, 0}) {
        const Workplace workplace = start.workplace();
        EXPECT_EQ(workplace.name.toStdString(), "Ward 7");
        EXPECT_EQ(workplace.shifts.size(), shifts);
        EXPECT_EQ(workplace.rules, presetRules(Preset::Paper, workplace.shifts));
        EXPECT_EQ(workplace.periods.size(), 1);
        EXPECT_TRUE(validate(workplace).empty());
        focus(get("shiftPattern"));
        key(Qt::Key_Down);
    }
}

}  // namespace
}  // namespace rosterfront
