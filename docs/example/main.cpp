// plan-a-month DEMAND.csv STAFF
#include <rosterfront/month.h>

#include <iostream>

int main(int count, char** arguments) try {
    if (count != 3) throw std::runtime_error("Give a demand table and a number of people.");
    const auto month = rosterfront::api::Month::open(arguments[1], {.staff = std::stoi(arguments[2])});
    const auto roster = month.plan({.seconds = 5}).suggested;
    for (std::size_t person = 0; person < roster.cells.size(); ++person) {
        std::cout << month.people()[person] << ':';
        for (const std::string& code : roster.cells[person]) std::cout << ' ' << (code.empty() ? "-" : code);
        std::cout << '\n';
    }
    std::cout << "Coverage " << month.score(roster.cells).coverage << '\n';
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
