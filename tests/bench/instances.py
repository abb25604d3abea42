"""How near the suggested roster comes to the best known, on the instances of Curtois and Qu and of INRC-II."""

from pathlib import Path
from statistics import mean, median

from harness import Trace, Verdicts, cp_sat, penalties, print_row, probe, read_table, solve_thrice, start_table

SECONDS = 60
# Rosterfront needs only part of the time that the targets and the peer allow, which keeps the suites short.
OWN_SECONDS = 15
OWN_SECONDS_FOR_EIGHT_WEEKS = 30
LARGE_FROM = 20


def best_known(data: Path, is_large: bool) -> dict[Path, int]:
    return {
        data / "benchmark" / f"Instance{row['instance']}.txt": int(row["best_known"])
        for row in read_table(data / "benchmark" / "best-known.csv")
        if (int(row["instance"]) >= LARGE_FROM) == is_large
    }


def gap_of(trace: Trace, best: int) -> float:
    """No roster, or one that is further off, counts as 100%."""
    return min([1] + [penalty / best - 1 for _, penalty in trace[-1:]])


def beside_cp_sat(data: Path) -> Verdicts:
    best = best_known(data, is_large=False)
    start_table("Instance", "Best known", "Seeds 1, 2, 3", "Median off by", "Seconds", "Bound", "CP-SAT", "Off by")
    gaps, peer_gaps, true_bounds = {}, [], True
    for file, optimum in best.items():
        runs = solve_thrice([file], "--seconds", OWN_SECONDS)
        theirs = cp_sat("cp_sat", file, SECONDS)
        number = int(file.stem.removeprefix("Instance"))
        gaps[number] = median(run.penalty for run in runs) / optimum - 1
        peer_gaps.append(gap_of(theirs, optimum))
        true_bounds = true_bounds and all(run.bound <= optimum for run in runs)
        print_row(
            number, optimum, penalties(runs), f"{gaps[number]:.2%}",
            f"{median(run.seconds for run in runs):.0f}", f"{median(run.bound for run in runs):g}",
            f"{theirs[-1][1]:g}" if theirs else "none", f"{peer_gaps[-1]:.2%}",
        )
    print_row("Mean", "", "", f"{mean(gaps.values()):.2%}", "", "", "", f"{mean(peer_gaps):.2%}")
    return {
        "at most 0.1% from the best known on average": mean(gaps.values()) <= 0.001,
        "optimal on 1, 2, 4, 10 and 11": not any(gaps.get(number) for number in (1, 2, 4, 10, 11)),
        "ahead of CP-SAT on average": mean(gaps.values()) < mean(peer_gaps),
        "no bound passes the optimum": true_bounds,
    }


def large(data: Path) -> Verdicts:
    start_table("Instance", "Best known", "First valid roster, s", "Seeds 1, 2, 3", "Median off by", "MB")
    gaps, megabytes = {}, []
    for file, best in best_known(data, is_large=True).items():
        number = int(file.stem.removeprefix("Instance"))
        wait = float(probe("first-valid", file))
        runs = solve_thrice([file], "--seconds", SECONDS)
        gaps[number] = median(run.penalty for run in runs) / best - 1
        megabytes.append(max(run.megabytes for run in runs))
        print_row(number, best, f"{wait:.1f}", penalties(runs), f"{gaps[number]:.1%}", f"{megabytes[-1]:.0f}")
    return {
        "under 1 GB": max(megabytes) < 1024,
        "instance 22 within 2%": gaps[22] <= 0.02,
        "instance 24 within 15%": gaps[24] <= 0.15,
    }


def inrc(data: Path) -> Verdicts:
    start_table("Instance", "Best known", "Seeds 1, 2, 3", "Median off by", "Seconds", "Bound", "CP-SAT", "Off by")
    gaps, peer_gaps, true_bounds = {4: [], 8: []}, {4: [], 8: []}, True
    for row in read_table(data / "inrc2" / "best-known.csv"):
        file, best, weeks = data / "inrc2" / f"{row['instance']}.txt", int(row["best_known"]), int(row["instance"][5])
        runs = solve_thrice([file], "--seconds", OWN_SECONDS if weeks == 4 else OWN_SECONDS_FOR_EIGHT_WEEKS)
        theirs = cp_sat("cp_sat_inrc", file, SECONDS)
        gaps[weeks].append(median(run.penalty for run in runs) / best - 1)
        peer_gaps[weeks].append(gap_of(theirs, best))
        true_bounds = true_bounds and all(run.bound <= best for run in runs)
        print_row(
            file.stem, best, penalties(runs), f"{gaps[weeks][-1]:.2%}",
            f"{median(run.seconds for run in runs):.0f}", f"{median(run.bound for run in runs):g}",
            f"{theirs[-1][1]:g}" if theirs else "none", f"{peer_gaps[weeks][-1]:.0%}",
        )
    for weeks in gaps:
        print_row(f"Mean, {weeks} weeks", "", "", f"{mean(gaps[weeks]):.2%}", "", "", "", f"{mean(peer_gaps[weeks]):.0%}")
    return {
        "four weeks: at most 0.5% off on average": mean(gaps[4]) <= 0.005,
        "eight weeks: at most 2.5% off on average": mean(gaps[8]) <= 0.025,
        "no bound passes the best known": true_bounds,
    }
