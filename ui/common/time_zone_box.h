#pragma once

#include <QComboBox>
#include <QFormLayout>

namespace rosterfront {

/// Every IANA zone. Typing any part of a name finds it, an old name too.
QComboBox* timeZoneBox();
void showTimeZone(QComboBox* box, const QString& zone);
/// With a warning below it while it shows UTC, which is also what a computer without a known zone gives.
QComboBox* addTimeZoneField(QFormLayout* form, const QString& label, QComboBox* box);

}  // namespace rosterfront
