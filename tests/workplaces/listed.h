#pragma once

#include <array>
#include <ostream>

#include "workplace/workplace.h"

namespace rosterfront {

// Each has the rules of a published list, with its order of importance. docs/benchmarks.md names the sources.
Workplace threeShiftWard();
Workplace twoShiftWard();
Workplace germanWard();
Workplace italianWard();
Workplace doubleShiftWard();
Workplace childrensHome();
Workplace eyeResidents();
Workplace residentDoctors();
Workplace fireStation();
Workplace fillingPlant();
Workplace bookshop();

struct ListedWorkplace {
    const char* name;
    Workplace (*make)();
};

inline constexpr std::array listedWorkplaces{ListedWorkplace{"three_shift_ward", threeShiftWard},
                                             ListedWorkplace{"two_shift_ward", twoShiftWard},
                                             ListedWorkplace{"german_ward", germanWard},
                                             ListedWorkplace{"italian_ward", italianWard},
                                             ListedWorkplace{"double_shift_ward", doubleShiftWard},
                                             ListedWorkplace{"childrens_home", childrensHome},
                                             ListedWorkplace{"eye_residents", eyeResidents},
                                             ListedWorkplace{"resident_doctors", residentDoctors},
                                             ListedWorkplace{"fire_station", fireStation},
                                             ListedWorkplace{"filling_plant", fillingPlant},
                                             ListedWorkplace{"bookshop", bookshop}};

inline void PrintTo(const ListedWorkplace& listed, std::ostream* out) {
    *out << listed.name;
}

}  // namespace rosterfront
