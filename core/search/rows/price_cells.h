#pragma once

#include "model/problem.h"
#include "search/rows/priced_window.h"

namespace rosterfront {

/// Prices the cells that a person may work on some days. `space` is theirs, and `costOf(need, amount)` is
/// what that much more supply costs.
template <class Cost>
void priceCells(const Problem& problem, PersonIndex person, const RowSpace& space, DayRange days,
                RowPrices& prices, Cost costOf) {
    prices.cells.resize(space.cell(problem.days().limit, dayOff));
    for (Day day : days) {
        for (Shift shift : problem.calendar().choices()) {
            double price = 0;
            if (!space.isBarred(space.cell(day, shift)))
                problem.forEachSupply(person, day, shift, [&](int need, Staffing amount) {
                    price += costOf(need, inPeople(amount));
                });
            prices.cells[space.cell(day, shift)] = static_cast<float>(price);
        }
    }
}

}  // namespace rosterfront
