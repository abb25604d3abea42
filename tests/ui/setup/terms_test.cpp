#include "ui/setup/draft/terms.h"

#include <gtest/gtest.h>

#include <random>

namespace rosterfront::setup {
namespace {

using namespace std::chrono_literals;

const QDate firstOfMarch{2027, 3, 1};
const QDate firstOfMay{2027, 5, 1};

TEST(Terms, AnEditCarriesThroughLaterChangesToOtherParts) {
    Dated<Contract> contract{{.target = 160h}, {{firstOfMay, {.target = 160h, .most = 180h}}}};
    termOf(contract, firstOfMarch, &Contract::target).set(80h);
    EXPECT_EQ(contract.initial, (Contract{.target = 160h}));
    EXPECT_EQ(contract.on(firstOfMarch), (Contract{.target = 80h}));
    EXPECT_EQ(contract.on(firstOfMay), (Contract{.target = 80h, .most = 180h}));
}

TEST(Terms, AnEditEndsWhereTheSamePartNextChanges) {
    Dated<Contract> contract{{.target = 160h}, {{firstOfMay, {.target = 120h}}}};
    termOf(contract, {}, &Contract::target).set(80h);
    EXPECT_EQ(contract.on(firstOfMarch).target, 80h);
    EXPECT_EQ(contract.on(firstOfMay).target, 120h);
}

TEST(Terms, TypingTheOldValueAgainLeavesNoChange) {
    Dated<Contract> contract{{.target = 160h}};
    termOf(contract, firstOfMay, &Contract::target).set(80h);
    termOf(contract, firstOfMay, &Contract::target).set(160h);
    EXPECT_TRUE(contract.changes.empty());
}

TEST(Terms, NoEditTouchesEarlierDaysOrOtherParts) {
    std::mt19937 random(1);
    for (int trial = 0; trial < 100; ++trial) {
        Dated<Contract> contract;
        for (int edits = 0; edits < 12; ++edits) {
            const Dated<Contract> before = contract;
            const QDate from = firstOfMarch.addDays(static_cast<int>(random() % 6));
            const bool ofTarget = random() % 2 == 0;
            const auto part = ofTarget ? &Contract::target : &Contract::most;
            const auto other = ofTarget ? &Contract::most : &Contract::target;
            const Minutes value{static_cast<int>(random() % 3)};
            termOf(contract, from, part).set(value);
            bool kept = contract.on(from).*part == value;
            for (QDate date = firstOfMarch.addDays(-1); date < firstOfMarch.addDays(7);
                 date = date.addDays(1))
                kept = kept && contract.on(date).*other == before.on(date).*other &&
                       (date >= from || contract.on(date) == before.on(date));
            ASSERT_TRUE(kept) << "trial " << trial << ", edit " << edits;
        }
    }
}

}  // namespace
}  // namespace rosterfront::setup
