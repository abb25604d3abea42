"""CP-SAT on an instance of Curtois and Qu.

It reads the instance itself, so a roster that `score` passes checks both programs.
"""

import sys
from collections import defaultdict
from datetime import date
from pathlib import Path

from ortools.sat.python import cp_model

from cp_sat_common import Row, solve_and_write

Sections = dict[str, list[list[str]]]


def read_sections(path: Path) -> Sections:
    sections: Sections = defaultdict(list)
    name = ""
    for line in path.read_text().split("\n"):
        if line.startswith("SECTION_"):
            name = line.strip().removeprefix("SECTION_")
        elif line.strip() and not line.startswith("#"):
            sections[name].append(line.strip().split(","))
    return sections


def limit_short_runs(model: cp_model.CpModel, holds: list[cp_model.IntVar], fewest: int) -> None:
    """A run that starts goes on. One from the first day, or up to the last, is exempt."""
    for start in range(1, len(holds)):
        for later in holds[start + 1 : start + fewest]:
            model.add_bool_or([holds[start - 1], ~holds[start], later])


def add_person(model: cp_model.CpModel, sections: Sections, person: list[str]) -> Row:
    days = int(sections["HORIZON"][0][0])
    caps = {code: int(cap) for code, cap in (pair.split("=") for pair in person[1].split("|"))}
    most_minutes, least_minutes, most_run, fewest_run, fewest_off, most_weekends = map(int, person[2:8])
    away = {int(day) for line in sections["DAYS_OFF"] if line[0] == person[0] for day in line[1:]}
    row = [{code: model.new_bool_var("") for code in caps if caps[code] and day not in away} for day in range(days)]
    works = [model.new_bool_var("") for _ in row]
    for cells, at_work in zip(row, works):
        model.add_exactly_one([*cells.values(), ~at_work])

    # Shifts that bar the same successors form one clique with them, which is tighter than pairs.
    barring = defaultdict(list)
    for code, _, barred in sections["SHIFTS"]:
        barring[tuple(sorted(barred.split("|")))].append(code)
    for today, tomorrow in zip(row, row[1:]):
        for barred, codes in barring.items():
            model.add_at_most_one([today[c] for c in codes if c in today] + [tomorrow[c] for c in barred if c in tomorrow])

    for code, cap in caps.items():
        model.add(sum(cells[code] for cells in row if code in cells) <= cap)
    minutes = {code: int(length) for code, length, _ in sections["SHIFTS"]}
    worked = sum(minutes[code] * cell for cells in row for code, cell in cells.items())
    model.add_linear_constraint(worked, least_minutes, most_minutes)
    for start in range(days - most_run):
        model.add_bool_or([~at_work for at_work in works[start : start + most_run + 1]])
    limit_short_runs(model, works, fewest_run)
    limit_short_runs(model, [~at_work for at_work in works], fewest_off)
    weekends = [model.new_bool_var("") for _ in range(5, days, 7)]
    for week, weekend in enumerate(weekends):
        model.add_max_equality(weekend, works[7 * week + 5 : 7 * week + 7])
    model.add(sum(weekends) <= most_weekends)
    return row


def minimise_penalty(model: cp_model.CpModel, sections: Sections, rows: dict[str, Row]) -> None:
    terms = []
    for name, day, code, weight in sections["SHIFT_ON_REQUESTS"]:
        terms.append(int(weight) * (1 - rows[name][int(day)].get(code, 0)))
    for name, day, code, weight in sections["SHIFT_OFF_REQUESTS"]:
        terms.append(int(weight) * rows[name][int(day)].get(code, 0))
    for day, code, demand, under_weight, over_weight in sections["COVER"]:
        under, over = model.new_int_var(0, int(demand), ""), model.new_int_var(0, len(rows), "")
        model.add(sum(row[int(day)].get(code, 0) for row in rows.values()) + under - over == int(demand))
        terms.append(int(under_weight) * under + int(over_weight) * over)
    model.minimize(sum(terms))


def main(instance: str, seconds: str, roster: str) -> None:
    sections = read_sections(Path(instance))
    model = cp_model.CpModel()
    rows = {person[0]: add_person(model, sections, person) for person in sections["STAFF"]}
    minimise_penalty(model, sections, rows)
    solve_and_write(model, rows, date(2024, 1, 1), seconds, roster)


if __name__ == "__main__":
    main(*sys.argv[1:])
