#pragma once

#include "workplace/workplace.h"

namespace rosterfront {

bool chooses(const PeopleChoice& choice, const Person& person);
/// Two duties are listed if either is.
bool chooses(const Workplace& workplace, const ShiftChoice& choice, Assignment assignment);
bool isWeekend(const Workplace& workplace, Qt::DayOfWeek day);
bool chooses(const Workplace& workplace, const DayChoice& choice, QDate date);

// As parts of a sentence: "everyone but Ada", "Early or Late", "weekends or holidays".
QString inWords(const Workplace& workplace, const PeopleChoice& choice);
QString inWords(const Workplace& workplace, const ShiftChoice& choice);
QString inWords(const Workplace& workplace, const DayChoice& choice);
/// "Late → off → Early", with "4 × Day" for repeats.
QString inWords(const Workplace& workplace, const std::vector<ShiftChoice>& steps);

}  // namespace rosterfront
