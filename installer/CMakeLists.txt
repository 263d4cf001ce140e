set(CMAKE_INSTALL_DOCDIR share/doc/fieldbench)
include(GNUInstallDirs)

install(TARGETS fieldbench fieldbench-cli)
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/LICENSE copyright TYPE DOC)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs TYPE DOC)

set(CPACK_PACKAGE_NAME fieldbench)
set(CPACK_PACKAGE_VENDOR "Fieldbench")
set(CPACK_PACKAGE_CONTACT "Fieldbench maintainers")
set(CPACK_PACKAGE_DESCRIPTION
    "Backs up, compares and restores parameters, shows live results and waveforms,
and decodes every frame of Coretec CPS, Dai-ichi Dentsu DSP3000, Yamatake
CMC10B and Nikki Denso VC II devices.")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)

if(WIN32)
    include(windows/Windows.cmake)
else()
    include(linux/Linux.cmake)
endif()
include(CPack)
