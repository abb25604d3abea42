"""What the models for CP-SAT share. Each is run as MODEL.py INPUT SECONDS ROSTER, writes CP-SAT's roster and
prints its progress as JSON."""

import csv
import json
import os
from datetime import date, timedelta

from ortools.sat.python import cp_model

Bool = cp_model.IntVar
# For one person, by day: a variable for each cell's text that they may have.
Row = list[dict[str, Bool]]


class Progress(cp_model.CpSolverSolutionCallback):
    def __init__(self) -> None:
        super().__init__()
        self.trace: list[tuple[float, float]] = []

    def on_solution_callback(self) -> None:
        self.trace.append((self.wall_time, self.objective_value))


def solve_and_write(model: cp_model.CpModel, rows: dict[str, Row], first: date, seconds: str, roster: str) -> None:
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = float(seconds)
    solver.parameters.num_workers = len(os.sched_getaffinity(0))
    progress = Progress()
    solver.solve(model, progress)
    if progress.trace:
        with open(roster, "w", newline="") as file:
            writer = csv.writer(file)
            days = range(len(next(iter(rows.values()))))
            writer.writerow(["Staff", *(first + timedelta(day) for day in days)])
            for name, row in rows.items():
                writer.writerow([name, *("".join(c for c in cells if solver.value(cells[c])) for cells in row)])
    print(json.dumps(progress.trace))
