"""Runs the programs as a user would, and reads what they wrote."""

import csv
import json
import re
import subprocess
import sys
import time
from dataclasses import dataclass
from functools import cache
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
CLI = ROOT / "build" / "bin" / "rosterfront-cli"
WORK = ROOT / "build" / "bench"

# Minus coverage, fairness and minus satisfaction: lower is better.
Point = tuple[float, ...]
# Seconds, and the least penalty by then.
Trace = list[tuple[float, float]]
# Each target in words, and whether it was reached.
Verdicts = dict[str, bool]


@dataclass
class Run:
    seconds: float
    megabytes: float
    penalty: float
    bound: float
    front: list[Point]
    trace: Trace


@dataclass
class Finished:
    status: int
    seconds: float
    megabytes: float
    messages: str


def read_table(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def start_table(*headings: str) -> None:
    print_row(*headings)
    print("|---" * len(headings) + "|")


def print_row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def output_of(*words: object, given: str = "") -> str:
    return subprocess.run(list(map(str, words)), input=given, stdout=subprocess.PIPE, text=True, check=True).stdout


def measured(*words: object) -> Finished:
    # A child of Python would count Python's memory as its own.
    timed = ["/usr/bin/time", "--quiet", "--format=peak %M", *map(str, words)]
    start = time.monotonic()
    done = subprocess.run(timed, capture_output=True, text=True, env={"LC_ALL": "C.UTF-8"})
    messages, kilobytes = done.stderr.rsplit("peak", 1)
    return Finished(done.returncode, time.monotonic() - start, int(kilobytes) / 1024, messages)


@cache
def peer_python() -> Path:
    python = WORK / "venv" / "bin" / "python"
    if not python.exists():
        output_of(sys.executable, "-m", "venv", WORK / "venv")
    output_of(python, "-m", "pip", "install", "--quiet", "--requirement", HERE / "requirements.txt")
    return python


def probe(*words: object, given: str = "") -> str:
    return output_of(WORK / "rosterfront-probe", *words, given=given)


def points_in(text: str) -> list[Point]:
    return [tuple(map(float, line.split())) for line in text.splitlines()]


def volume(points: list[Point], reference: Point) -> float:
    return float(probe("volume", *reference, given="\n".join(" ".join(map(repr, point)) for point in points)))


def ward_project(people: int) -> Path:
    path = WORK / f"ward-{people}.rosterfront"
    probe("ward", people, path)
    return path


def penalty_of(problem: list[object], roster: Path) -> float:
    """By the plain rules. Raises if the roster breaks a hard one."""
    return json.loads(output_of(CLI, "score", *problem, "--roster", roster))["penalty"]


def solve(problem: list[object], *options: object, out: Path = WORK / "out") -> Run:
    """Raises unless best.csv keeps the hard rules."""
    done = measured(CLI, "solve", *problem, *options, "--out", out)
    if done.status != 0:
        raise RuntimeError(done.messages)
    penalty = penalty_of(problem, out / "best.csv")
    steps = re.findall(r"^([\d.]+) s, generation .* penalty ([\d.]+)$", done.messages, re.MULTILINE)
    bound = re.search(r"penalty at least ([\d.]+),", done.messages)
    return Run(
        done.seconds,
        done.megabytes,
        penalty,
        float(bound[1]) if bound else 0,
        [
            (-float(row["coverage"]), float(row["fairness"]), -float(row["satisfaction"]))
            for row in read_table(out / "front.csv")
        ],
        [(float(at), float(least)) for at, least in steps] + [(done.seconds, penalty)],
    )


def solve_thrice(problem: list[object], *options: object) -> list[Run]:
    return [solve(problem, *options, "--seed", seed) for seed in (1, 2, 3)]


def penalties(runs: list[Run]) -> str:
    return ", ".join(f"{round(run.penalty, 1):g}" for run in runs)


def cp_sat(model: str, problem: Path, seconds: float) -> Trace:
    """Empty if it finds no roster. Its last penalty is by Rosterfront's plain rules."""
    roster = WORK / "cp-sat.csv"
    trace = json.loads(output_of(peer_python(), HERE / f"{model}.py", problem, seconds, roster))
    return trace[:-1] + [(trace[-1][0], penalty_of([problem], roster))] if trace else []
