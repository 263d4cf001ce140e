#pragma once

// Moved. This name stays for programs that were written against it.

#include "core/device/block_names.h"
