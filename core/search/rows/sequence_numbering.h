#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "search/random.h"

namespace rosterfront {

/// Gives each distinct sequence of words a number, counting from 0.
class SequenceNumbering {
public:
    using Words = std::span<const std::uint32_t>;

    int size() const { return static_cast<int>(starts_.size()) - 1; }
    Words operator[](int number) const {
        return {words_.data() + starts_[number], words_.data() + starts_[number + 1]};
    }

    int numberOf(Words words) {
        if (2 * size() >= std::ssize(slots_)) grow();
        int& slot = slotOf(words);
        if (slot == unused) {
            slot = size();
            words_.insert(words_.end(), words.begin(), words.end());
            starts_.push_back(words_.size());
        }
        return slot;
    }

    void clear() {
        words_.clear();
        starts_.resize(1);
        std::ranges::fill(slots_, unused);
    }

private:
    static constexpr int unused = -1;

    int& slotOf(Words words) {
        std::uint64_t hash = 0;
        for (std::uint32_t word : words) hash = std::rotl(hash, 5) * 0x9e3779b97f4a7c15 + word;
        for (hash = Random::scramble(hash);; ++hash) {
            int& slot = slots_[hash & (slots_.size() - 1)];
            if (slot == unused || std::ranges::equal((*this)[slot], words)) return slot;
        }
    }
    void grow() {
        slots_.assign(std::max<std::size_t>(64, 2 * slots_.size()), unused);
        for (int number = 0; number < size(); ++number) slotOf((*this)[number]) = number;
    }

    std::vector<std::uint32_t> words_;
    std::vector<std::size_t> starts_{0};
    std::vector<int> slots_;
};

}  // namespace rosterfront
