#include "ui/setup/pages/wishes_dialog.h"

#include "workplace/queries.h"
#include "workplace/work_rule.h"

namespace rosterfront::setup {
namespace {

using StandingWish = std::optional<DayWish>;

SheetRow wishRow(const std::vector<Person*>& people, QDate from, std::optional<ShiftId> shift,
                 const QString& title) {
    enum Choice { None, Avoids, Prefers };
    const auto change = [=](const auto& edit) {
        for (Person* person : people) {
            Term<StandingWish> term = standingWishTerm(*person, from, shift);
            edit(term.value);
            term.set(term.value);
        }
    };
    const auto setChoice = [=](int choice) {
        change([=](StandingWish& wish) {
            const int weight = wish.value_or(DayWish{}).weight;
            wish = choice == None ? StandingWish() : DayWish{choice == Prefers, shift, weight};
        });
    };
    const auto setWeight = [=](int weight) {
        change([=](StandingWish& wish) {
            if (wish) wish->weight = weight;
        });
    };
    const Term<StandingWish> first = standingWishTerm(*people.front(), from, shift);
    const int choice = !first.value ? None : first.value->wanted ? Prefers : Avoids;
    SheetRow row{
        title,
        {choiceCell({choice, first.changesHere, setChoice},
                    {WishesDialog::tr("No wish"), WishesDialog::tr("Avoids"), WishesDialog::tr("Prefers")}),
         first.value ? wholeCell({first.value->weight, false, setWeight}, 1, mostRuleWeight) : SheetCell{}}};
    const auto differs = [&](Person* person) {
        return standingWishTerm(*person, from, shift).value != first.value;
    };
    if (std::ranges::any_of(people, differs))
        for (SheetCell& cell : row.cells) markVarying(cell);
    return row;
}

Sheet wishesSheet(Workplace& workplace, const std::vector<PersonId>& ids, QDate from) {
    std::vector<Person*> people;
    people.reserve(ids.size());
    for (PersonId id : ids) people.push_back(findById(workplace.people, id));
    Sheet sheet{.columns = {{WishesDialog::tr("Wish"), 16}, {WishesDialog::tr("Weight")}},
                .showsRowTitles = true};
    for (const ShiftType& shift : workplace.shifts)
        sheet.rows.push_back(wishRow(people, from, shift.id, shift.title()));
    sheet.rows.push_back(wishRow(people, from, {}, WishesDialog::tr("Any work")));
    return sheet;
}

}  // namespace

Term<StandingWish> standingWishTerm(Person& person, QDate from, std::optional<ShiftId> shift) {
    return termOf(
        person.standingWishes, fromUnlessNew(person.standingWishes, from, person.employed.first),
        [shift](const std::vector<DayWish>& wishes) {
            const auto found = std::ranges::find(wishes, shift, &DayWish::shift);
            return found == wishes.end() ? StandingWish() : *found;
        },
        [shift](std::vector<DayWish>& wishes, const StandingWish& wish) {
            const auto found = std::ranges::find(wishes, shift, &DayWish::shift);
            if (found != wishes.end() && wish)
                *found = *wish;
            else if (wish)
                wishes.push_back(*wish);
            else
                std::erase_if(wishes, [shift](const DayWish& other) { return other.shift == shift; });
        });
}

WishesDialog::WishesDialog(Draft& draft, const std::vector<PersonId>& people, QDate from, QWidget* parent)
    : SheetDialog(
          draft, parent, u"wishes"_qs,
          people.size() == 1 ? tr("Wishes of %1").arg(findById(draft.workplace().people, people[0])->name)
                             : tr("Wishes of %n people", nullptr, static_cast<int>(people.size())),
          tr("These wishes hold on every day; a higher weight counts for more. A wish may be refused. "
             "For “never”, use Availability."),
          [&draft, people, from] { return wishesSheet(draft.workplace(), people, from); }) {}

}  // namespace rosterfront::setup
