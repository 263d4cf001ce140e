#pragma once

#include "ui/cmc10b/setup_document.h"
#include "ui/tables/grid_model.h"

namespace fb::ui {

/// A grid over a configuration, whose undo is the document's. A cell that does not fit is refused.
/// `Base` is `GridModel` or `RowsModel`.
template <typename Base>
class SetupModel : public Base {
public:
    Status setCells(const CellTexts& cells, const QString& step) override {
        return edit(step, [&](cmc10b::Configuration& edited) -> Status {
            for (const CellText& cell : cells)
                if (const Status done = put(edited, cell); !done)
                    return fail(done.error().about(this->cellName(cell.row, cell.column)));
            return {};
        });
    }

    Status check(const CellText& cell) const override {
        cmc10b::Configuration trial = setup();
        return put(trial, cell);
    }

protected:
    SetupModel(SetupDocument& document, QObject* parent)
        : Base(Tone::Warning, parent), document_(document) {
        QObject::connect(this, &EditableModel::refused, &document, &SetupDocument::refused);
    }

    /// Calls `reload`, which is to call `show`, now and after each change of the document.
    void follow(const std::function<void()>& reload) {
        reload();
        this->markUnchanged();
        QObject::connect(&document_, &SetupDocument::changed, this, reload);
    }

    const cmc10b::Configuration& setup() const { return document_.setup(); }
    Status edit(const QString& step, const SetupDocument::Edit& change) {
        return document_.edit(step, change);
    }
    virtual Status put(cmc10b::Configuration& edited, const CellText& cell) const = 0;

private:
    SetupDocument& document_;
};

} // namespace fb::ui
