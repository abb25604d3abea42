#include "files/import/importer.h"
#include "files/scratch_folder.h"
#include "workplace/edits.h"

namespace rosterfront {
namespace {

class Holidays : public ScratchFolder {
protected:
    /// The holidays of 2027 to 2029, of events whose lines have "|" between them.
    std::string from(const QByteArrayList& events, const QString& zone = "Europe/Berlin") {
        QByteArray file = "BEGIN:VCALENDAR\r\n";
        for (QByteArray event : events)
            file += "BEGIN:VEVENT\r\n" + event.replace("|", "\r\n") + "\r\nEND:VEVENT\r\n";
        Workplace workplace = newWorkplace("Ward", {2027, 1, 1});
        workplace.timeZone = zone;
        inquiry.forgetQuestions();
        last = importInto(workplace, ImportKind::Holidays, {"file", file + "END:VCALENDAR\r\n"}, {2027, 1, 1},
                          inquiry);
        QStringList dates;
        for (const auto& [date, name] : last.workplace.demand.holidays) dates << date.toString("yy-MM-dd");
        return dates.join(' ').toStdString();
    }

    Inquiry inquiry;
    Imported last;
};

TEST_F(Holidays, AMovedOrCancelledOccurrenceLeavesItsDay) {
    const QByteArray series = "UID:a|SUMMARY:Fair|DTSTART;VALUE=DATE:20260610|RRULE:FREQ=YEARLY";
    const QByteArray moved = "UID:a|RECURRENCE-ID;VALUE=DATE:20280610|DTSTART;VALUE=DATE:20280612";
    EXPECT_EQ(from({series, moved}), "27-06-10 28-06-12 29-06-10");
    EXPECT_EQ(from({moved, series}), "27-06-10 28-06-12 29-06-10");
    EXPECT_EQ(last.workplace.demand.holidays.at({2028, 6, 12}), "Fair");
    EXPECT_EQ(from({series, moved + "|STATUS:CANCELLED"}), "27-06-10 29-06-10");
    EXPECT_EQ(from({series, QByteArray(moved).replace("-ID;", "-ID;RANGE=THISANDFUTURE;")}),
              "27-06-10 28-06-12 29-06-12");
    EXPECT_EQ(from({series, QByteArray(moved).replace("UID:a", "UID:b")}),
              "27-06-10 28-06-10 28-06-12 29-06-10");
    EXPECT_EQ(from({series + "|EXDATE;VALUE=DATE:20270610,20290610|RDATE;VALUE=DATE:20270701"}),
              "27-07-01 28-06-10");
}

TEST_F(Holidays, AWholeDayInUtcIsTheDayThatItWasWhereTheFileWasMade) {
    for (const char* zone : {"Europe/Berlin", "America/Chicago", "Asia/Calcutta", "Pacific/Auckland", "UTC"})
        for (const char* event :
             {"DTSTART:20271002T220000Z|DTEND:20271003T220000Z",
              "DTSTART:20271002T220000Z|DTEND:20271003T215959Z",
              "DTSTART:20271002T220000Z|DTEND:20271003T230000Z", "DTSTART:20271002T183000Z|DURATION:P1D",
              "DTSTART:20271002T110000Z|X-MICROSOFT-CDO-ALLDAYEVENT:TRUE",
              "DTSTART;TZID=UTC:20271002T220000|DTEND;TZID=UTC:20271003T220000",
              "DTSTART:20271003T070000Z|DTEND:20271004T070000Z",
              "DTSTART:20271003T000000Z|DTEND:20271004T000000Z",
              "DTSTART;TZID=Asia/Tokyo:20271003T000000|DTEND;TZID=Asia/Tokyo:20271003T235900"})
            EXPECT_EQ(from({event}, zone), "27-10-03") << event << " in " << zone;
    EXPECT_EQ(from({"DTSTART:20271003T110000Z|DURATION:P1D"}, "Pacific/Pago_Pago"), "27-10-03");
    EXPECT_EQ(from({"DTSTART:20271223T230000Z|DTEND:20271226T230000Z"}), "27-12-24 27-12-25 27-12-26");
    EXPECT_EQ(from({"DTSTART:20271002T230000Z|DTEND:20271003T010000Z"}), "27-10-03");
    EXPECT_EQ(from({"DTSTART:20271003T150000Z|DTEND:20271003T170000Z"}), "27-10-03");
}

TEST_F(Holidays, RepeatsInUtcKeepToTheLocalDay) {
    const QByteArray may = "UID:a|DTSTART:20260430T220000Z|DTEND:20260501T220000Z|RRULE:FREQ=YEARLY";
    EXPECT_EQ(from({may}), "27-05-01 28-05-01 29-05-01");
    EXPECT_EQ(from({may + ";BYMONTH=5;BYMONTHDAY=1"}), "27-05-01 28-05-01 29-05-01");
    EXPECT_EQ(from({may + ";UNTIL=20280430T220000Z"}), "27-05-01 28-05-01");
    EXPECT_EQ(from({may + "|EXDATE:20280430T220000Z"}), "27-05-01 29-05-01");
    EXPECT_EQ(from({may, "UID:a|RECURRENCE-ID:20270430T220000Z|DTSTART:20270502T220000Z|DURATION:P1D"}),
              "27-05-03 28-05-01 29-05-01");
    EXPECT_EQ(from({"DTSTART;TZID=Europe/Berlin:20260501T000000|RRULE:FREQ=YEARLY;UNTIL=20280430T220000Z"}),
              "27-05-01 28-05-01");
}

TEST_F(Holidays, RepeatsThatEndAtOnceAreNoFault) {
    for (const QByteArray rule :
         {"FREQ=YEARLY;COUNT=1", "FREQ=DAILY;COUNT=1", "FREQ=YEARLY;UNTIL=20271231"}) {
        QByteArrayList events;
        for (int day = 0; day < 40; ++day)
            events << "DTSTART;VALUE=DATE:" + QDate(2027, 2, 1).addDays(day).toString("yyyyMMdd").toLatin1() +
                          "|RRULE:" + rule;
        from(events);
        EXPECT_EQ(last.workplace.demand.holidays.size(), 40) << rule.toStdString();
        EXPECT_TRUE(last.notices.isEmpty());
    }
    EXPECT_EQ(from({"DTSTART;VALUE=DATE:20271001|RRULE:FREQ=DAILY;COUNT=3"}), "27-10-01 27-10-02 27-10-03");
    EXPECT_EQ(from({"SUMMARY:Tea|DTSTART;VALUE=DATE:20271001|RRULE:FREQ=DAILY"}), "27-10-01");
    EXPECT_THAT(last.notices, ElementsAre("Skipped the repeats of “Tea”."));
    EXPECT_THAT(
        refusalOf([&] { from(QByteArrayList(1001, "DTSTART;VALUE=DATE:20291001|RRULE:FREQ=YEARLY")); }),
        HasSubstr("repeat too often"));
}

TEST_F(Holidays, ObservancesAndWorkingDaysStayOrdinaryUnlessChosen) {
    const QByteArray day = "DTSTART;VALUE=DATE:20270509|";
    for (const char* event :
         {"SUMMARY:Mothers|DESCRIPTION:Observance", "SUMMARY:Mothers|CATEGORIES:Family,Observance",
          "SUMMARY:Muttertag|DESCRIPTION:Gedenktag\\nMehr dazu",
          "DESCRIPTION:Dzień\\nKalendarz Google: Ustawienia > Święta",
          "SUMMARY:Mothers (Not a Public Holiday)", "SUMMARY:劳动节|X-APPLE-SPECIAL-DAY:ALTERNATE-WORKDAY",
          "SUMMARY:劳动节 补班", "SUMMARY:劳动节（班）", "SUMMARY:補行上班", "SUMMARY:Special Working Day"})
        EXPECT_EQ(from({day + event}), "") << event;
    for (const char* event :
         {"SUMMARY:Victory Day (observed)|DESCRIPTION:Public holiday", "SUMMARY:Special Non-working Day",
          "DESCRIPTION:In observance of the peace", "SUMMARY:劳动节（休）|X-APPLE-SPECIAL-DAY:WORK-HOLIDAY",
          "SUMMARY:劳动节|DESCRIPTION:5月8日上班"})
        EXPECT_EQ(from({day + event}), "27-05-09") << event;

    EXPECT_EQ(
        from({day + "X-APPLE-SPECIAL-DAY:WORK-HOLIDAY", "DTSTART:20270521|SUMMARY:小满", "DTSTART:20280101"}),
        "27-05-09 28-01-01");

    const QByteArray mothers = day + "SUMMARY:Mothers|DESCRIPTION:Observance";
    inquiry.answer("holidays", "Closed");
    from({mothers});
    EXPECT_TRUE(last.workplace.demand == Demand{});
    EXPECT_THAT(last.preview.rows.at(0).join('|').toStdString(),
                HasSubstr("Mothers (only an observance)|An ordinary day"));
    from({mothers, day + "SUMMARY:Victory"});
    EXPECT_EQ(last.workplace.demand.holidays.at({2027, 5, 9}), "Victory");
    inquiry.answer("no holiday Mothers", "Closed");
    EXPECT_EQ(from({mothers}), "27-05-09");
    EXPECT_THAT(last.workplace.demand.closed, ElementsAre(QDate(2027, 5, 9)));
}

}  // namespace
}  // namespace rosterfront
