#pragma once

#include "files/input_error.h"
#include "workplace/validate.h"

namespace rosterfront {

/// Throws the workplace's first flaw as an InputError of the file.
inline void requireValid(const Workplace& workplace, const QString& file) {
    if (const std::vector<Flaw> flaws = validate(workplace); !flaws.empty())
        throw InputError(file, flaws.front().place, flaws.front().cause);
}

}  // namespace rosterfront
