#pragma once

#include <QObject>
#include <QStringList>
#include <QTimer>

namespace rosterfront {

/// Turns key presses into codes, with no Enter needed. Where one code starts another, as "E" does "E2", it
/// waits for the next key or for a short pause.
class CodeTyper : public QObject {
    Q_OBJECT

public:
    explicit CodeTyper(QObject* parent = nullptr);

    /// Case matters only between codes that differ in nothing else.
    void setCodes(QStringList codes);
    void type(const QString& letter);
    /// Takes what has been typed as complete. False if there was nothing.
    bool finish();
    void cancel();

signals:
    /// A position among the codes.
    void typed(int position);
    void unknown(const QString& text);

private:
    int positionOf(const QString& text) const;
    bool canGrow(const QString& text) const;

    QStringList codes_;
    QString pending_;
    QTimer pause_;
};

}  // namespace rosterfront
