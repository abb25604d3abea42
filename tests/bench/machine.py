"""How the search uses the machine: its cores, and its answer to Stop."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median

from fronts import ceilings, month_problem
from harness import WORK, Verdicts, print_row, probe, solve, start_table, ward_project


def files_in(folder: Path) -> dict[str, bytes]:
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def threads(data: Path) -> Verdicts:
    start_table("Problem", "One thread, s", "Gain of two threads", "Gain of two processes", "Share", "Same files")
    problems = {
        "Ward of 50": [ward_project(50), "--month", "2027-01"],
        "A month of 500": month_problem(data, ceilings(data, "5")[0], 10),
        "Instance 19": [data / "benchmark" / "Instance19.txt"],
    }
    shares, same = [], []
    for name, problem in problems.items():

        def seconds(thread_count: int, folder: str) -> float:
            return solve(problem, "--generations", 40, "--threads", thread_count, out=WORK / folder).seconds

        trials = []
        for _ in range(5):
            with ThreadPoolExecutor(2) as pool:
                side_by_side = max(pool.map(seconds, (1, 1), ("one", "two")))
            trials.append((seconds(1, "one"), seconds(2, "two"), side_by_side))
        alone, threaded, side_by_side = map(median, zip(*trials))
        gains = (alone / threaded, 2 * alone / side_by_side)
        shares.append(gains[0] / gains[1])
        same.append(files_in(WORK / "one") == files_in(WORK / "two"))
        print_row(name, f"{alone:.1f}", *(f"{gain:.2f}×" for gain in gains), f"{shares[-1]:.0%}", same[-1])
    return {"two threads gain 85% of what two processes do": min(shares) >= 0.85, "the same files": all(same)}


def stop(data: Path) -> Verdicts:
    start_table("Problem", "Longest wait, ms")
    problems = {
        "Ward of 50": (ward_project(50), 0, (0.01, 0.1, 1, 3)),
        "Ward of 500": (ward_project(500), 0, (0.1, 1, 3, 10)),
        "A month of 5,000": (month_problem(data, ceilings(data, "5")[0], 100)[0], 5000, (0.01, 1, 3, 10)),
        "Instance 22": (data / "benchmark" / "Instance22.txt", 0, (0.1, 1, 3, 10)),
        "Instance 24": (data / "benchmark" / "Instance24.txt", 0, (0.1, 2, 10, 30)),
    }
    waits = []
    for name, (file, staff, moments) in problems.items():
        waits.append(max(float(probe("stop", file, moment, staff)) for moment in moments))
        print_row(name, f"{1000 * waits[-1]:.0f}")
    return {"Stop answers within 200 ms": max(waits) < 0.2}
