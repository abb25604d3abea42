"""How good the whole front is."""

import time
from pathlib import Path
from statistics import median

from harness import WORK, Point, Verdicts, points_in, print_row, probe, read_table, solve, start_table
from harness import volume, ward_project


def ceilings(data: Path, most_in_a_row: str | None = None) -> list[dict[str, str]]:
    rows = read_table(data / "months" / "ceiling.csv")
    return [row for row in rows if most_in_a_row in (None, row["max_consecutive"])]


def share_of_ceiling(points: list[Point], ceiling: dict[str, str]) -> float:
    return volume(points, (0, float(ceiling["reference_fairness"]), 0)) / float(ceiling["ceiling_hypervolume"])


def month_problem(data: Path, ceiling: dict[str, str], factor: int = 1) -> list[object]:
    """With the staff and every demand multiplied by the factor."""
    table = data / "months" / f"{ceiling['month']}.csv"
    if factor > 1:
        lines = [f"{r['Date']},{factor * int(r['Day'])},{factor * int(r['Night'])}" for r in read_table(table)]
        table = WORK / "multiplied.csv"
        table.write_text("\n".join(["Date,Day,Night", *lines]))
    staff = factor * int(ceiling["staff"])
    return [table, "--staff", staff, "--max-consecutive", ceiling["max_consecutive"], "--coverage", "raw"]


def months(data: Path) -> Verdicts:
    start_table("Month", "K", "tuned", "s", "MB", "pagmo NSGA-II", "s")
    shares, megabytes = [], []
    for ceiling in ceilings(data):
        problem = month_problem(data, ceiling)
        tuned = solve(problem, "--seconds", 1)
        start = time.monotonic()
        peer = points_in(probe("nsga2", problem[0], ceiling["staff"], ceiling["max_consecutive"]))
        peer_seconds = time.monotonic() - start
        shares.append(share_of_ceiling(tuned.front, ceiling))
        megabytes.append(tuned.megabytes)
        print_row(
            ceiling["month"], ceiling["max_consecutive"],
            f"{shares[-1]:.2%}", f"{tuned.seconds:.2f}", f"{tuned.megabytes:.0f}",
            f"{share_of_ceiling(peer, ceiling):.1%}", f"{peer_seconds:.1f}",
        )
    return {"99% of the ceiling in 1 s": min(shares) >= 0.99, "under 200 MB": max(megabytes) < 200}


def scaling(data: Path) -> Verdicts:
    start_table("Month, 500 staff", "K", "Share of the ceiling in 5 s")
    shares = []
    for ceiling in ceilings(data):
        shares.append(share_of_ceiling(solve(month_problem(data, ceiling, 10), "--seconds", 5).front, ceiling))
        print_row(ceiling["month"], ceiling["max_consecutive"], f"{shares[-1]:.2%}")
    print()
    start_table("Staff", "Seconds", "Share of the ceiling", "MB")
    ceiling = ceilings(data, "5")[0]
    grown = []
    for factor in (1, 10, 30, 100):
        run = solve(month_problem(data, ceiling, factor), "--seconds", factor / 5)
        grown.append((share_of_ceiling(run.front, ceiling), run.megabytes / factor))
        print_row(50 * factor, f"{run.seconds:.1f}", f"{grown[-1][0]:.2%}", f"{run.megabytes:.0f}")
    return {
        "99.5% of the ceiling in 5 s with 500 staff": min(shares) >= 0.995,
        "time in proportion to the staff gives as good a front": grown[-1][0] >= grown[1][0] - 0.002,
        "memory grows no faster than the staff": grown[-1][1] <= grown[1][1],
    }


def ward(_data: Path) -> Verdicts:
    start_table("People", "First valid roster, s")
    waits = []
    for people in (20, 50):
        waits.append(float(probe("first-valid", ward_project(people))))
        print_row(people, f"{waits[-1]:.2f}")
    print()
    start_table("Seed", "Seconds", "Penalty", "Bound", "Hypervolume against the front searched alone")
    project = ward_project(20)
    ratios = []
    for seed in (1, 2, 3):
        run = solve([project, "--month", "2027-01"], "--seed", seed)
        alone = points_in(probe("front-alone", project, run.seconds, seed))
        reference = tuple(max(axis) + 0.1 * (max(axis) - min(axis)) for axis in zip(*run.front, *alone))
        ratios.append(volume(run.front, reference) / volume(alone, reference))
        print_row(seed, f"{run.seconds:.0f}", f"{run.penalty:g}", f"{run.bound:g}", f"{ratios[-1]:.1%}")
    return {"a valid roster in under 1 s": max(waits) < 1, "the front loses no hypervolume": median(ratios) >= 1}
