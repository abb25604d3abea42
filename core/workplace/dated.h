#pragma once

#include <QDate>
#include <algorithm>
#include <map>

namespace rosterfront {

/// Terms that change from a date, while earlier days keep what they had.
template <class Value>
struct Dated {
    Value initial{};
    std::map<QDate, Value> changes{};

    const Value& on(QDate date) const {
        const auto next = changes.upper_bound(date);
        return next == changes.begin() ? initial : std::prev(next)->second;
    }

    bool operator==(const Dated&) const = default;
};

/// Both ends are included. A null end is open.
struct DateRange {
    QDate first{};
    QDate last{};

    bool contains(QDate date) const {
        return (first.isNull() || first <= date) && (last.isNull() || date <= last);
    }
    bool operator==(const DateRange&) const = default;
};

/// The entries of a set or a map by date that lie within `dates`, whose ends are not open.
template <class ByDate>
auto entriesWithin(const ByDate& entries, DateRange dates) {
    struct Entries {
        typename ByDate::const_iterator first, limit;
        auto begin() const { return first; }
        auto end() const { return limit; }
    };
    return Entries{entries.lower_bound(dates.first),
                   entries.lower_bound(std::max(dates.first, dates.last.addDays(1)))};
}

}  // namespace rosterfront
