#include "ui/widgets/file_dialogs.h"

#include "core/value/tr.h"

#include <QDir>
#include <QFileDialog>
#include <QRegularExpression>

namespace fb::ui {
namespace {

QFileDialog* makeFileDialog(QWidget* parent, const QString& title, const QString& filter,
                            const PathHandler& chosen) {
    auto* dialog = new QFileDialog(parent, title, {}, filter + ";;" + Tr::tr("All files (*)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen, Qt::QueuedConnection);
    return dialog;
}

} // namespace

void chooseFileToOpen(QWidget* parent, const QString& title, const QString& filter,
                      const PathHandler& chosen, const QString& folder) {
    // Whoever opens a table should see all of them at once.
    QFileDialog* dialog = makeFileDialog(
        parent, title,
        filter == csvFilter() ? Tr::tr("Tables (*.csv *.tsv *.txt *.xlsx *.xlsm)") : filter,
        chosen);
    dialog->setFileMode(QFileDialog::ExistingFile);
    if (!folder.isEmpty())
        dialog->setDirectory(folder);
    dialog->open();
}

void chooseFolder(QWidget* parent, const QString& title, const QString& start,
                  const PathHandler& chosen) {
    QFileDialog* dialog = makeFileDialog(parent, title, {}, chosen);
    dialog->setFileMode(QFileDialog::Directory);
    dialog->setOption(QFileDialog::ShowDirsOnly);
    dialog->setDirectory(start);
    dialog->open();
}

void chooseFileToSave(QWidget* parent, const QString& title, const QString& filter,
                      const QString& suggestion, const PathHandler& chosen) {
    QFileDialog* dialog = makeFileDialog(parent, title, filter, chosen);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(QFileInfo(suggestion).suffix());
    dialog->selectFile(suggestion);
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, [dialog](const QString& kind) {
        static const QRegularExpression firstEnding(R"(\(\*\.(\w+))");
        if (const auto ending = firstEnding.match(kind); ending.hasMatch())
            dialog->setDefaultSuffix(ending.captured(1));
    });
    dialog->open();
}

QString savedMessage(const QString& path, const QString& kept) {
    const QString saved = Tr::tr("Saved %1.").arg(QDir::toNativeSeparators(path));
    return kept.isEmpty() ? saved
                          : saved + u' ' +
                                Tr::tr("The earlier %1 was kept as %2.")
                                    .arg(QFileInfo(path).fileName(), QFileInfo(kept).fileName());
}

QString csvFilter() {
    return Tr::tr("CSV tables (*.csv *.txt)") + ";;" + Tr::tr("Excel workbooks (*.xlsx)");
}

QString backupFilter() {
    return Tr::tr("Backups (*.json)");
}

} // namespace fb::ui
