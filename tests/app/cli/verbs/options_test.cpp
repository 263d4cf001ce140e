#include "tests/support/process.h"
#include "tests/support/rig.h"

#include <QFileInfo>

namespace fb::test {
namespace {

TEST(BadOption, IsRefusedBeforeAnyFrame) {
    const Rig press("dsp3000", {"cycle=0"});
    const QString capture = scratch("none.pcapng");
    const test::Run run = runCli({"write", press.address(), "set1.target-load=11", "--yes",
                                  "--hold", "long", "--capture", capture});
    EXPECT_EQ(run.code, 2);
    EXPECT_TRUE(contains(run.err, "--hold must be a whole number"));
    EXPECT_FALSE(QFileInfo::exists(capture));
}

TEST(RangeOption, TakesDotsOrADash) {
    const Rig press("dsp3000", {"cycle=0", "axes=3"});
    const Rig drives("vc2", {"drives=3"});
    const Rig gateway("cmc10b");
    for (const QStringList& words :
         std::vector<QStringList>{{"scan", press.address()},
                                  {"vc2", "compare", drives.address(), "--only", "R0000"},
                                  {"cmc10b", "live", "stations", gateway.address()}}) {
        const auto with = [&](const char* range) {
            return runCli(words + QStringList{"--timeout", "10000", "--stations", range});
        };
        const test::Run dots = with("1..2");
        EXPECT_LE(dots.code, 1) << dots.err.toStdString();
        EXPECT_EQ(with("1-2").out, dots.out);
        EXPECT_TRUE(contains(with("2-1").err, "The lower number comes first."));
    }
}

TEST(StyleOption, IsOnEveryVerbThatWritesCsv) {
    const Rig press("dsp3000", {"cycle=0"});
    const Rig drive("vc2");
    const QString capture = scratch("write.pcapng");
    const QString archive = scratch("results.sqlite");
    const QString oven = scratch("oven.json");
    runCli({"write", press.address(), "set1.target-load=11", "--yes", "--capture", capture});
    runCli({"record", press.address(), "--archive", archive, "--count", "1"});
    runCli({"cmc10b", "file", "fill", oven, "1-2", "9101"});
    int files = 0;
    const auto heading = [&](const QStringList& words, const QStringList& style) {
        const QString path = scratch(QStringLiteral("table%1.csv").arg(++files));
        const test::Run run = runCli(words + QStringList{path} + style);
        EXPECT_EQ(run.code, 0) << run.err.toStdString();
        return QString(contentsOf(path)).section(u'\n', 0, 0);
    };
    const QStringList values{"vc2", "export", drive.address(), "R0000", "-o"};
    for (const QStringList& words :
         std::vector<QStringList>{{"backup", press.address(), "--only", "set1", "-o"},
                                  {"waveform", press.address(), "-o"},
                                  {"archive", "export", archive, "-o"},
                                  {"frames", capture, "--writes", "-o"},
                                  {"cps", "tags", "cps-press", "-o"},
                                  {"cmc10b", "file", "export", oven, "-o"},
                                  values}) {
        QString commas = heading(words, {"--style", "comma"});
        EXPECT_TRUE(contains(commas, ","));
        EXPECT_EQ(heading(words, {"--style", "semicolon"}), commas.replace(u',', u';'));
    }
    EXPECT_TRUE(contains(heading(values, {"--semicolons"}), ";"));
    EXPECT_TRUE(contains(
        heading({"vc2", "labels"}, {"--set", "R0001", "name=gain", "--style", "semicolon"}), ";"));
}

} // namespace
} // namespace fb::test
