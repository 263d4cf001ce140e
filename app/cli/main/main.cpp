// The only file that includes CLI11, which is slow to compile.

#include "app/cli/console.h"
#include "app/cli/verbs/verbs.h"
#include "core/files/language.h"
#include "core/link/system.h"
#include "core/support/log_book.h"

#include <CLI/CLI.hpp>

namespace fb::cli {
namespace {

void addParameter(CLI::App& command, const Parameter& parameter) {
    const std::string name = parameter.name.toStdString();
    const std::string help = parameter.help.toStdString();
    if (parameter.count == Parameter::Switch) {
        command.add_flag(name, help)->disable_flag_override();
        return;
    }
    CLI::Option* option =
        command.add_option(name, help)->type_name(parameter.valueName.toStdString());
    option->required(parameter.count == Parameter::Required ||
                     parameter.count == Parameter::AtLeastOne);
    if (parameter.count == Parameter::Any || parameter.count == Parameter::AtLeastOne)
        option->expected(1, -1)->allow_extra_args()->take_all();
}

/// A verb of two words stands under the subject that its first word names.
auto* addVerb(CLI::App& program, const Verb& verb) {
    const std::string heading = Tr::tr("Verbs").toStdString();
    const QStringList words = verb.name.split(u' ');
    CLI::App* parent = &program;
    if (const std::string subject = words.first().toStdString(); words.size() > 1) {
        const auto known = program.get_subcommands(
            [&](const CLI::App* command) { return command->get_name() == subject; });
        parent = !known.empty()
                     ? known.front()
                     : program.add_subcommand(subject, subjectSummary(words.first()).toStdString());
        parent->group(heading)->footer("")->require_subcommand(0, 1);
    }
    CLI::App* command =
        parent->add_subcommand(words.last().toStdString(), verb.summary.toStdString());
    command->group(heading)->footer(verb.examples.toStdString());
    for (const Parameter& parameter : verb.parameters + commonOptions())
        addParameter(*command, parameter);
    return command;
}

/// CLI11 takes `[a,b]` for a list, which would cut up a frame such as `[STX]RS,1W[ETX]`. A NUL,
/// which no argument can hold, hides the last bracket from it.
std::string shielded(const QString& word) {
    return (word.startsWith(u'[') ? word + QChar::Null : word).toStdString();
}

QMap<QString, QStringList> givenTo(const CLI::App& command) {
    QMap<QString, QStringList> given;
    for (const CLI::Option* option : command.get_options())
        for (const std::string& word : option->results())
            given[QString::fromStdString(option->get_name())]
                << QString::fromStdString(word).remove(QChar::Null);
    return given;
}

QString overview() {
    return Tr::tr(
        "A device is named by its address, such as\n"
        "  'dsp3000+tcp://HOST:50000?axis=1'\n"
        "\"kinds\" lists the kinds and their options, and \"simulate\" serves one to try.\n\n"
        "Exit codes: 0 done; 1 diff found differences; 2 bad input or not allowed, nothing\n"
        "written; 3 the link failed; 4 the device refused or read-back did not match.");
}

/// A script must not take output that was cut, as on a full disk, for the whole.
ExitCode afterOutput(const Verb& verb, ExitCode code) {
    if ((std::fflush(stdout) == 0 && std::ferror(stdout) == 0) || interrupted())
        return code;
    printError({Cause::Storage, Tr::tr("The output could not be written completely.")});
    // Code 2 would promise that nothing was written to a device.
    const bool writes = std::ranges::any_of(verb.parameters, [](const Parameter& parameter) {
        return parameter.name.endsWith(u"--yes");
    });
    return code > ExitCode::Different ? code : writes ? ExitCode::Refused : ExitCode::BadInput;
}

ExitCode runVerb(const Verb& verb, QMap<QString, QStringList> given) {
    if (given.contains("--verbose"))
        keepLog(LogDetail::Verbose);
    const auto code = [&] {
        Invocation call(given);
        return verb.run(call);
    }();
    if (code)
        return *code;
    const Error& error = code.error();
    printError(error);
    // Such an address differs only in a consent, and nothing has been sent without it.
    if (error.cause != Cause::NotAllowed || error.address.isEmpty() || !given.contains("DEVICE") ||
        !confirm(Tr::tr("Do you agree, and go on with that address?")))
        return exitCodeFor(error);
    given["DEVICE"] = QStringList{error.address};
    return runVerb(verb, given);
}

int runCommandLine(const QStringList& arguments) {
    CLI::App program(
        Tr::tr("Fieldbench: back up, compare, restore and watch devices on a line.").toStdString(),
        "fieldbench-cli");
    program.set_version_flag("--version", "fieldbench-cli " FIELDBENCH_VERSION);
    program.footer(overview().toStdString());
    program.require_subcommand(0, 1);
    const Verbs verbs = allVerbs();
    std::map<const CLI::App*, const Verb*> commands;
    for (const Verb& verb : verbs)
        commands[addVerb(program, verb)] = &verb;

    std::vector<std::string> words; // CLI11 takes them last first
    for (qsizetype i = arguments.size() - 1; i > 0; --i)
        words.push_back(shielded(arguments[i]));
    try {
        program.parse(words);
    } catch (const CLI::ParseError& error) {
        return program.exit(error) == 0 ? 0 : static_cast<int>(ExitCode::BadInput);
    }
    const CLI::App* command = &program;
    while (!command->get_subcommands().empty())
        command = command->get_subcommands().front();
    if (!commands.contains(command)) {
        printNote(QString::fromStdString(program.help()));
        return static_cast<int>(ExitCode::BadInput);
    }
    const Verb& verb = *commands[command];
    return static_cast<int>(afterOutput(verb, runVerb(verb, givenTo(*command))));
}

} // namespace
} // namespace fb::cli

int main(int argc, char** argv) {
    // Qt reads names as UTF-8 anyway, and warns on standard error under the plain "C" locale.
    if (qEnvironmentVariableIsEmpty("LC_ALL") && qEnvironmentVariableIsEmpty("LANG"))
        qputenv("LANG", "C.UTF-8");
    qputenv("QT_NO_GLIB", "1"); // a link wakes for every frame, and GLib's loop is the slower
    const QCoreApplication application(argc, argv);
    // JSON is the same in every locale, the messages in it included.
    if (!QCoreApplication::arguments().contains("--json"))
        fb::installLanguage(fb::preferredLanguage());
    fb::catchInterrupts();
    return fb::cli::runCommandLine(QCoreApplication::arguments());
}
