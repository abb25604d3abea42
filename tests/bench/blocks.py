"""How often people change shift within a block of work."""

import json
from datetime import date, timedelta
from pathlib import Path
from statistics import fmean

import harness

MOST_CHANGES = 0.3
SECONDS = 10


def share_of_changes(project: Path, roster: Path) -> float:
    """Among the pairs of consecutive working days."""
    duties = harness.WORK / "duties.csv"
    harness.output_of(harness.CLI, "export", project, "--roster", roster, "--format", "payroll", "--out", duties)
    shifts = {(row["Name"], date.fromisoformat(row["Date"])): row["Shift"] for row in harness.read_table(duties)}
    pairs = [(shift, shifts.get((person, day + timedelta(1)))) for (person, day), shift in shifts.items()]
    return fmean(first != second for first, second in pairs if second)


def blocks(data: Path) -> harness.Verdicts:
    verdicts = {}
    best = harness.WORK / "out" / "best.csv"
    harness.start_table("Workplace", "Rules", "Changes of shift", "Coverage")
    for name in ("shop", "care-home"):
        own = data / "workplaces" / f"{name}.rosterfront"
        renewed = harness.WORK / own.name
        harness.probe("default-rules", own, renewed)
        for rules, project in (("its own", own), ("a new workplace's", renewed)):
            harness.solve([project], "--seconds", SECONDS)
            coverage = json.loads(harness.output_of(harness.CLI, "score", project, "--roster", best))["coverage"]
            share = share_of_changes(project, best)
            harness.print_row(name, rules, f"{share:.0%}", f"{coverage:.2%}")
        verdicts[f"{name}: at most {MOST_CHANGES:.0%} changes, fully covered"] = share <= MOST_CHANGES and coverage == 1
    return verdicts
