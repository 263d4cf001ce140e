# Runs while installing: has the program ${cli} print its completion and man page into ${folder}.

function(print_into file)
    execute_process(COMMAND ${CMAKE_COMMAND} -E env FIELDBENCH_LANG=en ${cli} ${ARGN}
                    OUTPUT_FILE ${folder}/${file} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

print_into(fieldbench-cli completion bash)
print_into(_fieldbench-cli completion zsh)
print_into(fieldbench-cli.1 man)
foreach(page ${folder}/fieldbench-cli.1 ${CMAKE_CURRENT_LIST_DIR}/fieldbench.1)
    cmake_path(GET page FILENAME name)
    file(ARCHIVE_CREATE OUTPUT ${folder}/${name}.gz PATHS ${page} FORMAT raw COMPRESSION GZip)
endforeach()
