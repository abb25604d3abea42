#pragma once

#include <QDate>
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

}  // namespace rosterfront
