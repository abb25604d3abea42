#pragma once

#include "files/import/import_job.h"

namespace rosterfront {

// A workplace keeps what its manager said about a sheet, so that the next one needs no questions.

/// Gives the inquiry the answers that it lacks, apart from where the manager pointed.
void recallAnswers(const ImportJob& job);
/// Points there again, if that finds at least as many duties of known people as the sheet gives unaided.
void recallPointing(const ImportJob& job, const SheetRequest& request);
/// After an import. Answers about one sheet only, such as its month, are not kept.
void rememberAnswers(const ImportJob& job);

}  // namespace rosterfront
