#pragma once

// Moved. This name stays for programs that were written against it.

#include "core/backup/used_points.h"
