#include "ui/shell/autosaver.h"

#include "files/input_error.h"

namespace rosterfront {

Autosaver::Autosaver(const Document& document, std::function<Autosave::Source()> source, QObject* parent)
    : QObject(parent), document_(document), source_(std::move(source)) {
    pool_.setMaxThreadCount(1);
    timer_.setParent(this);
    timer_.setObjectName("autosaveTimer");
    timer_.setSingleShot(true);
    timer_.setInterval(std::chrono::seconds{10});
    connect(&timer_, &QTimer::timeout, this, &Autosaver::save);
    connect(&document, &Document::changed, this, &Autosaver::follow);
}

Autosaver::~Autosaver() {
    pool_.waitForDone();
    copy_.remove();
}

void Autosaver::follow() {
    if (document_.isModified()) return timer_.isActive() ? void() : timer_.start();
    timer_.stop();
    if (std::exchange(hasCopy_, false)) pool_.start([this] { copy_.remove(); });
}

void Autosaver::save() {
    hasCopy_ = true;
    pool_.start([this, workplace = document_.snapshot(), source = source_()] {
        try {
            copy_.write(workplace(), source);
            hasFailed_ = false;
        } catch (const InputError& error) {
            if (!std::exchange(hasFailed_, true)) emit failed(error.message());
        }
    });
}

bool Autosaver::saveNow() {
    save();
    pool_.waitForDone();
    return !hasFailed_;
}

}  // namespace rosterfront
