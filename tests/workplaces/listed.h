#pragma once

#include <array>
#include <ostream>

#include "workplace/workplace.h"

namespace rosterfront {

// Each has the rules of a published list, with its order of importance. People, and any times or figures that
// a list lacks, are invented. The lists: three-shift ward: github.com/j3soon/nurse-scheduling; German ward:
// github.com/CombiRWTH/StaffScheduling; children's home: github.com/Project-Summer-AI-Lab-Glider; resident
// doctors: the English contract of 2016; fire station: Humberside Fire and Rescue; eye residents: a Canadian
// department's call scheduler; the other five: github.com/sugawara-system/Schedule_Nurse3_Gallery.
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
