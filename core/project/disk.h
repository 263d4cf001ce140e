#pragma once

// Moved. This name stays for programs that were written against it.

#include "core/files/disk.h"
