"""How quickly the real window answers, on a virtual screen."""

from pathlib import Path

from harness import WORK, Verdicts, output_of, print_row, start_table, ward_project


def timed(command: str, file: Path) -> list[float]:
    screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1366x768x24"]
    return [float(word) for word in output_of(*screen, WORK / "rosterfront-window-probe", command, file).split()]


def window(data: Path) -> Verdicts:
    start_table("Problem", "An edit, median ms", "95th percentile", "Longest stall in a search, ms")
    problems = {
        "Ward of 20": ward_project(20),
        "Ward of 500 × 31 days": ward_project(500),
        "Instance 24, 150 × 364": data / "benchmark" / "Instance24.txt",
    }
    edits, stalls = [], []
    for name, file in problems.items():
        usual, slow = timed("edit", file)
        edits.append(slow)
        stalls += timed("stall", file)
        print_row(name, f"{usual:.1f}", f"{slow:.1f}", f"{stalls[-1]:.0f}")
    (sick_call,) = timed("sick", ward_project(20))
    print(f"\nThe slowest of six sick calls on the ward of 20 took {sick_call:.2f} s.\n")
    return {
        "an edit in under 16 ms": max(edits) < 16,
        "no stall of more than 50 ms": max(stalls) <= 50,
        "a sick call in 2 s": sick_call < 2,
    }
