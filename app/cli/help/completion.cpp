// Each shell's script only hands the words to `fieldbench-cli --complete=BEGUN WORD…`, and falls
// back on file names where that prints nothing.

#include "app/cli/console.h"
#include "app/cli/help/help.h"
#include "app/cli/verbs/verbs.h"

namespace fb::cli {
namespace {

constexpr std::array shellScripts{
    R"sh(# shellcheck shell=bash
_fieldbench_cli() {
    mapfile -t COMPREPLY < <("${1/#\~\//$HOME/}" "--complete=${COMP_WORDS[COMP_CWORD]#=}" \
        "${COMP_WORDS[@]:1:COMP_CWORD-1}" 2>/dev/null)
}
complete -o default -F _fieldbench_cli fieldbench-cli)sh",

    R"sh(#compdef fieldbench-cli
_fieldbench-cli() {
    local -a found
    found=(${(f)"$(${~words[1]} "--complete=$PREFIX" "${(@)words[2,CURRENT-1]}" 2>/dev/null)"})
    if (( $#found )); then compadd -a found; else _files; fi
}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
    _fieldbench-cli "$@"
else
    compdef _fieldbench-cli fieldbench-cli
fi)sh",

    R"sh(Register-ArgumentCompleter -Native -CommandName fieldbench-cli, fieldbench-cli.exe -ScriptBlock {
    param($begun, $command, $cursor)
    $before = @($command.CommandElements | Select-Object -Skip 1 |
        Where-Object { $_.Extent.EndOffset -lt $cursor } | ForEach-Object { $_.Extent.Text })
    & $command.GetCommandName() "--complete=$begun" @before | ForEach-Object {
        [System.Management.Automation.CompletionResult]::new($_, $_, 'ParameterValue', $_)
    }
})sh"};

struct CompletionArguments {
    Parameters& take;
    QStringList shells{"bash", "zsh", "powershell"};
    int shell = take.choice("SHELL", shells.join(", "), shells, Parameter::Required).value_or(0);
};

Result<ExitCode> runCompletion(Invocation& /*call*/, const CompletionArguments& given) {
    printLine(shellScripts.at(given.shell));
    return ExitCode::Done;
}

QStringList wordsAfter(const Place& place, bool option) {
    if (place.verb->isSubject()) {
        QStringList names;
        for (const Verb& verb : place.verb->verbs)
            if (!verb.heading.isEmpty())
                names << verb.name;
        return !place.rest.isEmpty() ? QStringList() : option ? optionNames(*place.verb) : names;
    }
    std::vector<Parameter> all = place.verb->parameters();
    std::ranges::copy(commonParameters(), std::back_inserter(all));
    const auto isArgument = [](const Parameter& parameter) { return !parameter.isOption(); };
    auto argument = std::ranges::find_if(all, isArgument);
    const Parameter* waiting = nullptr; // an option whose value comes next
    for (const QString& word : place.rest) {
        const auto named = std::ranges::find_if(
            all, [&](const Parameter& p) { return p.isOption() && p.names().contains(word); });
        if (named != all.end())
            waiting = named->count == Parameter::Switch ? nullptr : &*named;
        else if (word == u"=") // bash cuts `--style=comma` in three
            continue;
        else if (!std::exchange(waiting, nullptr) && argument != all.end() && !argument->isList())
            argument = std::find_if(argument + 1, all.end(), isArgument);
    }
    return waiting != nullptr      ? waiting->offers
           : option                ? optionNames(*place.verb)
           : argument != all.end() ? argument->offers
                                   : QStringList();
}

} // namespace

QStringList completions(const Verb& program, const QStringList& before, const QString& begun) {
    QStringList words = wordsAfter(Place::of(program, before), begun.startsWith(u'-'));
    words.removeIf([&](const QString& word) { return !word.startsWith(begun); });
    return words;
}

Verb completionVerb() {
    return {"completion",
            Tr::tr("Print the script that makes the Tab key complete verbs and options"),
            "source <(fieldbench-cli completion bash)\n"
            "fieldbench-cli completion powershell | Out-String | Invoke-Expression",
            runCompletion};
}

} // namespace fb::cli
