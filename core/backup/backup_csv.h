#pragma once

// Moved. This name stays for programs that were written against it.

#include "core/backup/snapshot.h"
#include "core/snapshot/backup_csv.h"
