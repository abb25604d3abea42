"""The Windows version under Wine, beside the Linux one."""

import json
import os
import re
import shutil
import subprocess
import zipfile
from pathlib import Path
from statistics import median

from harness import CLI, ROOT, WORK, Verdicts, output_of, print_row, start_table

SECONDS = 5
WINE = ROOT / "resources" / "windows" / "wine"


def unpacked_program() -> Path:
    output_of(ROOT / "run", "windows")
    shutil.rmtree(WORK / "windows", ignore_errors=True)
    with zipfile.ZipFile(max((ROOT / "build").glob("rosterfront-*-win64.zip"), key=os.path.getmtime)) as archive:
        archive.extractall(WORK / "windows")
    return next((WORK / "windows").glob("*/rosterfront-cli.exe"))


def messages_of(*words: object) -> str:
    # Wine's helpers would keep a pipe open.
    with (WORK / "messages").open("w") as file:
        subprocess.run(list(map(str, words)), stderr=file, check=True)
    return (WORK / "messages").read_text()


def generations_a_second(program: list[Path], problem: Path, out: Path) -> float:
    """By the last report of progress, so that starting and writing the files do not count."""
    messages = messages_of(*program, "solve", problem, "--generations", 10**6, "--seconds", SECONDS, "--out", out)
    seconds, generations = re.findall(r"^([\d.]+) s, generation (\d+)", messages, re.MULTILINE)[-1]
    return int(generations) / float(seconds)


def judgement(program: list[Path], problem: Path, roster: Path) -> tuple[object, bytes]:
    messages_of(*program, "export", problem, "--roster", roster, "--format", "hours", "--out", WORK / "hours.csv")
    return json.loads(output_of(*program, "score", problem, "--roster", roster)), (WORK / "hours.csv").read_bytes()


def windows(data: Path) -> Verdicts:
    systems = {WORK / "on-linux": [CLI], WORK / "on-wine": [WINE, unpacked_program()]}
    # Wine's helpers stay up, so that no run pays for starting them.
    keeper = subprocess.Popen([WINE, "cmd"], stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    output_of(WINE, "cmd", "/c", "exit")
    start_table("Problem", "Generations a second, Linux", "Wine", "Share", "Same verdicts and hours")
    shares, same = [], []
    problems = [data / "workplaces" / f"{name}.rosterfront" for name in ("ward", "hospital", "call-centre")]
    for problem in [*problems, data / "benchmark" / "Instance19.txt"]:
        trials = [[generations_a_second(program, problem, out) for out, program in systems.items()] for _ in range(3)]
        linux, wine = map(median, zip(*trials))
        shares.append(wine / linux)
        pairs = [[judgement(program, problem, out / "best.csv") for program in systems.values()] for out in systems]
        same.append(all(one == other for one, other in pairs))
        print_row(problem.stem.replace("-", " "), f"{linux:.1f}", f"{wine:.1f}", f"{shares[-1]:.0%}", same[-1])
    keeper.communicate(b"exit\r\n")
    return {"80% of the work a second": min(shares) >= 0.8, "the same verdicts and hours": all(same)}
