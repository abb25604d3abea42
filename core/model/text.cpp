#include "model/text.h"

#include <array>
#include <charconv>
#include <cmath>
#include <cstdio>
#include <string_view>

namespace rosterfront {
namespace {

struct PlainSpelling {
    std::string operator()(const std::string& text) const { return text; }
    std::string operator()(Date date) const { return isoDate(date); }
    std::string operator()(Minutes time) const {
        return (*this)(static_cast<double>(time.count()) / 60) + " h";
    }
    std::string operator()(std::chrono::days days) const {
        return std::to_string(days.count()) + (days.count() == 1 ? " day" : " days");
    }
    std::string operator()(double number) const {
        std::array<char, 400> digits{};
        const double rounded = std::round(number * 100) / 100 + 0.0;
        return {digits.data(),
                std::to_chars(digits.data(), digits.data() + digits.size(), rounded, std::chars_format::fixed)
                    .ptr};
    }
};

}  // namespace

std::string Text::plain() const {
    const std::string_view pattern = source;
    std::string result;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        const int number = pattern[at] == '%' && at + 1 < pattern.size() ? pattern[at + 1] - '0' : 0;
        if (number >= 1 && number <= std::ssize(values)) {
            result += std::visit(PlainSpelling{}, values[number - 1]);
            ++at;
        } else {
            result += pattern[at];
        }
    }
    return result;
}

std::string isoDate(Date date) {
    const std::chrono::year_month_day parts{date};
    std::array<char, 24> text{};
    std::snprintf(text.data(), text.size(), "%04d-%02u-%02u", static_cast<int>(parts.year()),
                  static_cast<unsigned>(parts.month()), static_cast<unsigned>(parts.day()));
    return text.data();
}

}  // namespace rosterfront
