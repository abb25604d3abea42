#include <QPageRanges>
#include <QPaintEngine>
#include <QPdfWriter>

#include "files/export/pages.h"
#include "files/handed_out_ward.h"

namespace rosterfront {
namespace {

/// Paper that keeps the words of each page.
class WordPaper final : public QPdfWriter {
public:
    WordPaper() : QPdfWriter(QString()) {}

    QPaintEngine* paintEngine() const override { return &engine_; }
    bool newPage() override {
        engine_.pages << QString();
        return true;
    }
    const QStringList& pages() const { return engine_.pages; }

private:
    struct Engine final : QPaintEngine {
        Engine() : QPaintEngine(AllFeatures) {}
        bool begin(QPaintDevice* /*device*/) override { return true; }
        bool end() override { return true; }
        void updateState(const QPaintEngineState& /*state*/) override {}
        void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/, const QRectF& /*from*/) override {}
        void drawPath(const QPainterPath& /*path*/) override {}
        void drawRects(const QRectF* /*rects*/, int /*count*/) override {}
        using QPaintEngine::drawRects;
        void drawTextItem(const QPointF& /*at*/, const QTextItem& item) override {
            pages.back() += item.text();
        }
        Type type() const override { return User; }

        QStringList pages{QString()};
    };

    mutable Engine engine_;
};

class Paper : public HandedOutWard {
protected:
    std::vector<std::string> printed(Pages which, const QPageRanges& ranges = {},
                                     PaperSize size = PaperSize::A4) const {
        WordPaper paper;
        paper.setPageLayout(pageLayoutOf(which, size));
        paper.setPageRanges(ranges);
        EXPECT_TRUE(paintPages(paper, handout(), which));
        std::vector<std::string> pages;
        for (const QString& page : paper.pages()) pages.push_back(page.toStdString());
        return pages;
    }
};

TEST_F(Paper, PagesSayWhichVersionTheyAreOrThatTheyAreADraft) {
    ward.demand.holidays[first] = "St David";
    EXPECT_THAT(printed(Pages::Period)[0],
                AllOf(HasSubstr("DRAFT"), HasSubstr("St David"), HasSubstr("Printed")));
    publishIt();
    EXPECT_THAT(printed(Pages::Period)[0],
                AllOf(HasSubstr("Version 1 of 20 Feb 2027"), testing::Not(HasSubstr("changed"))));
    ward.periods[0].roster->at(PersonId{1})[1] = ShiftId{2};
    EXPECT_THAT(printed(Pages::People), testing::Each(HasSubstr("DRAFT")));
    publishIt();
    EXPECT_THAT(printed(Pages::Period)[0],
                AllOf(HasSubstr("Version 2 of"), HasSubstr("changed since version 1")));
}

TEST_F(Paper, PrintingKeepsToTheRangeOfPages) {
    EXPECT_THAT(printed(Pages::People, QPageRanges::fromString("2-3")),
                testing::ElementsAre(testing::StartsWith("Bo"), testing::StartsWith("Cy")));
    setEqualPeople(ward, 120);
    EXPECT_THAT(printed(Pages::Period, QPageRanges::fromString("2")),
                testing::ElementsAre(HasSubstr("Page 2 of")));
}

TEST_F(Paper, ALargerSheetTakesMorePeople) {
    setEqualPeople(ward, 60);
    EXPECT_THAT(printed(Pages::Period), testing::SizeIs(2));
    EXPECT_THAT(printed(Pages::Period, {}, PaperSize::A3), testing::SizeIs(1));
}

TEST_F(Paper, OnlyAPersonsOwnPageHasTheirNotesAndNamesTheirLeave) {
    timesMark(ward.shifts[0], {{7, 0}, {17, 0}})(ward.people[0], first);
    noteMark("dentist")(ward.people[0], first);
    ward.people[0].absences = {{first.addDays(1), AbsenceKindId{1}}, {first.addDays(2), AbsenceKindId{2}}};
    using testing::Not;
    EXPECT_THAT(printed(Pages::People)[0],
                AllOf(HasSubstr("07:00–17:00"), HasSubstr("dentist"), HasSubstr("Annual leave"),
                      HasSubstr("Absent"), Not(HasSubstr("Sick"))));
    EXPECT_THAT(printed(Pages::Period)[0], AllOf(HasSubstr("D~"), HasSubstr("07:00–17:00"),
                                                 Not(HasSubstr("dentist")), Not(HasSubstr("leave"))));
}

}  // namespace
}  // namespace rosterfront
