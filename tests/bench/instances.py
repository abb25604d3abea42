"""How near the suggested roster comes to the best known, on the instances of Curtois and Qu."""

import json
from pathlib import Path
from statistics import mean, median

from harness import HERE, WORK, Trace, Verdicts, output_of, peer_python, penalty_of, print_row, probe, read_table
from harness import solve, start_table

SECONDS = 60
LARGE_FROM = 20


def best_known(data: Path, is_large: bool) -> dict[Path, int]:
    return {
        data / "benchmark" / f"Instance{row['instance']}.txt": int(row["best_known"])
        for row in read_table(data / "benchmark" / "best-known.csv")
        if (int(row["instance"]) >= LARGE_FROM) == is_large
    }


def cp_sat(python: Path, instance: Path) -> Trace:
    """Empty if it finds no roster. Its last penalty is by Rosterfront's plain rules."""
    roster = WORK / "cp-sat.csv"
    trace = json.loads(output_of(python, HERE / "cp_sat.py", instance, SECONDS, roster))
    return trace[:-1] + [(trace[-1][0], penalty_of([instance], roster))] if trace else []


def gap_at(seconds: float, trace: Trace, best: int) -> float:
    """No roster, or one that is further off, counts as 100%."""
    return min([1] + [penalty / best - 1 for at, penalty in trace if at <= seconds])


def plot(ours: dict[Path, list[Trace]], theirs: dict[Path, Trace], best: dict[Path, int]) -> None:
    lines = []
    for seconds in range(1, SECONDS + 1):
        moment = seconds + 0.2  # progress is reported just after each whole second
        own = mean(median(gap_at(moment, trace, best[file]) for trace in ours[file]) for file in best)
        peer = mean(gap_at(moment, theirs[file], best[file]) for file in best)
        lines.append(f"{seconds} {100 * own} {100 * peer}")
    (WORK / "quality.dat").write_text("\n".join(lines))
    output_of("gnuplot", "-c", HERE / "quality.gnuplot", WORK / "quality.dat", WORK / "quality.svg")


def beside_cp_sat(data: Path) -> Verdicts:
    python = peer_python()
    best = best_known(data, is_large=False)
    start_table("Instance", "Optimum", "Seeds 1, 2, 3", "Median off by", "Seconds", "Bound", "CP-SAT", "Off by")
    ours, theirs, gaps, peer_gaps, true_bounds = {}, {}, {}, [], True
    for file, optimum in best.items():
        runs = [solve([file], "--seconds", SECONDS, "--seed", seed) for seed in (1, 2, 3)]
        ours[file] = [run.trace for run in runs]
        theirs[file] = cp_sat(python, file)
        number = int(file.stem.removeprefix("Instance"))
        gaps[number] = median(run.penalty for run in runs) / optimum - 1
        peer_gaps.append(gap_at(2 * SECONDS, theirs[file], optimum))
        true_bounds = true_bounds and all(run.bound <= optimum for run in runs)
        print_row(
            number, optimum, ", ".join(f"{run.penalty:g}" for run in runs), f"{gaps[number]:.2%}",
            f"{median(run.seconds for run in runs):.0f}", f"{median(run.bound for run in runs):g}",
            f"{theirs[file][-1][1]:g}" if theirs[file] else "none", f"{peer_gaps[-1]:.2%}",
        )
    print_row("Mean", "", "", f"{mean(gaps.values()):.2%}", "", "", "", f"{mean(peer_gaps):.2%}")
    plot(ours, theirs, best)
    return {
        "at most 1% from the optimum on average": mean(gaps.values()) <= 0.01,
        "optimal on 1, 2, 4, 10 and 11": not any(gaps.get(number) for number in (1, 2, 4, 10, 11)),
        "ahead of CP-SAT on average": mean(gaps.values()) < mean(peer_gaps),
        "no bound passes the optimum": true_bounds,
    }


def large(data: Path) -> Verdicts:
    start_table("Instance", "Best known", "First valid roster, s", "Penalty", "Off by", "Seconds", "MB")
    waits, gaps, megabytes = [], [], []
    for file, best in best_known(data, is_large=True).items():
        waits.append(float(probe("first-valid", file)))
        run = solve([file], "--seconds", SECONDS)
        if run.penalty > 1.25 * best:
            run = solve([file], "--seconds", 600)
        gaps.append(run.penalty / best - 1)
        megabytes.append(run.megabytes)
        print_row(
            file.stem.removeprefix("Instance"), best, f"{waits[-1]:.1f}", f"{run.penalty:g}", f"{gaps[-1]:.1%}",
            f"{run.seconds:.0f}", f"{run.megabytes:.0f}",
        )
    return {
        "a valid roster within 60 s": max(waits) < 60,
        "under 2 GB": max(megabytes) < 2048,
        "within 25% of the best known in 10 minutes": max(gaps) <= 0.25,
    }
