#pragma once

// Moved. This name stays for programs that were written against it.

#include "core/backup/diff.h"
#include "core/snapshot/line_state.h"
