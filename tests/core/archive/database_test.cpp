#include "core/archive/audit_trail.h"
#include "core/archive/database.h"
#include "tests/support/testing.h"

#include <QFile>

namespace fb {
namespace {

using namespace test;

TEST(AuditTrail, OpensVersion1) {
    ASSERT_TRUE(QFile::copy(sourcePath("tests/fixtures/audit-v1.sqlite"), scratch("audit.sqlite")));
    const auto entries = must(must(AuditTrail::open(scratch("audit.sqlite")))->entries());
    ASSERT_EQ(entries.size(), 1U);
    EXPECT_EQ(entries[0].point + u' ' + entries[0].before + u' ' + entries[0].after,
              "set1.target-load 12.00 11.50");
    EXPECT_EQ(entries[0].outcome, Outcome::Verified);
}

TEST(Database, MigratesOlderFilesAndLeavesOthersAlone) {
    const Schema first{"sample", 7, {{"CREATE TABLE t (a)", "INSERT INTO t VALUES (5)"}}};
    Schema second = first;
    second.versions.push_back({"ALTER TABLE t ADD b DEFAULT 6"});
    must(Database::open(scratch("a.db"), first));
    {
        const auto database = must(Database::open(scratch("a.db"), second));
        QSqlQuery query = must(database->run("SELECT a + b FROM t"));
        EXPECT_TRUE(query.next() && query.value(0) == 11);
    }
    EXPECT_TRUE(failsWith(Database::open(scratch("a.db"), first), Cause::BadInput, "version 2"));
    EXPECT_TRUE(failsWith(AuditTrail::open(scratch("a.db")), Cause::BadInput, "not a Fieldbench"));
    const QString junk = scratchFile("junk.db", QByteArray(5000, 'x'));
    EXPECT_TRUE(failsWith(Database::open(junk, first), Cause::Storage, "damaged"));
    EXPECT_EQ(contentsOf(junk), QByteArray(5000, 'x'));
}

} // namespace
} // namespace fb
