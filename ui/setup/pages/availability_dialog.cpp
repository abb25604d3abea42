#include "ui/setup/pages/availability_dialog.h"

#include "ui/common/controls.h"
#include "ui/setup/pages/availability_cells.h"
#include "ui/setup/pages/wishes_dialog.h"
#include "workplace/availability.h"
#include "workplace/queries.h"

namespace rosterfront::setup {
namespace {

struct AvailabilitySheets {
    Draft& draft;
    std::vector<PersonId> people;
    QDate from;

    Person& personWith(PersonId id) const { return *findById(draft.workplace().people, id); }
    const Availability& shown() const { return termsFrom(personWith(people.front()).availability, from); }

    Sheet shifts() const {
        enum Choice { Works, RatherNot, Never };
        Sheet sheet{.columns = {{AvailabilityDialog::tr("Works this shift"), 24}}, .showsRowTitles = true};
        for (const ShiftType& shift : draft.workplace().shifts) {
            if (!shift.covers) continue;
            const auto set = [*this, id = shift.id](int choice) {
                for (PersonId person : people) {
                    setWorks(personWith(person), id, choice != Never);
                    const auto wish = standingWishTerm(personWith(person), from, id);
                    const bool avoids = wish.value && !wish.value->wanted;
                    if (avoids != (choice == RatherNot))
                        wish.set(avoids ? std::nullopt : std::optional(DayWish{false, id}));
                }
            };
            const std::optional<DayWish> wish =
                standingWishTerm(personWith(people.front()), from, shift.id).value;
            const int choice = !worksShift(shown(), shift) ? Never
                               : wish && !wish->wanted     ? RatherNot
                                                           : Works;
            sheet.rows.push_back({shift.title(),
                                  {choiceCell({choice, false, set}, {AvailabilityDialog::tr("Yes"),
                                                                     AvailabilityDialog::tr("Rather not"),
                                                                     AvailabilityDialog::tr("Never")})}});
        }
        return sheet;
    }

    void setWorks(Person& person, ShiftId shift, bool works) const {
        std::set<ShiftId> all;
        for (const ShiftType& each : draft.workplace().shifts)
            if (each.covers) all.insert(each.id);
        const auto term = availabilityTerm(person, from, &Availability::shifts);
        std::set<ShiftId> own = term.value.value_or(all);
        own.erase(shift);
        if (works) own.insert(shift);
        term.set(own == all ? std::nullopt : std::optional(own));
    }

    void changeTimesOff(const std::function<void(std::vector<TimeOff>&)>& edit) const {
        std::vector<TimeOff> all = shown().timesOff;
        edit(all);
        for (PersonId person : people)
            availabilityTerm(personWith(person), from, &Availability::timesOff).set(all);
    }

    template <class Part, class Write>
    Term<Part> termAt(std::size_t row, Part value, Write write) const {
        return {value, false, [*this, row, write](const Part& part) {
                    changeTimesOff([&](std::vector<TimeOff>& all) { write(all[row], part); });
                }};
    }

    SheetCell timeCell(std::size_t row, QTime TimeOff::*part) const {
        const auto write = [part](TimeOff& off, QTime time) {
            // The other end is midnight until it is typed too.
            if (time.isNull() || off.start.isNull())
                off.start = off.end = time.isNull() ? QTime() : QTime(0, 0);
            off.*part = time;
        };
        SheetCell cell =
            cellOf(termAt(row, shown().timesOff[row].*part, write), CellText::time,
                   [](const QString& text) { return text.isEmpty() ? QTime() : CellText::readTime(text); });
        if (cell.text.isEmpty() && part == &TimeOff::start) cell.shown = AvailabilityDialog::tr("all day");
        return cell;
    }

