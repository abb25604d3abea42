#include <gtest/gtest.h>

#include <QtTest/qtestkeyboard.h>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>

#include "ui/setup/new_workplace_dialog.h"
#include "workplace/time_zones.h"

namespace rosterfront {
namespace {

TEST(TimeZoneField, FindsOldNamesAndWarnsOfUtc) {
    NewWorkplaceDialog dialog;
    dialog.show();
    QLineEdit& field = *dialog.findChild<QComboBox*>("timeZone")->lineEdit();
    const auto zoneAfterTyping = [&](const QString& text) {
        field.selectAll();
        QTest::keyClicks(&field, text);
        emit field.editingFinished();
        EXPECT_EQ(field.text(), dialog.workplace().timeZone);
        EXPECT_EQ(dialog.findChild<QLabel*>("timeZoneWarning")->isVisible(), field.text() == "UTC")
            << text.toStdString();
        return namesOfTimeZone(field.text());
    };
    EXPECT_TRUE(zoneAfterTyping("calcutta").contains("Asia/Kolkata"));
    EXPECT_TRUE(zoneAfterTyping("utc").contains("UTC"));
    EXPECT_TRUE(zoneAfterTyping("US/Eastern").contains("America/New_York"));
    EXPECT_TRUE(zoneAfterTyping("Atlantis").contains("America/New_York"));
}

}  // namespace
}  // namespace rosterfront
