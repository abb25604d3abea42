#pragma once

#include "files/tables/vocabulary.h"

/// The keys of an `Inquiry` that more than one place uses. Projects keep some, so their spelling must stay.
namespace rosterfront::keys {

inline const QString sheet = u"sheet"_qs;
inline const QString hidden = u"hidden"_qs;
inline const QString colours = u"colours"_qs;
inline const QString decimals = u"decimals"_qs;
inline const QString dateOrder = u"date order"_qs;
inline const QString weeks = u"weeks"_qs;
inline const QString namesakes = u"namesakes"_qs;
inline const QString compoundCodes = u"compound codes"_qs;
inline const QString twoDuties = u"two duties"_qs;
inline const QString weekends = u"weekends"_qs;
inline const QString firstMonth = u"first month"_qs;
inline const QString readUpTo = u"read up to"_qs;
inline const QString workplaceName = u"workplace name"_qs;
inline const QString timeZone = u"time zone"_qs;
inline const QString preset = u"preset"_qs;

/// It is followed by a name in the sheet.
inline const QString person = u"person "_qs;

// Each is followed by a sheet's name.
inline const QString also = u"also "_qs;
inline const QString startOf = u"start "_qs;
inline const QString orderOf = u"order "_qs;

inline QString kindOf(const QString& code) {
    return u"code "_qs + folded(code);
}
inline QString timesOf(const QString& code) {
    return u"times "_qs + folded(code);
}
inline QString nightOf(const QString& code) {
    return u"night "_qs + folded(code);
}

// What a tick answers.
inline const QString yes = u"yes"_qs;
inline const QString no = u"no"_qs;
inline const QString must = u"must"_qs;

}  // namespace rosterfront::keys
