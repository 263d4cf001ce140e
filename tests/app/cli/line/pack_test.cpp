#include "core/files/files.h"
#include "core/project/project.h"
#include "tests/support/process.h"
#include "tests/support/rig.h"

#include <QDir>

namespace fb::test {
namespace {

/// Python's zipfile is the independent reader and writer.
Run withZipfile(const QString& code, const QString& path) {
    return runProgram("python3", {"-c", "import sys, zipfile\npath = sys.argv[1]\n" + code, path});
}

TEST(Pack, AProjectOpensOnAnotherLaptopWithItsFilesAndWrites) {
    const Rig drive("vc2");
    QDir().mkpath(scratch("here/line"));
    scratchFile("here/地図.csv", "address,name,scale\nR0004,gain,0.5\n");
    const QString project = scratch("here/line/line.fieldbench");
    must(saveProject({"", {{"Drive", drive.address() + "&labels=../地図.csv", 10'000}}}, project));
    ASSERT_EQ(runCli({"write", drive.address(), "R0004=70", "--yes", "--allow-unlisted"}).code, 0);
    ASSERT_EQ(runCli({"snapshot", project}).code, 0);
    ASSERT_EQ(runCli({"line", "pack", project, "-o", scratch("line.zip")}).code, 0);
    EXPECT_TRUE(
        contains(withZipfile("z = zipfile.ZipFile(path)\nprint(z.testzip(), ascii(z.namelist()))",
                             scratch("line.zip"))
                     .out,
                 "None ['line-data/audit.sqlite', 'line-data/devices.json'"));
    ASSERT_TRUE(QDir(scratch("here")).removeRecursively());

    const QStringList laptop{"FIELDBENCH_DATA=" + scratch("laptop")};
    const QStringList unpack{"line", "unpack",         scratch("line.zip"),
                             "-o",   scratch("there"), "--json"};
    const QString there = runCli(unpack, laptop).json()["project"].toString();
    EXPECT_EQ(runCli({"changes", there}, laptop).code, 0);
    EXPECT_TRUE(contains(runCli({"audit", "--project", there, "drive"}, laptop).out, "R0004"));
    EXPECT_TRUE(contains(runCli({"audit", drive.address()}, laptop).out, "R0004"));
    ASSERT_EQ(runCli({"write", drive.address(), "R0004=80", "--yes", "--allow-unlisted"}).code, 0);
    EXPECT_TRUE(contains(runCli({"changes", there}, laptop).out, "35.0"));
    EXPECT_TRUE(contains(runCli(unpack, laptop).err, "already exists"));
}

TEST(Pack, ABadZipLeavesNothingBehind) {
    const QString project = scratch("line.fieldbench");
    must(saveProject({}, project));
    const QMap<QString, QString> cases{
        {"z.writestr('../out', 'x')", "outside the folder"},
        {"z.writestr(zipfile.ZipInfo(path + '.out'), 'x')", "outside the folder"},
        {"z.writestr('C:out', 'x')", "outside the folder"},
        {"z.writestr('..\\\\out', 'x')", "outside the folder"},
        {"i = zipfile.ZipInfo('link'); i.external_attr = 0o120777 << 16; z.writestr(i, '..')",
         "is a link"},
        {"z.writestr('big', bytes(2 << 20))", "limit of 1 MB"},
        {"z.writestr('big', bytes(2 << 20)); z.getinfo('big').file_size = 9", "Cannot read big"},
        {"z.writestr('a', 'x'); z.getinfo('a').CRC = 1", "Cannot read a"},
        {"z.writestr('a', 'x'); z.writestr('a/b', 'x')", "Cannot write a/b"}};
    for (const auto& [entry, cause] : cases.asKeyValueRange()) {
        SCOPED_TRACE(entry.toStdString());
        ASSERT_EQ(withZipfile("z = zipfile.ZipFile(path + '.zip', 'w', "
                              "zipfile.ZIP_DEFLATED)\nz.write(path, 'line.fieldbench')\n" +
                                  entry + "\nz.close()",
                              project)
                      .code,
                  0);
        const test::Run run = runCli(
            {"line", "unpack", project + ".zip", "-o", scratch("new/folder"), "--limit", "1"});
        EXPECT_EQ(run.code, 2);
        EXPECT_TRUE(contains(run.err, cause));
        EXPECT_FALSE(QFileInfo::exists(scratch("new")));
    }
    EXPECT_EQ(runCli({"line"}).code, 2);
    EXPECT_EQ(runCli({"line", "pack", project, "-o", project}).code, 2);
}

TEST(Pack, RecordStopsAndRescuesWhenItsFolderGoes) {
    const Rig press("dsp3000", {"cycle=200"});
    Background record(cliPath(), {"record", press.address(), "--archive",
                                  scratch("folder/r.sqlite"), "--timeout", "10000"});
    EXPECT_TRUE(contains(record.nextLine(), "#1"));
    ASSERT_TRUE(QDir(scratch("folder")).removeRecursively());
    ASSERT_TRUE(eventually([&] { return record.process().state() == QProcess::NotRunning; }));
    EXPECT_EQ(record.process().exitCode(), 2);
    const QDir rescued(dataPath("rescued"));
    EXPECT_TRUE(contains(
        runCli({"results", rescued.filePath(rescued.entryList({"*.sqlite"}).value(0))}).out,
        "#1 "));
}

} // namespace
} // namespace fb::test