    SheetRow timeOffRow(std::size_t row) const {
        const TimeOff& off = shown().timesOff[row];
        SheetRow cells{AvailabilityCells::describe(off)};
        for (int column = 0; column < 7; ++column) {
            const auto day = static_cast<Qt::DayOfWeek>(column + 1);
            cells.cells.push_back(
                checkCell(termAt(row, off.weekdays.contains(day), [day](TimeOff& edited, bool on) {
                    edited.weekdays.erase(day);
                    if (on) edited.weekdays.insert(day);
                })));
        }
        SheetCell weeks = wholeCell(termAt(row, off.everyWeeks,
                                           [start = draft.periodStart()](TimeOff& edited, int count) {
                                               edited.everyWeeks = count;
                                               if (count == 1 || edited.from.isNull())
                                                   edited.from = count == 1 ? QDate() : start;
                                           }),
                                    1, Cycle::mostWeeks);
        SheetCell first =
            cellOf(termAt(row, off.from, [](TimeOff& edited, QDate date) { edited.from = date; }),
                   CellText::date, CellText::readDate);
        cells.cells.insert(
            cells.cells.end(),
            {timeCell(row, &TimeOff::start), timeCell(row, &TimeOff::end), weeks,
             off.everyWeeks > 1 ? first : SheetCell{},
             choiceCell(termAt(row, off.firm ? 0 : 1,
                               [](TimeOff& edited, int choice) { edited.firm = choice == 0; }),
                        {AvailabilityDialog::tr("Never"), AvailabilityDialog::tr("Rather not")})});
        return cells;
    }

    Sheet timesOff() const {
        Sheet sheet{
            .addRow = [*this] { changeTimesOff([](std::vector<TimeOff>& all) { all.emplace_back(); }); }};
        for (int day = Qt::Monday; day <= Qt::Sunday; ++day)
            sheet.columns.push_back({CellText::weekdays({static_cast<Qt::DayOfWeek>(day)})});
        sheet.columns.insert(
            sheet.columns.end(),
            {{AvailabilityDialog::tr("From"), 9},
             {AvailabilityDialog::tr("Until"), 8},
             {AvailabilityDialog::tr("Every … weeks"), 0, AvailabilityDialog::tr("2 is every other week.")},
             {AvailabilityDialog::tr("Counted from"), 13,
              AvailabilityDialog::tr("The seven days from this date have the time off.")},
             {AvailabilityDialog::tr("Works then"), 12}});
        for (std::size_t row = 0; row < shown().timesOff.size(); ++row) sheet.rows.push_back(timeOffRow(row));
        return sheet;
    }
};

}  // namespace

AvailabilityDialog::AvailabilityDialog(Draft& draft, const std::vector<PersonId>& people, QDate from,
                                       QWidget* parent)
    : SheetDialog(
          draft, parent, u"timesOff"_qs,
          people.size() == 1
              ? tr("Availability of %1").arg(findById(draft.workplace().people, people[0])->name)
              : tr("Availability of %n people", nullptr, static_cast<int>(people.size())),
          tr("Times off that hold in every period. No shift reaches into one, so a free Wednesday also keeps "
             "Tuesday night free. For “not before 10:00”, tick every day and type 0:00 and 10:00."),
          [sheets = AvailabilitySheets{draft, people, from}] { return sheets.timesOff(); }) {
    const AvailabilitySheets sheets{draft, people, from};
    resizeWithinScreen(*this, QSize(900, 520));
    addSheetAbove(u"ownShifts"_qs, tr("Shifts"), [sheets] { return sheets.shifts(); });
    view()->setEmptyText(
        tr("Available at all times.\nPress “Add a time off” for a weekday, or some hours of the day."));
    addButton(view()->addButton(tr("&Add a time off"), u"addTimeOff"_qs));
    addButton(view()->rowsButton(tr("&Remove"), u"removeTimesOff"_qs, [sheets](const std::vector<int>& rows) {
        sheets.changeTimesOff([&](std::vector<TimeOff>& all) {
            for (int row : lastFirst(rows)) all.erase(all.begin() + row);
        });
        sheets.draft.commit();
    }));
}

}  // namespace rosterfront::setup
