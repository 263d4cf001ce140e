set(share ${CMAKE_INSTALL_DATADIR})
install(FILES linux/fieldbench.desktop DESTINATION ${share}/applications)
install(FILES ${PROJECT_SOURCE_DIR}/resources/fieldbench.svg
        DESTINATION ${share}/icons/hicolor/scalable/apps)
# The programs hold their translations; this copy is for tools that list them.
install(FILES ${PROJECT_BINARY_DIR}/translations/fieldbench_ja.qm
        DESTINATION ${share}/fieldbench/translations)

set(made ${CMAKE_CURRENT_BINARY_DIR})
install(CODE "set(cli \"$<TARGET_FILE:fieldbench-cli>\")\nset(folder \"${made}\")")
install(SCRIPT linux/Generate.cmake)
install(FILES ${made}/fieldbench-cli DESTINATION ${share}/bash-completion/completions)
install(FILES ${made}/_fieldbench-cli DESTINATION ${share}/zsh/vendor-completions)
install(FILES ${made}/fieldbench.1.gz ${made}/fieldbench-cli.1.gz
        DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

set(CPACK_GENERATOR DEB)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Qt loads these as plug-ins, which dpkg-shlibdeps cannot see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libqt6sql6-sqlite, libqt6svg6, qt6-qpa-plugins, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-noto-cjk, qt6-translations-l10n")
