#pragma once

#include "rules/assess.h"
#include "search/diagnosis/diagnosis.h"
#include "search/search.h"

namespace rosterfront::cli {

// What `solve` says on standard error.

void reportDiagnosis(const Problem& problem, const Diagnosis& diagnosis);
void reportProgress(const Progress& progress);
void reportChanges(const Problem& problem, const Roster& before, const Roster& after);
/// How the run ended, and the suggested roster's measures, bounds, gaps and hard breaches.
void reportResult(const Problem& problem, const SearchResult& result, const Assessment& suggested);

}  // namespace rosterfront::cli
