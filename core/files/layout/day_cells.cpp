#include "files/layout/day_cells.h"

#include "files/tables/number_cells.h"

namespace rosterfront {

void DayCells::learnClock(const QStringList& texts) {
    bool passesNoon = false;
    for (const QString& text : texts) {
        const std::optional<ShiftTimes> meant = text.back().isDigit() ? onlyTimesIn(text) : std::nullopt;
        const auto written = meant ? timesIn(text) : std::nullopt;
        if (!meant || !written) continue;
        if (std::max(written->first, written->second).hour() > 12) return;
        passesNoon = passesNoon || meant->end != written->second;
    }
    hasTwelveHourClock_ = passesNoon;
}

const QStringList& DayCells::codesInText(const QString& text) {
    if (const auto known = known_.constFind(text); known != known_.constEnd()) return *known;
    if (likeness_.glossary().meaning(text) || text.size() > 60) return known_[text] = {text};
    QStringList codes{withoutZeroDecimal(text)};
    const auto spelled = [](const ShiftTimes& times) { return timesText(times.start, times.end); };
    if (const std::optional<ShiftTimes> times = onlyTimesIn(text)) {
        const bool isAfternoon = hasTwelveHourClock_ && !text.startsWith(u'0') && text.back().isDigit() &&
                                 times->start.hour() < 6 && times->start < times->end &&
                                 times->end.hour() <= 12;
        const int later = isAfternoon ? 12 * 3600 : 0;
        codes = {timesText(times->start.addSecs(later), times->end.addSecs(later))};
    }
    // Only a space may stand between a start and an end, and a day off then has its mark for both.
    if (const QStringList ends = text.split(u' ');
        ends.size() == 2 && ends[0] == ends[1] && ends[0].size() == 1)
        codes = {ends[0]};
    else if (const auto times = ends.size() == 2 && timeIn(ends[0]) && timeIn(ends[1])
                                    ? onlyTimesIn(ends.join(u'-'))
                                    : std::nullopt)
        codes = {spelled(*times)};
    for (qsizetype at = 3; at + 3 < text.size(); ++at) {
        if (!QStringView(u" /+,;&").contains(text[at])) continue;
        const std::optional<ShiftTimes> one = onlyTimesIn(text.left(at).trimmed());
        const std::optional<ShiftTimes> other = one ? onlyTimesIn(text.mid(at + 1).trimmed()) : std::nullopt;
        if (one && other) codes = {spelled(*one), spelled(*other)};
    }
    return known_[text] = codes;
}

std::optional<QTime> DayCells::clockIn(const QString& text, bool takesPlainHours) const {
    if (!text.front().isDigit() || text.size() > 11 || likeness_.glossary().isShift(text) || timesIn(text))
        return {};
    const bool isHalf = text.endsWith(u".5") || text.endsWith(u",5");
    if (takesPlainHours && isHalf) return timeIn(text.chopped(2) + u":30"_qs);
    const bool isPlain =
        text.size() <= 2 || ((text.contains(u'.') || text.contains(u',')) && !text.back().isLetter());
    return isPlain && !takesPlainHours ? std::nullopt : timeOfDayIn(text);
}

std::vector<DayCells::Code> DayCells::chooseAmong(std::vector<Code> times, std::vector<Code> words) {
    const auto isPlain = [this](const Code& code) {
        return likeness_.toCode(code.text) >= Likeness::plainCode;
    };
    if (const auto away =
            std::ranges::find_if(words, [this](const Code& code) { return likeness_.isAbsence(code.text); });
        away != words.end() && !times.empty()) {
        for (const Code& code : times) draft_.mark(code.place, CellRole::Note);
        times.clear();
    }
    // Beside times or a plain code, other words say where or what, and are no second duty.
    if (!times.empty() || std::ranges::any_of(words, isPlain)) std::erase_if(words, std::not_fn(isPlain));
    if (!times.empty()) std::erase_if(words, [this](const Code& code) { return likeness_.isOff(code.text); });
    if (times.size() == 1 && words.size() == 1 && likeness_.glossary().isShift(words.front().text))
        times.clear();
    if (!times.empty()) return times;
    for (const Code& code : words) draft_.mark(code.place, CellRole::Duty);
    const auto areSame = [](const Code& one, const Code& other) { return one.text == other.text; };
    words.erase(std::unique(words.begin(), words.end(), areSame), words.end());
    return words;
}

std::vector<DayCells::Code> DayCells::codesIn(std::span<const CellPlace> cells, Room room) {
    const bool isWide = room != Room::OneCell;
    std::vector<Code> times;
    std::vector<Code> words;
    // Hours follow a start and an end, and must not be paired with the next figure.
    bool takesPlainHours = room == Room::StartAndEnd;
    for (std::size_t at = 0; at < cells.size(); ++at) {
        const QString text = cells[at].text();
        const std::optional<QTime> start = isWide ? clockIn(text, takesPlainHours) : std::nullopt;
        const std::optional<QTime> end =
            start && at + 1 < cells.size() ? clockIn(cells[at + 1].text(), takesPlainHours) : std::nullopt;
        if (start && end && start != end) {
            const ShiftTimes both = asMeant({*start, *end}, text);
            times.push_back({timesText(both.start, both.end), cells[at]});
            for (const CellPlace& cell : cells.subspan(at++, 2)) draft_.mark(cell, CellRole::Duty);
            takesPlainHours = false;
        } else if (start && takesLoneStarts_ && times.empty() && text.contains(u':')) {
            times.push_back({text, cells[at]});
            draft_.mark(cells[at], CellRole::Duty);
        } else if (isWide && likeness_.isFigure(text) &&
                   !(room == Room::CodeAndRemarks && at == 0 && text.size() <= 2)) {
            if (times.empty() && cells.size() == 1 && start && start != QTime(0, 0))
                draft_.mark(cells[at], CellRole::Missed);
        } else {
            const QStringList& codes = codesInText(text);
            const bool areTimes = codes.size() > 1 || (isWide && onlyTimesIn(codes.front()));
            for (const QString& code : codes) (areTimes ? times : words).push_back({code, cells[at]});
            if (areTimes) draft_.mark(cells[at], CellRole::Duty);
        }
    }
    return chooseAmong(std::move(times), std::move(words));
}

}  // namespace rosterfront
