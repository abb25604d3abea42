// The exports with one duty a row. Their headers are the same in every language, since programs read them.
#include "files/export/exports.h"
#include "files/export/roster_writer.h"
#include "files/file_text.h"
#include "files/tables/csv.h"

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
            const ShiftTimes& times = handout.type(duty).times.on(date);
            const Minutes paid = std::min(left, handout.problem().calendar().span(day, duty).paid);
            left -= paid;
            csv += QByteArrayList{csvField(handout.label(person)),
                                  date.toString(Qt::ISODate).toLatin1(),
                                  csvField(handout.codeOf(duty)),
                                  moment(date, times.start),
                                  moment(date.addDays(times.end <= times.start ? 1 : 0), times.end),
                                  measureText(std::round(inMinutes(paid) / 60 * 1e4) / 1e4)}
                       .join(',') +
                   "\r\n";
        }
    }
    return markedAsUtf8(csv);
}

QByteArray changesCsv(const Handout& handout, const Roster& before) {
    const auto shiftText = [&](Shift shift, Day day) {
        return handout.codeOf(shift) + u' ' + handout.timesOf(shift, day);
    };
    QByteArray csv = "Name,Date,Was,Now\r\n";
    for (const auto& [person, day, shift] : differences(before, handout.roster())) {
        const Shift was = before.at(person, day);
        const QString now = shift != dayOff                 ? shiftText(shift, day)
                            : handout.isAbsent(person, day) ? FileText::tr("absent")
                                                            : FileText::tr("off");
        csv +=
            QByteArrayList{csvField(handout.label(person)),
                           handout.dateOf(day).toString(Qt::ISODate).toLatin1(),
                           csvField(was == dayOff ? FileText::tr("off") : shiftText(was, day)), csvField(now)}
                .join(',') +
            "\r\n";
    }
    return markedAsUtf8(csv);
}

}  // namespace rosterfront
