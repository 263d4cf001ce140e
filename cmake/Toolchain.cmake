# Language level, warnings, and the tools that keep builds quick.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

if(WIN32)
    # Qt's OpenGL headers include <windows.h>, whose min and max are macros.
    add_compile_definitions(NOMINMAX _CRT_SECURE_NO_WARNINGS)
endif()

if(MSVC)
    add_compile_options(/W4 /utf-8 /bigobj /permissive- /Zc:preprocessor)
    # Linux gives a thread 8 MB, and Windows 1 MB.
    add_link_options(/STACK:8388608)
    return()
endif()

set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                    -Wnon-virtual-dtor -Woverloaded-virtual -Wold-style-cast
                    # Tables use designated initialisers and leave the rest at their defaults.
                    -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC 12 reports these inside std::optional and std::variant when it optimises.
    add_compile_options(-Wno-maybe-uninitialized -Wno-subobject-linkage)
    # Unlike Clang, it counts an FB_TRY in a lambda within another FB_TRY as shadowing.
    add_compile_options(-Wno-shadow)
endif()

if(FIELDBENCH_SANITIZE)
    add_compile_options(-fsanitize=${FIELDBENCH_SANITIZE} -fno-sanitize-recover=all)
    add_link_options(-fsanitize=${FIELDBENCH_SANITIZE})
endif()

find_program(CCACHE ccache)
if(CCACHE AND UNIX AND CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
    set(CMAKE_CXX_COMPILER_LAUNCHER ${PROJECT_SOURCE_DIR}/cmake/cached-compile)
    add_compile_options("SHELL:-Xclang -fno-pch-timestamp")
endif()

find_program(MOLD mold)
if(MOLD)
    add_link_options(-fuse-ld=mold)
endif()
