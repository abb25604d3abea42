#include "ui/setup/pages/rule_sheets.h"

#include "workplace/queries.h"
#include "workplace/rule_catalog.h"
#include "workplace/validate.h"

namespace rosterfront::setup {

namespace {

using namespace std::chrono_literals;

/// "N→E, N→L", or "N: 4".
QString detailsInBrief(const Workplace& workplace, const RuleSetting& setting) {
    const auto code = [&](ShiftId shift) { return findById(workplace.shifts, shift)->code; };
    QStringList parts;
    for (const auto& [first, next] : setting.barred)
        parts << RuleSheets::tr("%1→%2", "a shift, and the next day's").arg(code(first), code(next));
    for (const auto& [shift, most] : setting.caps)
        parts << RuleSheets::tr("%1: %2", "shift: cap").arg(code(shift), CellText::number(most));
    return parts.join(u", ");
}

}  // namespace

RuleSheets::RuleSheets(Workplace& workplace, const std::vector<PersonId>& people, QDate from)
    : workplace_(&workplace), people_(std::make_shared<std::vector<Person*>>()), from_(from) {
    for (PersonId person : people) people_->push_back(findById(workplace.people, person));
}

std::vector<Term<RuleSheets::Entry>> RuleSheets::terms(RuleKind kind) const {
    const auto read = [kind](const RuleBook& book) { return book.contains(kind) ? book.at(kind) : Entry(); };
    const auto write = [kind](RuleBook& book, const Entry& entry) {
        book.erase(kind);
        if (entry) book.emplace(kind, *entry);
    };
    std::vector<Term<Entry>> terms;
    if (people_->empty()) terms.push_back(termOf(workplace_->rules, from_, read, write));
    for (Person* person : *people_)
        terms.push_back(termOf(person->exceptions,
                               fromUnlessNew(person->exceptions, from_, person->employed.first), read,
                               write));
    return terms;
}

RuleSetting RuleSheets::effective(RuleKind kind, const Entry& entry) const {
    if (entry) return *entry;
    if (const RuleBook& common = termsFrom(workplace_->rules, from_); common.contains(kind))
        return common.at(kind);
    RuleSetting usual = ruleInfo(kind).usual;
    usual.mode = RuleMode::Off;
    return usual;
}

void RuleSheets::change(RuleKind kind, const std::function<void(RuleSetting&)>& edit) const {
    const RuleInfo info = ruleInfo(kind);
    for (const Term<Entry>& term : terms(kind)) {
        RuleSetting setting = effective(kind, term.value);
        edit(setting);
        // A rule that was off need not have had a value.
        if (setting.value < info.least) setting.value = info.usual.value;
        const bool asLeftOut = people_->empty() && setting.mode == RuleMode::Off &&
                               setting == RuleSetting{RuleMode::Off, info.usual.weight, info.usual.value};
        term.set(asLeftOut ? Entry() : setting);
    }
}

void RuleSheets::changeValue(RuleKind kind, const std::function<void(RuleSetting&)>& edit) const {
    change(kind, [&](RuleSetting& setting) {
        const RuleSetting before = setting;
        edit(setting);
        if (setting.mode == RuleMode::Off && setting != before) setting.mode = ruleInfo(kind).usual.mode;
    });
}

void RuleSheets::replaceAll(const RuleBook& rules) const {
    for (RuleKind kind : allRuleKinds())
        for (const Term<Entry>& term : terms(kind)) term.set(rules.contains(kind) ? rules.at(kind) : Entry());
}

SheetCell RuleSheets::modeCell(RuleKind kind, const Entry& entry) const {
    // In the order of RuleMode, after the choice that only a person has.
    QStringList choices{tr("Off"), tr("Soft"), tr("Hard")};
    const int mode = static_cast<int>(effective(kind, entry).mode);
    const QString common = tr("As everyone: %1").arg(choices[mode]);
    const int offset = people_->empty() ? 0 : 1;
    if (offset > 0) choices.prepend(tr("As everyone"));
    const auto set = [*this, kind, offset](int choice) {
        if (choice >= offset)
            change(kind,
                   [=](RuleSetting& setting) { setting.mode = static_cast<RuleMode>(choice - offset); });
        else
            for (const Term<Entry>& term : terms(kind)) term.set({});
    };
    SheetCell cell = choiceCell({entry ? mode + offset : 0, false, set}, choices);
    if (offset > 0 && !entry) cell.shown = common;
    return cell;
}

SheetCell RuleSheets::valueCell(RuleKind kind, const RuleSetting& setting) const {
    const RuleInfo info = ruleInfo(kind);
    const auto set = [*this, kind](int value) {
        changeValue(kind, [=](RuleSetting& edited) { edited.value = value; });
    };
    if (hasDetails(kind)) {
        const QString details = detailsInBrief(*workplace_, setting);
        return {.text = details.isEmpty() ? tr("none") : details, .tip = details};
    }
    if (kind == RuleKind::LeastHours || kind == RuleKind::MostHours) return {tr("by contract")};
    if (info.unit == RuleUnit::None) return {};
    if (info.unit == RuleUnit::Hours)
        return cellOf(
            Term<int>{setting.value, false, set},
            [](int minutes) { return CellText::duration(Minutes{minutes}); },
            [least = Minutes{info.least}, most = Minutes{info.most}](const QString& text) {
                return static_cast<int>(CellText::readDuration(text, 1h, least, most).count());
            });
    SheetCell cell = wholeCell({setting.value, false, set}, info.least, info.most);
    cell.shown = valueInWords(info.unit, setting.value);
    return cell;
}

Sheet RuleSheets::rules(const std::function<void()>& openDetails) const {
    Sheet sheet{.columns = {{tr("Applies"), 19},
                            {tr("Value"), 20},
                            {tr("Weight"), 0, tr("What each breach of a soft rule adds to the penalty.")}},
                .showsRowTitles = true};
    for (RuleKind kind : allRuleKinds()) {
        const std::vector<Term<Entry>> all = terms(kind);
        const Term<Entry>& first = all.front();
        const RuleSetting setting = effective(kind, first.value);
        const auto setWeight = [*this, kind](int weight) {
            change(kind, [=](RuleSetting& edited) { edited.weight = weight; });
        };
        SheetRow row{ruleInfo(kind).title, {modeCell(kind, first.value), valueCell(kind, setting), {}}};
        if (hasDetails(kind)) row.cells[Value].open = openDetails;
        if (setting.mode == RuleMode::Soft)
            row.cells[Weight] = wholeCell({setting.weight, false, setWeight}, 1, mostRuleWeight);

        const bool ofPerson = !people_->empty();
        const bool varies =
            std::ranges::any_of(all, [&](const auto& term) { return term.value != first.value; });
        for (SheetCell& cell : row.cells) {
            if (varies)
                markVarying(cell);
            else if (ofPerson ? first.value.has_value() : first.changesHere)
                cell.look = SheetCell::Look::Bold;
            else if (ofPerson || setting.mode == RuleMode::Off)
                cell.look = SheetCell::Look::Faint;
        }
        sheet.rows.push_back(std::move(row));
    }
    return sheet;
}

Sheet RuleSheets::details(RuleKind kind) const {
    const RuleSetting setting = effective(kind, terms(kind).front().value);
    if (kind == RuleKind::BarredSuccessions) return barredSheet(setting);
    return kind == RuleKind::ShiftCaps ? capsSheet(setting) : Sheet{};
}

Sheet RuleSheets::barredSheet(const RuleSetting& setting) const {
    Sheet sheet{.showsRowTitles = true, .uniform = true};
    for (const ShiftType& first : workplace_->shifts) {
        sheet.columns.push_back({tr("no %1").arg(first.code), 0, first.name});
        SheetRow row{tr("After %1").arg(first.name)};
        for (const ShiftType& next : workplace_->shifts) {
            const std::pair pair{first.id, next.id};
            row.cells.push_back(checkCell({setting.barred.contains(pair), false, [*this, pair](bool barred) {
                                               changeValue(RuleKind::BarredSuccessions,
                                                           [=](RuleSetting& edited) {
                                                               edited.barred.erase(pair);
                                                               if (barred) edited.barred.insert(pair);
                                                           });
                                           }}));
        }
        sheet.rows.push_back(std::move(row));
    }
    return sheet;
}

Sheet RuleSheets::capsSheet(const RuleSetting& setting) const {
    Sheet sheet{.columns = {{tr("Most in a period")}}, .showsRowTitles = true};
    for (const ShiftType& shift : workplace_->shifts) {
        SheetCell cell{.write = [*this, id = shift.id](const QString& text) {
            changeValue(RuleKind::ShiftCaps, [&](RuleSetting& edited) {
                edited.caps.erase(id);
                if (!text.isEmpty()) edited.caps[id] = CellText::readWhole(text, 0, mostDaysInPeriod);
            });
        }};
        if (setting.caps.contains(shift.id)) {
            cell.text = CellText::number(setting.caps.at(shift.id));
        } else {
            cell.shown = tr("no cap");
            cell.look = SheetCell::Look::Faint;
        }
        sheet.rows.push_back({shift.name, {cell}});
    }
    return sheet;
}

}  // namespace rosterfront::setup
