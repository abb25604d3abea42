"""The published algorithms and the hypervolume, beside other implementations of them."""

import json
import math
from pathlib import Path
from statistics import mean

from fronts import ceilings, month_problem, share_of_ceiling
from harness import CLI, HERE, WORK, Point, Verdicts, output_of, peer_python, print_row, probe, solve, start_table

SEEDS = range(1, 6)


def pymoo(
    python: Path, algorithm: str, problem: list[object], ceiling: dict[str, str], seed: int
) -> tuple[list[Point], float]:
    """Raises unless the peer measures a roster as the plain rules do."""
    roster = WORK / "pymoo.csv"
    words = [algorithm, problem[0], ceiling["staff"], ceiling["max_consecutive"], seed, roster]
    result = json.loads(output_of(python, HERE / "pymoo_peer.py", *words).splitlines()[-1])
    score = json.loads(output_of(CLI, "score", *problem, "--roster", roster))
    if math.dist(result["points"][0], (-score["coverage"], score["fairness"], -score["satisfaction"])) > 1e-9:
        raise RuntimeError(f"The peer solves another problem: {result['points'][0]} against {score}")
    return result["points"], result["seconds"]


def beside_pymoo(data: Path) -> Verdicts:
    python = peer_python()
    start_table("Month", "Algorithm", "Share of the ceiling", "Seconds", "pymoo's share", "Seconds")
    shares, leads, speedups = [], [], []
    for ceiling in ceilings(data, "5")[:3:2]:
        problem = month_problem(data, ceiling)
        for algorithm in ("moead", "nsga2", "rvea", "piceag"):
            runs = [solve(problem, "--algorithm", algorithm, "--seed", seed) for seed in SEEDS]
            shares.append(mean(share_of_ceiling(run.front, ceiling) for run in runs))
            own_seconds = mean(run.seconds for run in runs)
            peer_cells = ["", ""]
            if algorithm in ("nsga2", "rvea"):
                peer_runs = [pymoo(python, algorithm, problem, ceiling, seed) for seed in SEEDS]
                share = mean(share_of_ceiling(points, ceiling) for points, _ in peer_runs)
                seconds = mean(seconds for _, seconds in peer_runs)
                leads.append(shares[-1] - share)
                speedups.append(seconds / own_seconds)
                peer_cells = [f"{share:.1%}", f"{seconds:.1f}"]
            print_row(ceiling["month"], algorithm, f"{shares[-1]:.1%}", f"{own_seconds:.1f}", *peer_cells)
    difference = float(probe("volume-difference"))
    print(f"\nOn 1,000 random fronts, the hypervolume differs from pagmo's by {difference:.0e} of it at most.\n")
    return {
        "65% of the ceiling": min(shares) >= 0.65,
        "no more than 3 points below pymoo": min(leads) >= -0.03,
        "less time than pymoo": min(speedups) > 1,
        "pagmo's hypervolume": difference < 1e-9,
    }
