#pragma once

#include <algorithm>
#include <functional>

#include "workplace/workplace.h"

namespace rosterfront::setup {

// Throughout the set-up, a null date stands for "from the start".

template <class Value>
const Value& termsFrom(const Dated<Value>& terms, QDate from) {
    return from.isNull() ? terms.initial : terms.on(from);
}

/// One part of some dated terms, such as the target of a contract, as it stands from a date.
template <class Part>
struct Term {
    Part value;
    /// Whether it differs from the day before.
    bool changesHere = false;
    /// The new value holds until this same part next changes: it carries through changes to other parts. A
    /// change that is left with no effect is dropped.
    std::function<void(const Part&)> set;
};

/// `read(const Value&)` gives the part, and `write(Value&, const Part&)` replaces it.
template <class Value, class Read, class Write>
auto termOf(Dated<Value>& terms, QDate from, Read read, Write write) {
    using Part = std::remove_cvref_t<decltype(read(terms.initial))>;
    const auto set = [&terms, from, read, write](const Part& part) {
        // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the terms change below
        const Part old = read(termsFrom(terms, from));
        if (part == old) return;
        auto change = terms.changes.begin();
        if (from.isNull())
            write(terms.initial, part);
        else
            change = terms.changes.try_emplace(from, terms.on(from)).first;
        while (change != terms.changes.end()) {
            const bool carries = read(change->second) == old;
            if (carries) write(change->second, part);
            const bool idle = change->second == terms.on(change->first.addDays(-1));
            change = idle ? terms.changes.erase(change) : std::next(change);
            if (!carries) break;
        }
    };
    const Part& value = read(termsFrom(terms, from));
    return Term<Part>{value, !from.isNull() && value != read(terms.on(from.addDays(-1))), set};
}

template <class Value, class Part>
Term<Part> termOf(Dated<Value>& terms, QDate from, Part Value::*member) {
    return termOf(
        terms, from, [member](const Value& value) { return value.*member; },
        [member](Value& value, const Part& part) { value.*member = part; });
}

/// A value that has no dates.
template <class Part>
Term<Part> termOf(Part& value) {
    return {value, false, [&value](const Part& part) { value = part; }};
}

/// Terms that did not apply before `began` have no past to keep, so an edit up to then is their first value.
template <class Value>
QDate fromUnlessNew(const Dated<Value>& terms, QDate from, QDate began) {
    const bool changedBy = !terms.changes.empty() && terms.changes.begin()->first <= from;
    return began.isValid() && from <= began && !changedBy ? QDate() : from;
}

}  // namespace rosterfront::setup
