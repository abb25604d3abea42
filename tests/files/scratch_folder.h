#pragma once

#include <gmock/gmock.h>
#include <QFile>
#include <QTemporaryDir>

#include "files/input_error.h"

namespace rosterfront {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

class ScratchFolder : public testing::Test {
protected:
    QString path(const QString& name) const { return folder_.filePath(name); }

    /// Returns the file's path.
    QString write(const QString& name, const QByteArray& bytes) const {
        QFile file(path(name));
        EXPECT_TRUE(file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size());
        return file.fileName();
    }
    static QByteArray contentOf(const QString& filePath) {
        QFile file(filePath);
        EXPECT_TRUE(file.open(QIODevice::ReadOnly)) << filePath.toStdString();
        return file.readAll();
    }
    /// The message of the InputError that the action throws.
    template <class Action>
    static std::string refusalOf(Action action) {
        try {
            action();
        } catch (const InputError& error) {
            return error.what();
        }
        return "nothing was refused";
    }

private:
    QTemporaryDir folder_;
};

}  // namespace rosterfront
