"""pymoo on the paper's problem: ALGORITHM TABLE STAFF K SEED ROSTER.

Prints the seconds of the search and its last points as JSON, and writes the first point's roster.
"""

import csv
import json
import sys
import time

import numpy as np
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.algorithms.moo.rvea import RVEA
from pymoo.core.problem import Problem
from pymoo.core.repair import Repair
from pymoo.operators.crossover.sbx import SBX
from pymoo.operators.mutation.pm import PM
from pymoo.operators.sampling.rnd import IntegerRandomSampling
from pymoo.optimize import minimize
from pymoo.util.ref_dirs import get_reference_directions

DAY, NIGHT = 1, 2
GENERATIONS = 1000


class Rostering(Problem):
    def __init__(self, demand: np.ndarray, staff: int, most_in_a_row: int) -> None:
        self.demand, self.shape, self.most_in_a_row = demand, (staff, demand.shape[1]), most_in_a_row
        super().__init__(n_var=staff * demand.shape[1], n_obj=3, xl=0, xu=NIGHT)

    def _evaluate(self, genes: np.ndarray, out: dict[str, np.ndarray], *_args: object, **_options: object) -> None:
        rosters = genes.reshape(-1, *self.shape)
        days, nights = rosters == DAY, rosters == NIGHT
        ratios = (np.stack([days.sum(1), nights.sum(1)], 1) / self.demand).reshape(len(genes), -1)
        barred = (nights[:, :, :-1] & days[:, :, 1:]).mean((1, 2))
        out["F"] = np.column_stack([-ratios.mean(1), ratios.std(1), barred - 1])


class SlidingWindow(Repair):
    def _do(self, problem: Rostering, genes: np.ndarray, **_options: object) -> np.ndarray:
        rosters = np.rint(genes).reshape(-1, *problem.shape)
        run = np.zeros(rosters.shape[:2], int)
        for day in range(rosters.shape[2]):
            rosters[:, :, day] *= run < problem.most_in_a_row
            run = (run + 1) * (rosters[:, :, day] > 0)
        return rosters.reshape(genes.shape)


def operators(mutation: float, crossover: float) -> dict[str, object]:
    return {
        "sampling": IntegerRandomSampling(),
        "crossover": SBX(prob=crossover, eta=20, vtype=float),
        "mutation": PM(prob=1.0, prob_var=mutation, eta=20, vtype=float),
        "repair": SlidingWindow(),
        "eliminate_duplicates": False,
    }


def main(name: str, table: str, staff: str, most_in_a_row: str, seed: str, roster_file: str) -> None:
    with open(table, encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    demand = np.array([[float(row[shift]) for row in rows] for shift in ("Day", "Night")])
    problem = Rostering(demand, int(staff), int(most_in_a_row))
    directions = get_reference_directions("das-dennis", 3, n_partitions=13)
    if name == "nsga2":
        algorithm = NSGA2(pop_size=len(directions), **operators(0.2, 0.8))
    else:
        algorithm = RVEA(directions, **operators(0.9, 0.8))
    start = time.monotonic()
    # pymoo counts the first population as a generation.
    last = minimize(problem, algorithm, ("n_gen", GENERATIONS + 1), seed=int(seed)).pop
    print(json.dumps({"seconds": time.monotonic() - start, "points": last.get("F").tolist()}))
    with open(roster_file, "w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["Staff", *(row["Date"] for row in rows)])
        for person, genes in enumerate(last[0].X.reshape(problem.shape), 1):
            writer.writerow([f"Staff {person}", *(("", "D", "N")[int(gene)] for gene in genes)])


if __name__ == "__main__":
    main(*sys.argv[1:])
