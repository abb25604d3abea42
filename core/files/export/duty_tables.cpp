// The exports with one duty a row. Their headers are the same in every language, since programs read them.
#include "files/export/exports.h"
#include "files/export/roster_writer.h"
#include "files/file_text.h"
#include "files/tables/csv.h"
#include "workplace/assignments.h"
#include "workplace/own_times.h"

namespace rosterfront {

QByteArray payrollCsv(const Handout& handout) {
    QByteArray csv = "Name,Date,Shift,Start,End,Hours\r\n";
    for (const auto& [person, day, shift] : differences(handout.problem().emptyRoster(), handout.roster())) {
        const QDate date = handout.dateOf(day);
        const auto moment = [](QDate on, QTime at) {
            return QString(on.toString(Qt::ISODate) + at.toString(u" HH:mm")).toLatin1();
        };
        // The second duty has what is left, so that a handover between the two is paid once.
        Minutes left = handout.problem().row(handout.roster(), person).paid(day);
        for (Shift duty : handout.dutiesOf(shift)) {
            const auto [start, times] =
                timesOfDuty(handout.type(duty), date, handout.stateOf(person, day).times);
            const Minutes paid = std::min(left, handout.problem().calendarOf(person).span(day, duty).paid);
            left -= paid;
            csv += csvLine({csvField(handout.label(person)), date.toString(Qt::ISODate).toLatin1(),
                            csvField(handout.codeOf(duty)), moment(start, times.start),
                            moment(start.addDays(times.end <= times.start ? 1 : 0), times.end),
                            measureText(std::round(inMinutes(paid) / 60 * 1e4) / 1e4)});
        }
    }
    return markedAsUtf8(csv);
}

QByteArray changesCsv(const Handout& handout) {
    const auto cellText = [&](const CellState& cell, QDate date, bool isAway) {
        if (cell.work == noShift)
            return cell.isAbsent || isAway ? FileText::tr("absent") : FileText::tr("off");
        return QString(codeOf(handout.workplace(), cell.work) + u' ' +
                       timesText(handout.workplace(), cell.work, date, cell.times));
    };
    QByteArray csv = "Name,Date,Was,Now\r\n";
    for (const auto& [person, label] : handout.recipients()) {
        for (Day day : handout.roster().days()) {
            const QDate date = handout.dateOf(day);
            if (const CellChange* change = findChange(handout.changes(), person->id, date))
                csv += csvLine({csvField(label), date.toString(Qt::ISODate).toLatin1(),
                                csvField(cellText(change->was, date, false)),
                                csvField(cellText(change->now, date, person->unavailable.contains(date)))});
        }
    }
    return markedAsUtf8(csv);
}

}  // namespace rosterfront
