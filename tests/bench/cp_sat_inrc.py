"""CP-SAT on an INRC-II instance, which it reads itself.

A Boolean for each nurse, day, shift and skill in demand, cliques for barred successions, and a soft clause for
each way in which a run can be too short or too long.
"""

import re
import sys
from collections import defaultdict
from datetime import date
from pathlib import Path

from ortools.sat.python import cp_model

from cp_sat_common import Bool, Row, solve_and_write

WEEKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"]
Lines = list[list[str]]


def read_sections(path: Path) -> dict[str, list[Lines]]:
    """Each as often as it occurs."""
    sections = defaultdict(list)
    lines: Lines = []
    for words in filter(None, (re.findall(r"[\w-]+", line) for line in path.read_text().splitlines())):
        if re.fullmatch("[A-Z_]{5,}", words[0]):
            sections[words[0]].append(lines := [])
        else:
            lines.append(words)
    return sections


class Model:
    def __init__(self, path: Path) -> None:
        self.model = cp_model.CpModel()
        self.terms = []
        self.sections = read_sections(path)
        self.days = 7 * len(self.sections["REQUIREMENTS"])
        self.shifts = {name: (int(least), int(most)) for name, least, most in self.sections["SHIFT_TYPES"][0]}
        self.demand = {
            (7 * week + day, shift, skill): (int(numbers[2 * day]), int(numbers[2 * day + 1]))
            for week, lines in enumerate(self.sections["REQUIREMENTS"])
            for shift, skill, *numbers in lines
            for day in range(7)
        }
        self.rows: dict[str, Row] = {}
        self.on_shift: dict[str, list[dict[str, Bool]]] = {}

    def soft_clause(self, literals: list[Bool], weight: int) -> None:
        broken = self.model.new_bool_var("")
        self.model.add_bool_or([*literals, broken])
        self.terms.append(weight * broken)

    def excess(self, amount: cp_model.LinearExprT, weight: int) -> None:
        excess = self.model.new_int_var(0, 1000, "")
        self.model.add(excess >= amount)
        self.terms.append(weight * excess)

    def runs(self, holds: list[Bool], before: int, least: int, most: int, weight: int) -> None:
        true = self.model.new_constant(1)
        known = [~true, *[true] * before, *holds]
        for day in range(1 + before, len(known)):
            if day - most >= 1:
                self.soft_clause([~one for one in known[day - most : day + 1]], weight)
            for length in range(1, min(least, day)):
                run = known[day - length : day]
                self.soft_clause([known[day - length - 1], *(~one for one in run), known[day]], weight * (least - length))

    def add_nurse(self, name: str, contract: list[int], skills: list[str], history: list[str]) -> None:
        model = self.model
        row = self.rows[name] = [{} for _ in range(self.days)]
        shifts = self.on_shift[name] = [{shift: model.new_bool_var("") for shift in self.shifts} for _ in row]
        works = [model.new_bool_var("") for _ in row]
        for day, cells in enumerate(row):
            model.add_exactly_one([*shifts[day].values(), ~works[day]])
            for shift, on_it in shifts[day].items():
                useful = [skill for skill in skills if self.demand[day, shift, skill][1]] or skills[:1]
                posts = {f"{shift}/{skill}": model.new_bool_var("") for skill in useful}
                model.add_exactly_one([*posts.values(), ~on_it])
                cells.update(posts)
        last_shift, (shift_run, work_run, off_run) = history[2], map(int, history[3:])
        for first, _, *barred in self.sections["FORBIDDEN_SHIFT_TYPES_SUCCESSIONS"][0]:
            if first == last_shift:
                model.add_bool_and([~shifts[0][shift] for shift in barred])
            for today, tomorrow in zip(shifts, shifts[1:]):
                model.add_at_most_one([today[first], *(tomorrow[shift] for shift in barred)])
        for shift, limits in self.shifts.items():
            self.runs([day[shift] for day in shifts], shift_run if shift == last_shift else 0, *limits, 15)
        self.runs(works, work_run, *contract[2:4], 30)
        self.runs([~one for one in works], off_run, *contract[4:6], 30)
        self.excess(contract[0] - sum(works), 20)
        self.excess(sum(works) - contract[1], 20)
        weekends = [model.new_bool_var("") for _ in range(5, self.days, 7)]
        for week, weekend in enumerate(weekends):
            both = works[7 * week + 5 : 7 * week + 7]
            model.add_max_equality(weekend, both)
            self.terms.append(30 * contract[7] * (2 * weekend - sum(both)))
        self.excess(sum(weekends) - contract[6], 30)

    def build(self) -> None:
        contracts = {name: list(map(int, numbers)) for name, *numbers in self.sections["CONTRACTS"][0]}
        histories = {name: rest for name, *rest in self.sections["NURSE_HISTORY"][0]}
        for name, contract, _, *skills in self.sections["NURSES"][0]:
            self.add_nurse(name, contracts[contract], skills, histories[name])
        for (day, shift, skill), (least, best) in self.demand.items():
            supply = sum(row[day].get(f"{shift}/{skill}", 0) for row in self.rows.values())
            if best:
                self.model.add(supply >= least)
                self.excess(best - supply, 30)
        for week, lines in enumerate(self.sections["SHIFT_OFF_REQUESTS"]):
            for name, unwanted, weekday in lines:
                shifts = self.on_shift[name][7 * week + WEEKDAYS.index(weekday)]
                self.terms += [10 * on_it for shift, on_it in shifts.items() if unwanted in (shift, "Any")]
        self.model.minimize(sum(self.terms))


def main(instance: str, seconds: str, roster: str) -> None:
    built = Model(Path(instance))
    built.build()
    solve_and_write(built.model, built.rows, date(2024, 1, 1), seconds, roster)


if __name__ == "__main__":
    main(*sys.argv[1:])
