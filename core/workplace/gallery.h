#pragma once

#include "workplace/workplace.h"

namespace rosterfront {

/// An ordinary rule to start from.
struct GalleryEntry {
    QString topic;
    QString title;
    WorkRule rule;
};

/// By topic, in the present language, and with the workplace's shifts. Rotations start in the week of `near`.
std::vector<GalleryEntry> galleryFor(const Workplace& workplace, QDate near);

/// For a list of rules: a count of sequences reads better in the words of the gallery, if it has that one.
QString plainTitleOf(const Workplace& workplace, const WorkRule& rule);

/// How many of the typed words occur in its topic, title or sentence, and one more if the title has them as
/// typed.
int closeness(const Workplace& workplace, const GalleryEntry& entry, const QString& typed);

}  // namespace rosterfront
