#pragma once

#include <array>
#include <map>
#include <vector>

#include "files/tables/text_file.h"

namespace rosterfront {

/// What an INRC-II file says. Shifts, skills, contracts and nurses go by their positions.
struct InrcText {
    struct Limits {
        int least = 0;
        int most = 0;
    };
    struct ShiftType {
        QString name;
        Limits inARow;
        std::vector<int> barredNext{};
    };
    struct Contract {
        QString name;
        Limits shifts;
        Limits daysInARow;
        Limits daysOffInARow;
        int mostWeekends = 0;
        bool wholeWeekends = false;
    };
    struct History {
        int shifts = 0;
        int weekends = 0;
        std::optional<int> lastShift{};
        int ofThatShift = 0;
        int daysWorked = 0;
        int daysOff = 0;
    };
    struct Nurse {
        QString name;
        int contract = 0;
        std::vector<int> skills{};
        std::optional<History> history{};
    };
    struct Requirement {
        int day = 0;
        int shift = 0;
        int skill = 0;
        int minimum = 0;
        int optimum = 0;
    };
    struct Request {
        int day = 0;
        int nurse = 0;
        std::optional<int> shift;
    };

    int weeks = 0;
    QStringList skills;
    std::vector<ShiftType> shifts;
    std::vector<Contract> contracts;
    std::vector<Nurse> nurses;
    std::vector<Requirement> requirements;
    std::vector<Request> requests;
};

/// Throws InputError.
InrcText parseInrc(const TextFile& file, QStringList& notices);

}  // namespace rosterfront
