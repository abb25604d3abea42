"""Projects that have been used for years: their size, and the time and memory to open and save them."""

import datetime
import json
import random
import shutil
import sys
from pathlib import Path

from desk import timed
from harness import CLI, WORK, Verdicts, measured, print_row, probe, start_table

FRONT = 185


def person(number: int, dates: list[str], chance: random.Random) -> dict:
    """With 35 days of absence and 36 wishes a year."""
    years = len(dates) // 365
    weeks = [start + day for start in chance.sample(range(0, len(dates) - 5, 7), 7 * years) for day in range(5)]
    return {
        "id": number,
        "name": f"Staff {number}",
        "contract": {"initial": {"targetMinutes": 9600, "leastMinutes": 8640, "mostMinutes": 10560}},
        "absences": {dates[day]: 1 for day in weeks},
        "wishes": {date: [{"wanted": False, "weight": 3}] for date in chance.sample(dates, 36 * years)},
    }


def month(first: datetime.date, days: int, people: int, chance: random.Random) -> dict:
    """Published four times, with a tenth of the rows changed each time, and with a shortlist of three."""
    rows = [" ".join(chance.choices("0011223", k=days)) for _ in range(1000)]

    def roster(share: float = 1) -> dict[str, str]:
        return {str(number): chance.choice(rows) for number in range(1, people + 1) if chance.random() < share}

    publications = [roster()]
    for _ in range(3):
        publications.append(publications[-1] | roster(0.1))
    return {
        "first": str(first),
        "days": days,
        "published": True,
        "roster": publications[-1],
        "publications": publications,
        "shortlist": [roster() for _ in range(3)],
        "front": {"rosters": [roster() for _ in range(FRONT)], "suggested": roster()},
    }


def in_version_2(people: int, years: int) -> Path:
    """As that version wrote it, with every front."""
    chance = random.Random(1)
    firsts = [datetime.date(2027 + count // 12, count % 12 + 1, 1) for count in range(12 * years + 1)]
    dates = [str(firsts[0] + datetime.timedelta(day)) for day in range((firsts[-1] - firsts[0]).days)]
    shifts = [("E", "06:00", "14:00"), ("L", "14:00", "22:00"), ("N", "22:00", "06:00")]
    workplace = {
        "timeZone": "Europe/Berlin",
        "shifts": [
            {"id": number, "code": code, "night": code == "N", "times": {"initial": {"start": start, "end": end}}}
            for number, (code, start, end) in enumerate(shifts, 1)
        ],
        "absenceKinds": [{"id": 1, "code": "AL", "paidMinutes": 480}],
        "people": [person(number, dates, chance) for number in range(1, people + 1)],
        "demand": {"weekly": {"initial": [{shift: {"people": people // 5} for shift in "123"}] * 7}},
        "rules": {
            "initial": {
                "most-days-in-a-row": {"mode": "hard", "value": 6},
                "rest-between-shifts": {"mode": "hard", "value": 660},
                "weekly-rest": {"mode": "hard", "value": 2100},
                "most-hours": {"mode": "hard"},
                "fair-share": {"mode": "soft"},
            }
        },
        "months": [month(first, (end - first).days, people, chance) for first, end in zip(firsts, firsts[1:])],
    }
    path = WORK / "years-old.rosterfront"
    with path.open("w") as file:
        json.dump({"format": "rosterfront-project", "version": 2, "workplace": workplace}, file, indent=4)
    return path


def cost(*words: object) -> str:
    done = measured(*words)
    if done.status > 1:
        raise RuntimeError(done.messages)
    return f"{done.seconds:.2f} s, {done.megabytes:.0f} MB"


def years(_data: Path) -> Verdicts:
    columns: dict[str, dict[str, str]] = {}
    for people, count in ((30, 10), (150, 1), (150, 10)):
        old, new = in_version_2(people, count), WORK / "years.rosterfront"
        probe("annotate", old, new)
        size = new.stat().st_size / 1e6
        export = ["--month", f"{2026 + count}-12", "--format", "hours", "--out", WORK / "hours.csv"]
        figures = timed("save", shutil.copy(new, WORK / "saved.rosterfront"))
        opening, checking, megabytes, saving, save_stall, autosave_stall, most_megabytes = figures
        columns[f"{people} people, {12 * count} months"] = {
            "File": f"{size:.1f} MB",
            "The window opens it": f"{opening:.2f} s, {megabytes:.0f} MB",
            "It has checked every period after": f"{checking:.1f} s",
            "A save, after an edit and an autosave": f"{saving:.2f} s, {most_megabytes:.0f} MB",
            "Longest stall in a save, and in an autosave": f"{save_stall:.0f} ms, {autosave_stall:.0f} ms",
            "`export` of the last month's hours": cost(CLI, "export", new, *export),
            "Python only parses the same JSON": cost(sys.executable, "-c", f"import json; json.load(open({str(new)!r}))"),
            "File in version 2": f"{old.stat().st_size / 1e6:.0f} MB",
            "`export` from that": cost(CLI, "export", old, *export),
        }
        old.unlink()
    start_table("", *columns)
    for name in next(iter(columns.values())):
        print_row(name, *(column[name] for column in columns.values()))
    print()
    return {
        "ten years of 150 people in 20 MB": size < 20,
        "they open in 2 s and 300 MB": opening < 2 and megabytes < 300,
        "saving stalls the window for no more than 50 ms": max(save_stall, autosave_stall) <= 50,
    }
