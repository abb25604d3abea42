"""Whether the front is one to choose from, and how soon advice comes."""

import copy
import json
import re
from pathlib import Path
from statistics import median

from harness import CLI, WORK, Point, Verdicts, measured, print_row, read_table, solve, solve_thrice, start_table, volume

WORKPLACES = ("ward", "care-home", "hospital")
SECONDS = 10
LONG_SECONDS = 300


def best_covered(front: list[Point]) -> int:
    return sum(point[0] <= min(front)[0] + 1e-9 for point in front)


def share_of(front: list[Point], long: list[Point], others: list[Point]) -> float:
    """Of the long run's hypervolume, up to a tenth past the worst of all three."""
    reference = tuple(max(axis) + 0.1 * (max(axis) - min(axis)) + 1e-9 for axis in zip(*front, *long, *others))
    return volume(front, reference) / volume(long, reference)


def choosing(data: Path) -> Verdicts:
    start_table("Workplace", "Best covered, of all", "Hypervolume, tight box", "Box of the first second", "Fairest at best coverage, 10 s and 5 min")
    thirds, tight, wide = [], [], []
    for name in WORKPLACES:
        project = data / "workplaces" / f"{name}.rosterfront"
        fronts = [run.front for run in solve_thrice([project], "--seconds", SECONDS)]
        first = solve([project], "--seconds", 1).front
        # With a number of generations, a run does not end when it has settled.
        long = solve([project], "--seconds", LONG_SECONDS, "--generations", 10**6, "--seed", 4).front
        thirds += [3 * best_covered(front) >= len(front) for front in fronts]
        tight.append([share_of(front, long, []) for front in fronts])
        wide.append([share_of(front, long, first) for front in fronts])
        print_row(
            name.replace("-", " "), ", ".join(f"{best_covered(front)} of {len(front)}" for front in fronts),
            *(", ".join(f"{share:.0%}" for share in shares[-1]) for shares in (tight, wide)),
            f"{median(min(front)[1] for front in fronts):.3f}, {min(long)[1]:.3f}",
        )
    return {
        "a third of the front has the best coverage": all(thirds),
        "95% of the hypervolume, in the tight box": all(median(shares) >= 0.95 for shares in tight),
        "95% of the hypervolume, in the box of the first second": all(median(shares) >= 0.95 for shares in wide),
    }


def short_ward(data: Path) -> Path:
    """The ward of 30 with ten more people, and half as much demand again."""
    content = json.loads((data / "workplaces" / "ward.rosterfront").read_text())
    people = content["workplace"]["people"]
    for model in people[::3]:
        people.append(copy.deepcopy(model) | {"id": len(people) + 1, "name": f"Person {len(people) + 1}"})
    for weekday in content["workplace"]["demand"]["weekly"]["initial"]:
        for need in weekday.values():
            need["people"] = round(1.5 * need["people"])
    path = WORK / "short-ward.rosterfront"
    path.write_text(json.dumps(content))
    return path


def advice(data: Path) -> Verdicts:
    start_table("Workplace", "First advice, s", "All, s", "Pieces", "Gaps before", "After Plan with 30 s")
    firsts, lasts = [], []
    for project in (data.parent / "cases" / "hours" / "too-few.rosterfront", short_ward(data)):
        done = measured(CLI, "advise", project, "--out", WORK / "advice")
        rows = read_table(WORK / "advice" / "advice.csv")
        firsts.append(float(re.findall(r"^([\d.]+) s: ", done.messages, re.MULTILINE)[0]))
        lasts.append(done.seconds)
        # If Plan alone closed gaps, the advice would be credited with them.
        planned = measured(CLI, "solve", project, "--seconds", 30, "--out", WORK / "out").messages
        left = re.findall(r"people missing in all: ([\d.]+)\.", planned)[0]
        print_row(project.stem.replace("-", " "), f"{firsts[-1]:.1f}", f"{done.seconds:.1f}", len(rows), rows[0]["missing_before"], left)
    return {"the first advice within 5 s": max(firsts) <= 5, "all of it within 30 s": max(lasts) <= 30}
