#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "ui/setup/draft/draft.h"

namespace rosterfront::setup {

/// Removes parts of a workplace, and asks first where something still uses them.
class Removal {
    Q_DECLARE_TR_FUNCTIONS(Removal)

public:
    static void ofPeople(Draft& draft, const std::vector<PersonId>& people, QWidget* parent);
    static void ofShifts(Draft& draft, const std::vector<ShiftId>& shifts, QWidget* parent);
    static void ofSkills(Draft& draft, const std::vector<SkillId>& skills, QWidget* parent);
    static void ofAbsenceKinds(Draft& draft, const std::vector<AbsenceKindId>& kinds, QWidget* parent);
};

}  // namespace rosterfront::setup
