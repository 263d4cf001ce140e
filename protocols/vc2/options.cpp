#include "protocols/vc2/options.h"

#include "protocols/vc2/codec/codec.h"

namespace fb::vc2 {

void AddressOptions::bind(OptionBinder& tie) {
    OptionSpec number = integerOption("station", Tr::tr("Station"), 1, 1, mostStations);
    number.choices = QStringList{"all"};
    tie(station,
        withHelp(number,
                 Tr::tr("The drive's P506, in decimal. \"all\" writes to every drive at once.")));
    tie(type, withHelp(choiceOption("type", Tr::tr("Type"), {"any", "d", "c1", "c6"}),
                       Tr::tr("Decides which signals have names. Only C6 has the P area.")));
    tie(labels, withHelp(fileOption("labels", Tr::tr("Label file"), {"demo"}),
                         Tr::tr("A CSV file that gives words their names, scales and limits.")));
    tie(curves, advanced({.name = "curves", .title = Tr::tr("Curve data to back up")},
                         Tr::tr("Ranges of the P area, like P000000..P000255.")));
    tie(group,
        advanced(integerOption("group", Tr::tr("Group"), 0, 0, broadcastStation),
                 Tr::tr("Writes to the drives with this group ID instead of to one station.")));
    tie(groupReply,
        advanced(choiceOption("group-reply", Tr::tr("A drive answers for the group"),
                              {"auto", "yes", "no"}),
                 Tr::tr("With \"auto\", an answer is waited for briefly, but not required.")));
}

void SimulatorOptions::bind(OptionBinder& tie) {
    tie(drives, integerOption("drives", Tr::tr("Number of drives"), 3, 1, usualStations));
    tie(first, integerOption("first", Tr::tr("Station of the first drive"), 1, 1, usualStations));
    tie(groups, {.name = "groups",
                 .title = Tr::tr("Groups and their stations; * marks the one that answers"),
                 .fallback = "100:1*+2,101:2+3"});
    tie(demoLabels,
        choiceOption("labels", Tr::tr("Labels in the addresses; demo ones are made up"),
                     {"none", "demo"}),
        u"demo");
    tie(moving, choiceOption("moving", Tr::tr("The axes run back and forth"), {"yes", "no"}));
    tie(nak, integerOption("nak", Tr::tr("Refuse with this NAK code; 0 does not"), 0, 0, 7));
    tie(nakEvery, integerOption("nak-every", Tr::tr("How many requests there are to each such NAK"),
                                1, 1, 1'000'000));
}

} // namespace fb::vc2
