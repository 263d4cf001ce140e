# Not yet run on Windows. `cpack` gives an NSIS installer and a portable ZIP, each with all the
# libraries that the programs need.

find_program(WINDEPLOYQT windeployqt REQUIRED
             HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} ${QT6_INSTALL_PREFIX}/tools/Qt6/bin)
list(TRANSFORM CMAKE_PREFIX_PATH APPEND /bin OUTPUT_VARIABLE library_folders)
list(PREPEND library_folders ${QT6_INSTALL_PREFIX}/bin)
configure_file(windows/Deploy.cmake.in Deploy.cmake @ONLY)
install(SCRIPT ${CMAKE_CURRENT_BINARY_DIR}/Deploy.cmake)
include(InstallRequiredSystemLibraries)

set(CPACK_GENERATOR NSIS ZIP)
set(CPACK_PACKAGE_INSTALL_DIRECTORY Fieldbench)
set(CPACK_PACKAGE_EXECUTABLES fieldbench Fieldbench)
set(CPACK_NSIS_DISPLAY_NAME Fieldbench)
set(CPACK_NSIS_MODIFY_PATH ON)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
