#include "workplace/forecast/cheapest_cover.h"

#include <glpk.h>

#include <cmath>
#include <memory>
#include <numeric>
#include <stdexcept>

namespace rosterfront {

std::vector<int> cheapestCover(const std::vector<CoverOption>& options, const std::vector<int>& needs) {
    if (options.empty()) return {};
    const std::unique_ptr<glp_prob, decltype(&glp_delete_prob)> program(glp_create_prob(), glp_delete_prob);
    glp_add_rows(program.get(), static_cast<int>(needs.size()));
    for (const auto& [first, limit, cost] : options) {
        // GLPK counts from 1.
        const int column = glp_add_cols(program.get(), 1);
        std::vector<int> rows(limit - first + 1);
        std::iota(rows.begin(), rows.end(), first);
        const std::vector<double> ones(rows.size(), 1);
        glp_set_mat_col(program.get(), column, limit - first, rows.data(), ones.data());
        glp_set_col_bnds(program.get(), column, GLP_LO, 0, 0);
        glp_set_obj_coef(program.get(), column, cost);
        for (int stretch = first; stretch < limit; ++stretch)
            glp_set_row_bnds(program.get(), stretch + 1, GLP_LO, needs[stretch], 0);
    }
    glp_smcp settings;
    glp_init_smcp(&settings);
    settings.msg_lev = GLP_MSG_OFF;
    settings.meth = GLP_DUALP;
    if (glp_simplex(program.get(), &settings) != 0 || glp_get_status(program.get()) != GLP_OPT)
        throw std::logic_error("a cover always exists");

    // Each option covers stretches in a row, so the matrix is totally unimodular and the optimum is whole.
    std::vector<int> people;
    for (int column = 1; column <= std::ssize(options); ++column)
        people.push_back(static_cast<int>(std::lround(glp_get_col_prim(program.get(), column))));
    return people;
}

}  // namespace rosterfront
