#include "ui/setup/pages/person_cells.h"

#include <QRegularExpression>
#include <cmath>

#include "workplace/availability.h"
#include "workplace/choosing.h"
#include "workplace/contracts.h"
#include "workplace/ledger.h"
#include "workplace/localise.h"
#include "workplace/queries.h"
#include "workplace/rule_edits.h"
#include "workplace/rule_sentence.h"

namespace rosterfront::setup {
namespace {

using namespace std::chrono_literals;

struct TypedHours {
    Minutes hours;
    Contract::Per per;
};

TypedHours readHours(const QString& text, const Contract& contract) {
    const auto suffix = [](const QString& brief, const QString& spelt) {
        return QRegularExpression(
            u"\\s*(?:/\\s*%1\\p{L}*|%2)$"_qs.arg(brief, QRegularExpression::escape(spelt)),
            QRegularExpression::CaseInsensitiveOption);
    };
    const QRegularExpression perWeek = suffix(u"w"_qs, PersonCells::tr("a week"));
    const QRegularExpression perMonth = suffix(u"m"_qs, PersonCells::tr("a month"));
    const Minutes hours =
        CellText::readDuration(QString(text).remove(perWeek).remove(perMonth), 1h, 0h, 366 * 24h);
    Contract::Per per = contract.per;
    // Nobody has a contract for a week of more than this.
    const bool isNew = !contract.target && !contract.least && !contract.most;
    if (isNew) per = hours <= 60h ? Contract::Per::Week : Contract::Per::Month;
    if (text.contains(perWeek)) per = Contract::Per::Week;
    if (text.contains(perMonth)) per = Contract::Per::Month;
    if (per == Contract::Per::Week && hours > 7 * 24h)
        throw Unreadable{PersonCells::tr("A week has only 168 hours. For a month, type “%1/m”.")
                             .arg(CellText::number(inMinutes(hours) / 60))};
    return {hours, per};
}

template <class Part>
Term<Part> contractTerm(Person& person, QDate from, Part Contract::*part) {
    return termOf(person.contract, fromUnlessNew(person.contract, from, person.employed.first), part);
}

SheetCell balanceCell(const Term<Minutes>& term) {
    return cellOf(
        term, [](Minutes hours) { return hours == 0min ? QString() : CellText::signedDuration(hours); },
        CellText::readSignedHours);
}

SheetCell summaryCell(const QString& text, const QStringList& lines) {
    if (lines.isEmpty()) return {.text = PersonCells::tr("none"), .look = SheetCell::Look::Faint};
    return {.text = text, .tip = lines.join(u'\n')};
}

}  // namespace

SheetCell PersonCells::hours(Person& person, QDate from, std::optional<Minutes> Contract::*part) {
    const auto term = contractTerm(person, from, part);
    const Contract::Per per = termsFrom(person.contract, from).per;
    const auto write = [&person, from, part](const QString& text) {
        if (text.isEmpty()) return contractTerm(person, from, part).set({});
        Contract contract = termsFrom(person.contract, from);
        const TypedHours typed = readHours(text, contract);
        restate(contract, typed.per);
        contract.*part = typed.hours;
        contractTerm(person, from, &Contract::per).set(contract.per);
        for (const auto each : {&Contract::target, &Contract::least, &Contract::most})
            contractTerm(person, from, each).set(contract.*each);
    };
    SheetCell cell{.write = write, .look = term.changesHere ? SheetCell::Look::Bold : SheetCell::Look::Plain};
    if (!term.value) return cell;
    cell.text =
        CellText::duration(*term.value) + std::array{u"/w"_qs, u"/m"_qs, QString()}[static_cast<int>(per)];
    cell.tip = contractHours(*term.value, per);
    cell.shown = part == &Contract::target ? cell.tip : localHours(*term.value);
    return cell;
}

SheetCell PersonCells::usualDays(const Workplace& workplace, Person& person, QDate from, QDate inView) {
    SheetCell cell =
        cellOf(contractTerm(person, from, &Contract::usualDays), CellText::weekdays, CellText::readWeekdays);
    const Weekdays days = cell.text.isEmpty() ? usualDaysOf(workplace, person, from.isNull() ? inView : from)
                                              : termsFrom(person.contract, from).usualDays;
    const bool isRun = days.size() > 2 && *days.rbegin() - *days.begin() + 1 == std::ssize(days);
    cell.shown = isRun ? CellText::weekdays({*days.begin()}) + u'–' + CellText::weekdays({*days.rbegin()})
                       : CellText::weekdays(days);
    if (cell.text.isEmpty()) cell.look = SheetCell::Look::Faint;
    return cell;
}

SheetCell PersonCells::leave(const Workplace& workplace, Person& person, QDate from, QDate inView) {
    const auto show = [](const std::optional<Allowance>& leave) {
        if (!leave) return QString();
        return leave->inHours ? CellText::duration(Minutes{std::lround(leave->amount * 60)})
                              : CellText::number(leave->amount);
    };
    const auto read = [](const QString& text) -> std::optional<Allowance> {
        static const QRegularExpression word(uR"(\s*\p{L}+$)"_qs);
        if (text.isEmpty()) return {};
        if (text.contains(u'h', Qt::CaseInsensitive) || text.contains(u':') ||
            text.contains(CellText::tr("h", "hours")))
            return Allowance{inMinutes(CellText::readDuration(text, 1h, 0h, 366 * 24h)) / 60, true};
        return Allowance{CellText::readNumber(QString(text).remove(word), 0, 366)};
    };
    // A first allowance is that of the whole year, whenever it is typed.
    const bool isFirst = !person.contract.initial.leave &&
                         std::ranges::none_of(person.contract.changes, [](const auto& change) {
                             return change.second.leave.has_value();
                         });
    const auto term = contractTerm(person, isFirst ? QDate() : from, &Contract::leave);
    SheetCell cell = cellOf(term, show, read);
    if (!term.value) return cell;
    const LeaveCount count = Ledger(workplace, person).leaveAround(from.isNull() ? inView : from);
    cell.shown = tr("%1, %2 left")
                     .arg(leaveText(term.value->amount, term.value->inHours),
                          localNumber(std::round(count.left() * 10) / 10));
    cell.tip = tr("Taken or booked in this leave year: %1").arg(leaveText(count.taken, term.value->inHours));
    return cell;
}

SheetCell PersonCells::overtime(Person& person) {
    const QStringList words{tr("one shift"), QString(), tr("any")};
    const auto show = [&](const std::optional<Overtime>& overtime) {
        if (!overtime) return QString();
        return overtime->upTo == Overtime::UpTo::Hours ? CellText::duration(overtime->hours)
                                                       : words[static_cast<int>(overtime->upTo)];
    };
    const auto read = [words](const QString& text) -> std::optional<Overtime> {
        if (text.isEmpty()) return {};
        if (const auto word = words.indexOf(QRegularExpression(QRegularExpression::escape(text),
                                                               QRegularExpression::CaseInsensitiveOption));
            word >= 0)
            return Overtime{static_cast<Overtime::UpTo>(word)};
        return Overtime{Overtime::UpTo::Hours, CellText::readDuration(text, 1h, 0h, 366 * 24h)};
    };
    SheetCell cell = cellOf(termOf(person.overtime), show, read);
    if (person.overtime) return cell;
    cell.shown = tr("as everyone");
    cell.look = SheetCell::Look::Faint;
    return cell;
}

SheetCell PersonCells::openingBalance(Person& person) {
    return balanceCell(termOf(person.openingBalance));
}

SheetCell PersonCells::paidOut(Person& person, const Period& period) {
    const DateRange dates{period.first, period.last()};
    Minutes sum{0};
    for (const auto& [date, paid] : entriesWithin(person.payouts, dates)) sum += paid;
    return balanceCell({sum, false, [&person, dates](Minutes paid) {
                            std::erase_if(person.payouts,
                                          [&](const auto& payout) { return dates.contains(payout.first); });
                            if (paid != 0min) person.payouts[dates.last] = paid;
                        }});
}

SheetCell PersonCells::day(QDate& date) {
    return cellOf(termOf(date), CellText::date,
                  [](const QString& text) { return text.isEmpty() ? QDate() : CellText::readDate(text); });
}

SheetCell PersonCells::performance(Person& person) {
    return cellOf(termOf(person.performance), CellText::number, [](const QString& text) {
        return text.isEmpty() ? 1 : CellText::readNumber(text, 0, mostPerformance);
    });
}

SheetCell PersonCells::wishes(const Workplace& workplace, const Person& person, QDate from) {
    QStringList lines;
    for (const DayWish& wish : termsFrom(person.standingWishes, from)) {
        const ShiftType* shift = wish.shift ? findById(workplace.shifts, *wish.shift) : nullptr;
        lines << (wish.wanted ? tr("prefers %1") : tr("avoids %1")).arg(shift ? shift->title() : tr("work"));
    }
    return summaryCell(lines.join(u", "), lines);
}

SheetCell PersonCells::ownRules(const Workplace& workplace, const Person& person) {
    QStringList lines;
    for (WorkRule rule : workplace.rules) {
        rule.number = rule.numberFor(person.id);
        if (names(rule, person.id) && chooses(rule.people, person)) lines << titleOf(workplace, rule);
    }
    return summaryCell(QString::number(lines.size()), lines);
}

}  // namespace rosterfront::setup
