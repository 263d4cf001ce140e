#pragma once

// Moved. This name stays for programs that were written against it.

#include "core/backup/diff.h"
#include "core/project/snapshot_folder.h"
