#pragma once

#include <QString>
#include <vector>

#include "workplace/workplace.h"

namespace rosterfront {

/// The plain shifts in their order, then each shift in each post that is asked for on it, then the pairs of
/// those that a rule lets share a date.
std::vector<Assignment> offeredAssignments(const Workplace& workplace);

/// Whether the rule, which is on a second duty, lists both of the two.
bool combines(const Workplace& workplace, const WorkRule& rule, const Stint& one, const Stint& other);

/// Whether the workplace has its shifts and its posts' skills, and no shift comes twice.
bool exists(const Workplace& workplace, Assignment assignment);

/// The duties of both, if that makes two different shifts.
std::optional<Assignment> bothOf(Assignment one, Assignment other);

/// The one that starts first comes first, and a call after a shift that starts with it.
std::vector<Stint> stintsInOrder(const Workplace& workplace, Assignment assignment);

/// "E", "E/Cook", "E+L". Empty for a day off.
QString codeOf(const Workplace& workplace, Assignment assignment);
/// "Early", "Early/Cook", "Early + Late".
QString nameOf(const Workplace& workplace, Assignment assignment);
/// The shifts' codes alone, and the posts alone in as few letters as tell them apart.
std::pair<QString, QString> briefCodesOf(const Workplace& workplace, Assignment assignment);

}  // namespace rosterfront
