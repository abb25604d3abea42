#pragma once

#include <algorithm>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "model/units.h"

namespace rosterfront {

/// Whether a shift is a call from home, and what the rules on rest make of that.
enum class OnCall { No, AsRest, AsWork };

/// One choice for a cell: a plain shift, a shift in a post, or two of those on one date.
struct ShiftKind {
    struct Post {
        Shift shift;
        SkillIndex skill;
    };

    std::string code;
    std::string name;
    bool night = false;
    /// False for a duty such as training: it is work, but neither supply nor surplus, and only a pin plans
    /// it.
    bool covers = true;
    OnCall call = OnCall::No;
    /// Of a shift in a post. Its times are the plain shift's.
    std::optional<Post> post{};
    /// Of two duties: earlier kinds that have one each.
    std::vector<Shift> duties{};

    /// A call from home covers its own demand, but is no presence.
    bool coversOnSite() const { return covers && call == OnCall::No; }
};

/// When a shift that starts on some day takes place.
struct ShiftSpan {
    Instant start;
    Instant end;
    Minutes paid{0};
};

/// Of two duties on one date. Whoever stays on through a handover is paid for it once; a call is paid on top.
ShiftSpan joinedSpan(const ShiftSpan& one, const ShiftSpan& other, bool eitherIsCall);

/// A plain shift that takes place at another time on one day.
struct OtherSpan {
    Day day;
    Shift shift;
    ShiftSpan span;
};

/// What a calendar holds of a next period whose roster is not settled.
enum class Outlook {
    None,
    /// Its fixed days after the period hold the pins there, and are otherwise only presumed to be off.
    Pins,
    /// Its last days lie past the period. They are planned only to show that they can be.
    Planned,
};

struct CalendarSpec {
    Date firstDate;
    int days = 0;
    /// How many days are known on either side. Rules see them; the search does not change them.
    int daysBefore = 0;
    int daysAfter = 0;
    std::chrono::weekday weekStart = std::chrono::Monday;
    /// The weekend is `weekendLength` days from `weekendStart`.
    std::chrono::weekday weekendStart = std::chrono::Saturday;
    int weekendLength = 2;
    /// The plain shifts come first.
    std::vector<ShiftKind> shifts;
    /// Called once for each known day and plain shift.
    std::function<ShiftSpan(Date, Shift)> spanOf;
    /// When a date begins in the workplace's time zone. UTC if not given.
    std::function<Instant(Date)> midnightOf;
    std::function<bool(Date)> isHoliday{};
    /// Whether `daysAfter` are as `Outlook::Pins` has them.
    bool presumesDaysAfter = false;
};

/// The days and shifts of one planning period, with time zones already resolved.
class Calendar {
public:
    static constexpr int margin = 15;

    /// Throws std::invalid_argument if the spec makes no sense.
    explicit Calendar(const CalendarSpec& spec);

    /// The same calendar, with the fixed days on either side kept or forgotten.
    Calendar knowing(bool daysBefore, bool daysAfter) const;

    /// For one person. The days must be known.
    Calendar withSpans(std::span<const OtherSpan> others) const;

    /// With that many of the fixed days after the period planned too, and the others forgotten.
    Calendar planningAhead(int days) const;
    Outlook outlook() const { return outlook_; }
    const Calendar& withoutOutlook() const { return own_ ? *own_ : *this; }
    /// The planned days that count for hours and shares.
    DayRange period() const { return withoutOutlook().days_; }

    /// The days being planned.
    DayRange days() const { return days_; }
    /// Those, and the fixed days on either side.
    DayRange knownDays() const { return known_; }
    Date date(Day day) const { return firstDate_ + std::chrono::days{day}; }
    Day dayOf(Date date) const { return Day{static_cast<int>((date - firstDate_).count())}; }

    /// The whole week around a day; it may reach past the known days.
    DayRange weekOf(Day day) const;
    bool isWeekend(Day day) const { return daysSince(weekendStart_, day) < weekendLength_; }
    /// For known days.
    bool isHoliday(Day day) const { return holidays_[day - firstStored_]; }
    /// The weekend around a day, or else the last one before it.
    DayRange weekendOf(Day day) const;

    /// Every choice but the day off.
    Range<Shift> shifts() const { return {Shift{1}, choices().limit}; }
    Range<Shift> plainShifts() const { return {Shift{1}, plainLimit_}; }
    /// The day off, then every shift.
    Range<Shift> choices() const { return {dayOff, Shift{static_cast<int>(kinds_.size())}}; }
    /// For `dayOff`, a kind with no code that is no night and covers nothing.
    const ShiftKind& kind(Shift shift) const { return kinds_[shift]; }
    /// None for a day off, and otherwise one or two.
    std::span<const Shift> dutiesOf(Shift shift) const { return kinds_[shift].duties; }
    /// One duty without its post.
    Shift plainOf(Shift duty) const { return kinds_[duty].post ? kinds_[duty].post->shift : duty; }
    bool includes(Shift shift, Shift plain) const {
        return std::ranges::any_of(dutiesOf(shift), [&](Shift duty) { return plainOf(duty) == plain; });
    }
    /// Whether Plan may give it, or trade it away. A duty such as training takes a pin.
    bool isPlannable(Shift shift) const { return shift == dayOff || kinds_[shift].covers; }
    /// A day off, or nothing but calls that count as rest.
    bool isRest(Shift shift) const { return shift == dayOff || kinds_[shift].call == OnCall::AsRest; }
    /// For known days. A day off is an empty span at midnight.
    const ShiftSpan& span(Day day, Shift shift) const { return spans_[positionOfSpan(day, shift)]; }
    /// The same without a call that counts as rest.
    const ShiftSpan& busySpan(Day day, Shift shift) const { return span(day, busyPart_[shift]); }
    /// For known days and `margin` on either side.
    Instant midnight(Day day) const { return midnights_[day - firstStored_ + margin]; }
    /// The mean paid length of the shifts that cover demand.
    Minutes usualShift() const { return usualShift_; }

private:
    void addKind(ShiftKind kind);
    std::size_t positionOfSpan(Day day, Shift shift) const {
        return (day - firstStored_) * kinds_.size() + shift;
    }
    /// Of the posts and the pairs of duties, from the plain shifts'.
    void deriveSpans(Day day);
    int daysSince(std::chrono::weekday weekday, Day day) const {
        return static_cast<int>((std::chrono::weekday{date(day)} - weekday).count());
    }

    Date firstDate_;
    DayRange days_;
    DayRange known_;
    Day firstStored_;
    std::chrono::weekday weekStart_;
    std::chrono::weekday weekendStart_;
    int weekendLength_;
    std::vector<ShiftKind> kinds_;
    Shift plainLimit_{1};
    std::vector<Shift> busyPart_{dayOff};
    std::vector<ShiftSpan> spans_;
    std::vector<Instant> midnights_;
    std::vector<bool> holidays_;
    Minutes usualShift_{480};
    Outlook outlook_ = Outlook::None;
    std::shared_ptr<const Calendar> own_;
};

}  // namespace rosterfront
