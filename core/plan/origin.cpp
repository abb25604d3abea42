#include "plan/origin.h"

#include <array>
#include <charconv>

namespace rosterfront {

std::string encodeOrigin(const Origin& origin) {
    return std::to_string(static_cast<int>(origin.source)) + ' ' + std::to_string(origin.rule.value_or(-1)) +
           ' ' + std::to_string(origin.date.isValid() ? origin.date.toJulianDay() : 0);
}

std::optional<Origin> decodeOrigin(std::string_view encoded, PersonId person) {
    std::array<int, 3> numbers{};
    for (int& number : numbers) {
        if (encoded.starts_with(' ')) encoded.remove_prefix(1);
        const auto [end, error] = std::from_chars(encoded.data(), encoded.data() + encoded.size(), number);
        if (error != std::errc{}) return {};
        encoded.remove_prefix(end - encoded.data());
    }
    const auto [source, rule, day] = numbers;
    return Origin{.source = static_cast<Origin::Source>(source),
                  .rule = rule < 0 ? std::nullopt : std::optional(rule),
                  .date = day == 0 ? QDate() : QDate::fromJulianDay(day),
                  .person = person};
}

bool isMadeFrom(const Requirement& rule, int position) {
    const std::optional<Origin> origin = decodeOrigin(rule.terms().origin, {});
    return origin && origin->source != Origin::Source::Band && origin->rule == position;
}

std::optional<int> bandOf(const Need& need) {
    if (!need.team) return {};
    const std::optional<Origin> origin = decodeOrigin(need.team->rule->terms().origin, {});
    return origin && origin->source == Origin::Source::Band ? origin->rule : std::nullopt;
}

}  // namespace rosterfront
