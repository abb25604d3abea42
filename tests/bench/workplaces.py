"""How soon the suggested roster is good, on workplaces of the kinds that managers bring."""

import json
from pathlib import Path
from statistics import median

from harness import CLI, WORK, Run, Verdicts, cp_sat, measured, print_row, probe, read_table, solve
from harness import solve_thrice, start_table

SECONDS = 10
LONG_SECONDS = 600
MOST_PEOPLE_FOR_15_SECONDS = 40
BESIDE_CP_SAT = ("ward", "care-home")


def projects(data: Path) -> list[Path]:
    listed = WORK / "listed"
    listed.mkdir(exist_ok=True)
    probe("listed", listed)
    return sorted((data / "workplaces").glob("*.rosterfront")) + sorted(listed.iterdir())


def is_near(penalty: float, best: float) -> bool:
    return penalty <= max(1.05 * best, best + 10)


def reference(project: Path, runs: list[Run], penalty: float) -> tuple[float, str]:
    """A bound, if it shows that the penalty is near enough. Otherwise the best of ten minutes: a run of one,
    which often finds such a bound, and then a new seed whenever a run settles."""
    bound = max(run.bound for run in runs)
    best, spent, seed = min(run.penalty for run in runs), 0.0, 4
    while not is_near(penalty, bound) and spent < LONG_SECONDS - SECONDS:
        run = solve([project], "--seconds", LONG_SECONDS - spent if spent else 60, "--seed", seed)
        bound, best, spent, seed = max(bound, run.bound), min(best, run.penalty), spent + run.seconds, seed + 1
    return (bound, "bound") if is_near(penalty, bound) else (best, "ten minutes")


def penalty_at(seconds: float, run: Run) -> float:
    return min(least for at, least in run.trace if at <= seconds)


def workplaces(data: Path) -> Verdicts:
    start_table("Workplace", "People, days", "First valid, s", "After 10 s, seeds 1, 2, 3", "Ends after, s", "Reference")
    waits, near, ends_soon = [], [], []
    for project in projects(data):
        waits.append(median(float(probe("first-valid", project)) for _ in range(3)))
        measured(CLI, "solve", project, "--generations", 0, "--out", WORK / "out")
        rows = read_table(WORK / "out" / "best.csv")
        people, days = len(rows), len(rows[0]) - 1
        is_small = people <= MOST_PEOPLE_FOR_15_SECONDS and days <= 35
        runs = solve_thrice([project]) if is_small else solve_thrice([project], "--seconds", SECONDS)
        # A run without a limit counts as it stood after 10 s.
        found = [max(run.penalty, penalty_at(SECONDS, run)) if is_small else run.penalty for run in runs]
        best, source = reference(project, runs, median(found))
        near.append(is_near(median(found), best))
        longest = max(run.seconds for run in runs)
        ends_soon.append(longest <= 15)
        print_row(
            project.stem.replace("_", " ").replace("-", " "), f"{people}, {days}", f"{waits[-1]:.2f}",
            ", ".join(f"{round(one, 1):g}" for one in found), f"{longest:.1f}" if is_small else "", f"{best:g}, {source}",
        )
    print()
    start_table("Workplace", "CP-SAT in 10 s", "In 60 s")
    for name in BESIDE_CP_SAT:
        trace = cp_sat("cp_sat_workplace", data / "workplaces" / f"{name}.rosterfront", 60)
        found = [min((f"{least:g}" for at, least in trace if at <= limit), key=float, default="none") for limit in (SECONDS, 120)]
        print_row(name, *found)
    return {
        "a valid roster within 1 s": max(waits) < 1,
        "within 5% or 10 points of the reference": all(near),
        "up to 40 people and a month end within 15 s": all(ends_soon),
    }


def multiplied(project: Path, times: int, days: int) -> Path:
    """A version 2 project with each person and all demand so many times over. Each copy's leave and wishes fall
    on other days, so that no two people are alike."""
    content = json.loads(project.read_text())
    workplace = content["workplace"]

    def moved(day: str, by: int) -> str:
        return f"{day[:8]}{(int(day[8:]) + by - 1) % 28 + 1:02}"

    people = []
    for copy in range(times):
        for person in workplace["people"]:
            dated = {key: {moved(day, copy): one for day, one in person[key].items()} for key in ("absences", "wishes") if key in person}
            dated["unavailable"] = sorted({moved(day, copy) for day in person.get("unavailable", [])})
            dated["contract"] = {"initial": {key: some * days // 31 for key, some in person["contract"]["initial"].items()}}
            people.append(person | dated | {"id": len(people) + 1, "name": f"Person {len(people) + 1}"})
    workplace["people"] = people
    workplace["months"][0]["days"] = days
    for weekday in workplace["demand"]["weekly"]["initial"]:
        for need in weekday.values():
            need["people"] *= times
            need["bySkill"] = {skill: times * count for skill, count in need["bySkill"].items()}
    path = WORK / "multiplied.rosterfront"
    path.write_text(json.dumps(content))
    return path


def sizes(data: Path) -> Verdicts:
    source = data / "workplaces" / "call-centre.rosterfront"
    start_table("People", "Days", "First valid, s", "--seconds 10 took", "MB", "Penalty for 150 people and a month")
    found = {}
    for times, days in ((1, 31), (3, 31), (10, 31), (1, 92), (1, 365)):
        project = multiplied(source, times, days)
        wait = float(probe("first-valid", project))
        run = solve([project], "--seconds", SECONDS)
        found[times, days] = (wait, run.megabytes)
        print_row(150 * times, days, f"{wait:.1f}", f"{run.seconds:.1f}", f"{run.megabytes:.0f}", f"{run.penalty / times * 31 / days:.0f}")
    print()
    start_table("People", "Days", "--seconds", "Took", "Says that it needs more time")
    holds = []
    for times, days, limit in ((10, 31, 0.2), (33, 31, 2), (33, 365, 5)):
        done = measured(CLI, "solve", multiplied(source, times, days), "--seconds", limit, "--out", WORK / "out")
        says_so = "needs more time" in done.messages and "Hard rule" not in done.messages
        holds.append(done.seconds <= 1.1 * limit + 1 and (done.status != 1 or says_so))
        print_row(150 * times, days, limit, f"{done.seconds:.1f}", "refused" if done.status == 2 else says_so)
    return {
        "1,500 people have a valid roster within 10 s, in under 1 GB": found[10, 31][0] < 10 and found[10, 31][1] < 1024,
        "time and memory are at most twice those of linear growth": all(
            large <= 2 * times * days / 31 * small for (times, days), both in found.items() for large, small in zip(both, found[1, 31])
        ),
        "--seconds holds": all(holds),
    }
