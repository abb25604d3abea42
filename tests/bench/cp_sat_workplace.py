"""CP-SAT on a version 2 project without history, whose weekend is Saturday and Sunday.

Rosterfront supplies the numbers: cells, limits on totals, and needs. Rules on runs, rest and weekends are clauses.
Any other rule on sequences is its own small state machine, with a Boolean for each day and state. Unlike Plan, it
need not leave the next period's first days workable.
"""

import json
import sys
from collections import defaultdict
from datetime import date
from pathlib import Path

from ortools.sat.python import cp_model

import harness
from cp_sat_common import Bool, Row, solve_and_write


class Model:
    def __init__(self, project: Path) -> None:
        self.model = cp_model.CpModel()
        self.terms = []
        workplace = json.loads(project.read_text())["workplace"]
        self.first = date.fromisoformat(workplace["months"][0]["first"])
        self.days = workplace["months"][0]["days"]
        self.codes = ["", *(shift["code"] for shift in workplace["shifts"])]
        self.nights = [choice + 1 for choice, shift in enumerate(workplace["shifts"]) if shift["night"]]
        self.values = {name: rule["value"] for name, rule in workplace["rules"]["initial"].items()}
        self.weekends = [
            [day for day in (saturday, saturday + 1) if 0 <= day < self.days]
            for saturday in range(5 - self.first.weekday(), self.days, 7)
        ]
        self.supplies = defaultdict(list)
        self.rows: dict[str, Row] = {}

    def clause(self, literals: list[Bool], weight: int) -> None:
        """Hard, if it has no weight."""
        broken = [self.model.new_bool_var("")] if weight else []
        self.model.add_bool_or(literals + broken)
        self.terms += [weight * one for one in broken]

    def excess(self, amount: cp_model.LinearExprT, step: int, weight: int) -> None:
        steps = self.model.new_int_var(0, 10_000 if weight else 0, "")
        self.model.add(step * steps >= amount)
        self.terms.append(weight * steps)

    def any_of(self, literals: list[Bool]) -> Bool:
        one = self.model.new_bool_var("")
        self.model.add_max_equality(one, literals)
        return one

    def longest(self, holds: list[Bool], most: int, weight: int) -> None:
        for start in range(len(holds) - most):
            self.clause([~one for one in holds[start : start + most + 1]], weight)

    def shortest(self, holds: list[Bool], fewest: int, weight: int) -> None:
        for length in range(1, fewest):
            for start in range(1, len(holds) - length):
                run = holds[start : start + length]
                self.clause([holds[start - 1], *(~one for one in run), holds[start + length]], weight)

    def successions(self, cells: list[list[Bool]], days: list[list[list[int]]]) -> None:
        """For a machine that remembers only yesterday's shift."""
        for day in range(len(cells) - 1):
            for first, to in {(choice, to) for _, choice, to in days[day]}:
                allowed = {choice for node, choice, _ in days[day + 1] if node == to}
                barred = [cell for choice, cell in enumerate(cells[day + 1]) if choice not in allowed]
                self.model.add_at_most_one([cells[day][first], *barred])

    def machine(self, cells: list[list[Bool]], days: list[list[list[int]]]) -> None:
        today = {0: self.model.new_constant(1)}
        for choices, arcs in zip(cells, days):
            tomorrow = {to: self.model.new_bool_var("") for _, _, to in arcs}
            self.model.add_exactly_one(tomorrow.values())
            for node, here in today.items():
                self.model.add_bool_or([~here, *(choices[choice] for start, choice, _ in arcs if start == node)])
            for node, choice, to in arcs:
                self.model.add_bool_or([~today[node], ~choices[choice], tomorrow[to]])
            today = tomorrow

    def add_sequence(self, name: str, rule: dict, cells: list[list[Bool]], weekends: list[Bool]) -> None:
        off = [choices[0] for choices in cells]
        value, weight = self.values.get(name, 0), rule["weight"]
        if name == "rest-between-shifts":
            self.successions(cells, rule["machine"])
        elif name == "rest-after-nights":
            nights = [self.any_of([choices[night] for night in self.nights]) for choices in cells]
            for day in range(self.days - 1):
                for later in off[day + 1 : day + 1 + value]:
                    self.clause([~nights[day], nights[day + 1], later], weight)
        elif name == "most-days-in-a-row":
            self.longest([~one for one in off], value, weight)
        elif name == "most-nights-in-a-row":
            self.longest([self.any_of([choices[night] for night in self.nights]) for choices in cells], value, weight)
        elif name == "fewest-days-in-a-row":
            self.shortest([~one for one in off], value, weight)
        elif name == "fewest-days-off-in-a-row":
            self.shortest(off, value, weight)
        elif name == "weekends-in-a-row":
            self.longest(weekends, value, weight)
        elif name == "whole-weekends":
            for days, worked in zip(self.weekends, weekends):
                self.terms.append(weight * (len(days) * worked - sum(1 - off[day] for day in days)))
        elif weight:
            raise ValueError(f"There is no model for the soft rule {name}.")
        else:
            self.machine(cells, rule["machine"])

    def add_person(self, person: dict) -> None:
        flat = [self.model.new_bool_var("") if strain == 0 else self.model.new_constant(0) for strain in person["strain"]]
        cells = [flat[start : start + len(self.codes)] for start in range(0, len(flat), len(self.codes))]
        self.rows[person["name"]] = [dict(zip(self.codes, choices)) for choices in cells]
        for choices in cells:
            self.model.add_exactly_one(choices)
        for cell, weight, needs in zip(flat, person["weights"], person["supplies"]):
            self.terms.append(weight * cell)
            for need in needs:
                self.supplies[need].append(cell)
        weekends = [self.any_of([~cells[day][0] for day in days]) for days in self.weekends]
        for name, rule in person["sequences"].items():
            self.add_sequence(name, rule, cells, weekends)
        for limit in person["limits"]:
            total = sum(weekends) if limit["ofWeekends"] else cp_model.LinearExpr.weighted_sum(flat, limit["amounts"])
            self.excess(limit["least"] - total, limit["step"], limit["weight"])
            self.excess(total - limit["most"], limit["step"], limit["weight"])

    def add_need(self, need: dict, supply: cp_model.LinearExprT) -> None:
        before = 0
        for missing, weight in need["shortages"]:
            if need["demand"] > missing and weight > before:
                self.excess(int(need["demand"] - missing) - supply, 1, int(weight - before))
            before = weight
        if need["surplus"]:
            self.excess(supply - int(need["demand"]), 1, int(need["surplus"]))


def main(project: str, seconds: str, roster: str) -> None:
    built = Model(Path(project))
    numbers = json.loads(harness.probe("numbers", project))
    for person in numbers["people"]:
        built.add_person(person)
    for index, need in enumerate(numbers["needs"]):
        built.add_need(need, sum(built.supplies[index]))
    built.model.minimize(sum(built.terms))
    solve_and_write(built.model, built.rows, built.first, seconds, roster)


if __name__ == "__main__":
    main(*sys.argv[1:])
