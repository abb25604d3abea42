#pragma once

#include <QStringList>
#include <vector>

namespace rosterfront {

/// One duty as a cell spells it.
struct SpeltDuty {
    QString shift;
    /// Empty for none.
    QString post;
};

/// The duties in a code such as "E+L" or "Early/Nurse", before any is known. None unless it looks like that:
/// "D/N" and "A/L" do not, and neither does a slash before another of the sheet's `codes`.
std::vector<SpeltDuty> dutiesSpeltIn(const QString& code, const QStringList& codes);

}  // namespace rosterfront
