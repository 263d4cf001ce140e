# fieldbench_sources(TARGET DIR [FLAT]) gives TARGET every source under DIR, or with FLAT only
# those directly in it.
#
# Parsing Qt's headers costs more than compiling our code, for the compiler and for clang-tidy
# alike, so each folder becomes one unit. Names in unnamed namespaces must therefore differ within
# a folder. CMake's own unity files hold absolute paths, which ccache cannot share between
# checkouts; these hold relative ones.
function(fieldbench_sources target dir)
    set(glob GLOB_RECURSE)
    if("FLAT" IN_LIST ARGN)
        set(glob GLOB)
    endif()
    file(${glob} headers CONFIGURE_DEPENDS ${dir}/*.h)
    file(${glob} sources CONFIGURE_DEPENDS ${dir}/*.cpp)
    target_sources(${target} PRIVATE ${headers})
    if(NOT FIELDBENCH_UNITY)
        target_sources(${target} PRIVATE ${sources})
        return()
    endif()

    set(units)
    foreach(source IN LISTS sources)
        file(RELATIVE_PATH path ${PROJECT_SOURCE_DIR} ${source})
        cmake_path(GET path PARENT_PATH folder)
        string(REPLACE "/" "-" unit ${folder})
        list(APPEND units ${unit})
        string(APPEND text_${unit} "#include \"${path}\"\n")
    endforeach()
    list(REMOVE_DUPLICATES units)
    foreach(unit IN LISTS units)
        set(file ${PROJECT_BINARY_DIR}/units/${unit}.cpp)
        file(CONFIGURE OUTPUT ${file} CONTENT "${text_${unit}}")
        target_sources(${target} PRIVATE ${file})
    endforeach()
endfunction()

# fieldbench_precompile(TARGET [HEADER...]) precompiles the headers that nearly every unit needs,
# and those given. With Clang this makes a unit about three times as quick to compile.
function(fieldbench_precompile target)
    target_precompile_headers(${target} PRIVATE
        <cmake/keep_results.h>
        <QtCore> <tl/expected.hpp> <algorithm> <deque> <random> <span> <thread> ${ARGN})
endfunction()
