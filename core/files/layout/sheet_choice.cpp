#include "files/layout/sheet_choice.h"

namespace rosterfront {
namespace {

using TableEntries = std::vector<const RosterSheet::Entry*>;

/// The tables that are taken so far.
class TakenTables {
public:
    void add(const TableEntries& entries) {
        for (const RosterSheet::Entry* entry : entries) {
            people_.insert(entry->person);
            codes_.insert(entry->code);
            days_.insert({entry->person, entry->date});
            dates_ = dates_.first.isNull()
                         ? DateRange{entry->date, entry->date}
                         : DateRange{std::min(dates_.first, entry->date), std::max(dates_.last, entry->date)};
        }
    }

    /// Why the entries do not belong with them. Empty if they do.
    QString objectionTo(const TableEntries& entries, const std::vector<bool>& areAbsences) const {
        const auto share = [&](auto test) {
            return static_cast<double>(std::ranges::count_if(entries, test)) /
                   static_cast<double>(entries.size());
        };
        using Entry = RosterSheet::Entry;
        if (share([&](const Entry* one) { return codes_.contains(one->code) || areAbsences[one->code]; }) >=
            0.5)
            return {};
        if (share([this](const Entry* one) { return days_.contains({one->person, one->date}); }) >= 0.7)
            return FileText::tr("The sheet %1 repeats days of another one");
        const DateRange near{dates_.first.addDays(-62), dates_.last.addDays(62)};
        if (share([this](const Entry* one) { return people_.contains(one->person); }) < 0.2 &&
            share([&](const Entry* one) { return near.contains(one->date); }) < 0.5)
            return FileText::tr("The sheet %1 has other people, codes and dates");
        return {};
    }

private:
    QSet<int> people_;
    QSet<int> codes_;
    /// People and dates.
    QSet<std::pair<int, QDate>> days_;
    DateRange dates_;
};

}  // namespace

std::vector<Stranger> strangersIn(const RosterSheet& sheet, const Table& main, const Likeness& likeness) {
    std::vector<bool> areOff;
    std::vector<bool> areAbsences;
    for (const QString& code : sheet.codes.texts()) {
        areOff.push_back(likeness.isOff(code));
        areAbsences.push_back(likeness.isAbsence(code));
    }
    std::map<const Table*, TableEntries> byTable;
    for (const RosterSheet::Entry& entry : sheet.entries)
        if (!areOff[entry.code]) byTable[entry.place.table].push_back(&entry);
    if (byTable.size() < 2 || !byTable.contains(&main)) return {};

    std::vector<const Table*> tables;
    tables.reserve(byTable.size());
    for (const auto& [table, entries] : byTable) tables.push_back(table);
    std::ranges::stable_sort(tables, std::greater{}, [&](const Table* table) {
        return std::pair{table == &main, byTable[table].size()};
    });
    TakenTables taken;
    std::vector<Stranger> strangers;
    for (const Table* table : tables) {
        // Files are chosen one by one.
        const QString objection = table == &main || table->file != main.file
                                      ? QString()
                                      : taken.objectionTo(byTable[table], areAbsences);
        if (objection.isEmpty())
            taken.add(byTable[table]);
        else
            strangers.push_back({table,
                                 {keys::also + table->sheet,
                                  objection.arg(inQuotes(table->sheet)),
                                  {FileText::tr("Skip it"), FileText::tr("Read it too")},
                                  0}});
    }
    return strangers;
}

}  // namespace rosterfront
