#include "files/layout/bare_days.h"

#include <QLocale>

namespace rosterfront {
namespace {

/// `step` is 1 for the cells after the one at `anchor`, and -1 for those before it.
void completeFrom(DayRun& cells, qsizetype anchor, int step) {
    constexpr int longestPause = 4;
    constexpr std::size_t fewest = 5;
    const DateSpelling& spelling = cells[anchor].spelling;
    if (!spelling.isSure || !spelling.hasMonth() || spelling.readings[0] != spelling.readings[1]) return;
    const auto [year, month, day] = spelling.readings[0];
    std::vector<QDate> dates;
    QDate date(year != 0 ? year : 2000, month, day);
    for (qsizetype at = anchor + step; at >= 0 && at < std::ssize(cells) && !cells[at].spelling.hasMonth();
         at += step) {
        const int number = cells[at].spelling.readings[0].day;
        int pause = 0;
        while (pause <= longestPause && date.addDays(qint64{step} * pause).day() != number) ++pause;
        // A title may stand before the first day, and be its date.
        if (pause == 0 && cells[at].text != cells[at - step].text) break;
        if (pause > longestPause || std::abs(cells[at].position - cells[at - step].position) > 3) break;
        dates.push_back(date = date.addDays(qint64{step} * pause));
    }
    if (std::set(dates.begin(), dates.end()).size() < fewest) return;
    for (const QDate whole : dates) {
        AxisDay& cell = cells[anchor += step];
        const unsigned weekdays = cell.spelling.weekdays;
        cell.text = QLocale::c().toString(whole, year != 0 ? u"yyyy-MM-dd" : u"d MMMM");
        cell.spelling = dateSpellingOf(cell.text).value_or(DateSpelling{});
        cell.spelling.weekdays = weekdays;
    }
}

}  // namespace

void completeBareDays(DayRun& cells) {
    for (const int step : {1, -1})
        for (qsizetype at = 0; at < std::ssize(cells); ++at) completeFrom(cells, at, step);
}

}  // namespace rosterfront
