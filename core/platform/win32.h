#pragma once

// <windows.h>, without the macros that break the standard library. Only for this folder's sources.

#ifdef _WIN32
#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <windows.h>
#endif
