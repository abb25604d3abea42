#pragma once

#include <QLineEdit>
#include <QTableView>

namespace rosterfront {

/// A line of text over the view's current cell. Enter, or leaving it, keeps the text; Esc drops it.
class NoteField : public QLineEdit {
    Q_OBJECT

public:
    explicit NoteField(QTableView& view);

    void open(const QString& text);
    bool isOpen() const { return isOpen_; }
    void finish(bool keeps);

signals:
    void entered(const QString& note);
    void dropped();

protected:
    bool event(QEvent* event) override;

private:
    QTableView& view_;
    bool isOpen_ = false;
};

}  // namespace rosterfront
