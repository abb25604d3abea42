#pragma once

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

#include "files/scratch_folder.h"

namespace rosterfront {

/// Runs the real program in a folder with a week of demand.
class CommandLine : public ScratchFolder {
protected:
    CommandLine() {
        QByteArray demand = "Date,Day,Night\n";
        for (int day = 1; day <= 7; ++day)
            demand += "2027-03-0" + QByteArray::number(day) + (day % 2 == 0 ? ",3,1\n" : ",2,2\n");
        write("demand.csv", demand);
        process.setWorkingDirectory(path(""));
    }

    void start(const QString& arguments) {
        process.start(ROSTERFRONT_CLI, arguments.split(' ', Qt::SkipEmptyParts));
    }
    /// Returns the exit code.
    int finish() {
        EXPECT_TRUE(process.waitForFinished(120'000));
        EXPECT_EQ(process.exitStatus(), QProcess::NormalExit);
        score = QJsonDocument::fromJson(process.readAllStandardOutput()).object();
        errors = process.readAllStandardError().toStdString();
        return process.exitCode();
    }
    int run(const QString& arguments) {
        start(arguments);
        return finish();
    }
    QByteArray filesIn(const QString& folder) const {
        QByteArray all;
        for (const QFileInfo& file : QDir(path(folder)).entryInfoList(QDir::Files))
            all += contentOf(file.filePath());
        return all;
    }

    const QByteArray week =
        "Staff,2027-03-01,2027-03-02,2027-03-03,2027-03-04,2027-03-05,2027-03-06,2027-03-07\n";
    QProcess process;
    QJsonObject score;
    std::string errors;
};

}  // namespace rosterfront
