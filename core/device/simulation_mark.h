#pragma once

// Moved. This name stays for programs that were written against it.

#include "core/device/simulated_address.h"
#include "core/project/simulated_project.h"
