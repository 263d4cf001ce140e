#pragma once

#include <QDialog>
#include <QMap>

#include <functional>

namespace fb::ui {

/// Asks where to copy a block's values to.
class CopyDialog : public QDialog {
    Q_OBJECT

public:
    struct Offer {
        QString family;     ///< "Set"; empty for points outside any block.
        QList<int> sources; ///< The blocks shown.
        QList<int> blocks;  ///< All that exist.
        QString here;
        QStringList otherDevices;
        bool hasSelection = false;
        QMap<int, QString> titles; ///< Of all blocks, with their names.
    };

    struct Answer {
        int source = 0;
        bool onlySelection = false;
        QList<int> targets;
        bool here = false;
        QStringList otherDevices;
    };

    /// Opens itself, and deletes itself when closed.
    CopyDialog(QWidget* parent, const Offer& offer, const std::function<void(const Answer&)>& done);
};

} // namespace fb::ui
