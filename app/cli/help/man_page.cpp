#include "app/cli/console.h"
#include "app/cli/help/help.h"
#include "app/cli/verbs/verbs.h"

namespace fb::cli {
namespace {

/// Text that troff prints as it is, so that examples can be pasted into a shell.
QString roff(const QString& text) {
    QString escaped = "\\&";
    for (const char32_t c : text.toUcs4())
        escaped += c == U'\\'   ? "\\e"
                   : c == U'-'  ? "\\-"
                   : c == U'\'' ? "\\(aq"
                   : c == U'\n' ? "\n.br\n\\&"
                   : c < 0x80
                       ? QString(QChar(c))
                       : "\\[u" + QString::number(c, 16).toUpper().rightJustified(4, u'0') + u']';
    return escaped;
}

void addRows(QStringList& page, const HelpSection& section) {
    for (const auto& [name, help] : section.rows)
        page << ".TP"
             << "\\fB" + roff(name) + "\\fR" << roff(help);
}

void addVerb(QStringList& page, const Place& place) {
    page << ".SS " + roff(place.name) << "\\fB" + roff(usageOf(place)) + "\\fR"
         << ".PP" << roff(place.verb->summary);
    for (const HelpSection& section : helpSections(*place.verb))
        addRows(page, section);
    if (!place.verb->examples.isEmpty())
        page << ".PP" << roff(place.verb->examples);
}

struct ManPageArguments {
    Parameters& take;
};

Result<ExitCode> runManPage(Invocation& /*call*/, const ManPageArguments& /*given*/) {
    const Verb program = allVerbs();
    const Place top{&program};
    const QString title = R"(.TH FIELDBENCH\-CLI 1 "" "Fieldbench %1")";
    QStringList page{title.arg(FIELDBENCH_VERSION),
                     ".nh",
                     ".ad l",
                     ".SH NAME",
                     "fieldbench\\-cli \\- " + roff(program.summary),
                     ".SH SYNOPSIS",
                     roff(usageOf(top)),
                     ".SH DESCRIPTION",
                     roff(program.examples)};
    for (const HelpSection& section : helpSections(program))
        addRows(page << ".SS " + roff(section.title), section);
    addRows(page << ".SH OPTIONS", commonSection());
    page << ".SH VERBS";
    for (const Place& place : top.withAllBelow())
        if (place.verb != &program)
            addVerb(page, place);
    page << ".SH SEE ALSO"
         << ".BR fieldbench (1),"
         << "/usr/share/doc/fieldbench";
    printLine(page.join(u'\n'));
    return ExitCode::Done;
}

} // namespace

Verb manPageVerb() {
    return {"man", Tr::tr("Print the man page"), "fieldbench-cli man | man -l -", runManPage};
}

} // namespace fb::cli
