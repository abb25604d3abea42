#pragma once

#include <string>
#include <variant>
#include <vector>

#include "model/units.h"

namespace rosterfront {

/// A sentence kept apart from its values, so that the layers with Qt can translate it and spell dates and
/// numbers for the locale. Values fill `%1` to `%9`, and are never read as placeholders themselves.
struct Text {
    /// A length of time comes with its unit: "7.5 h", "1 day", "6 days".
    using Value = std::variant<std::string, double, Date, Minutes, std::chrono::days>;

    const char* context = "";
    const char* source = "";
    std::vector<Value> values;

    template <class... Values>
    Text with(Values... given) const {
        return {context, source, {toValue(std::move(given))...}};
    }

    /// In English, with ISO dates.
    std::string plain() const;

private:
    static Value toValue(Value value) { return value; }
    static Value toValue(int number) { return static_cast<double>(number); }
    template <class T>
    static Value toValue(T value) {
        return Value(std::in_place_type<T>, std::move(value));
    }
};

/// Named as Qt's function is, so that lupdate collects the sentence.
inline Text translate(const char* context, const char* source) {
    return {context, source, {}};
}

std::string isoDate(Date date);

}  // namespace rosterfront
