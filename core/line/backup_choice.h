#pragma once

// Moved. This name stays for programs that were written against it.

#include "core/backup/snapshot.h"
#include "core/project/backup_choice.h"
