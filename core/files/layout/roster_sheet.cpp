#include "files/layout/roster_sheet.h"

#include "workplace/validate.h"

namespace rosterfront {

int Mentions::add(const QString& text, const CellPlace& place) {
    if (const auto known = positions_.constFind(text); known != positions_.constEnd()) return *known;
    if (size() >= mostPeople)
        throw place.error(FileText::tr("There are more than %1 people or codes.").arg(mostPeople));
    positions_.insert(text, size());
    texts_ << text;
    places_.push_back(place);
    return size() - 1;
}

void RosterSheet::add(const Entry& entry) {
    if (std::ssize(entries) >= mostTableCells)
        throw entry.place.error(FileText::tr("The table has more than %1 cells.").arg(mostTableCells));
    entries.push_back(entry);
}

QString unnamedDuty() {
    return FileText::tr("Duty");
}

}  // namespace rosterfront
