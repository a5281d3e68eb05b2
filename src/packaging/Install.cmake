# What `cmake --install` and CPack lay down.
include(CMakePackageConfigHelpers)
set(here ${CMAKE_CURRENT_LIST_DIR})

install(TARGETS eslint-resolve)
install(TARGETS eslr_library EXPORT eslint-resolve)
install(FILES include/eslint_resolve.h TYPE INCLUDE)

configure_file(docs/eslint-resolve.1 eslint-resolve.1 @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/eslint-resolve.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES LICENSE TYPE DOC RENAME copyright)

set(data ${CMAKE_INSTALL_DATADIR})
install(FILES ${here}/completion.bash DESTINATION ${data}/bash-completion/completions RENAME eslint-resolve)
install(FILES ${here}/completion.fish DESTINATION ${data}/fish/vendor_completions.d RENAME eslint-resolve.fish)
install(FILES ${here}/completion.zsh DESTINATION ${data}/zsh/site-functions RENAME _eslint-resolve)

# Both package files find the prefix from their own place, so an install can be moved.
set(pkgconfig ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
file(RELATIVE_PATH ESLR_TO_INCLUDE ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(${here}/eslint-resolve.pc.in eslint-resolve.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/eslint-resolve.pc DESTINATION ${pkgconfig})

set(package ${CMAKE_INSTALL_LIBDIR}/cmake/eslint-resolve)
install(EXPORT eslint-resolve NAMESPACE eslint-resolve:: FILE eslint-resolve-config.cmake DESTINATION ${package})
write_basic_package_version_file(eslint-resolve-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/eslint-resolve-config-version.cmake DESTINATION ${package})

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The eslint-resolve authors" CACHE STRING "The Maintainer field of the .deb")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
# Only JavaScript configs need Node, and many people install it without apt.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "nodejs (>= 18)")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
  "Prints the rules of an eslint.config.js or an .eslintrc, explains where each\ncomes from, and migrates an .eslintrc to a flat config.")
# Debian's zsh reads vendor-completions, not site-functions.
set(CPACK_PRE_BUILD_SCRIPTS ${here}/DebianLayout.cmake)
include(CPack)

# What NpmPackage.cmake needs to know of this build.
file(CONFIGURE OUTPUT PackageSettings.cmake @ONLY CONTENT [[
set(SOURCE "@PROJECT_SOURCE_DIR@")
set(VERSION "@PROJECT_VERSION@")
set(DESCRIPTION "@PROJECT_DESCRIPTION@")
set(SYSTEM "@CMAKE_SYSTEM_NAME@")
set(PROCESSOR "@CMAKE_SYSTEM_PROCESSOR@")
set(SUFFIX "@CMAKE_EXECUTABLE_SUFFIX@")
set(STRIP "@CMAKE_STRIP@")
]])

# The npm package's binary looks for its libraries beside itself.
add_executable(eslr_npm_command EXCLUDE_FROM_ALL)
target_link_libraries(eslr_npm_command PRIVATE eslr_command eslr_objects)
set_target_properties(eslr_npm_command PROPERTIES BUILD_WITH_INSTALL_RPATH ON INSTALL_RPATH "$ORIGIN/../lib")
add_custom_target(npm-package VERBATIM DEPENDS eslr_npm_command
  COMMAND ${CMAKE_COMMAND} -DKIND=whole -DCOMMAND=$<TARGET_FILE:eslr_npm_command>
    -DBUILD=${PROJECT_BINARY_DIR} -DOUT=${PROJECT_BINARY_DIR} -P ${here}/NpmPackage.cmake)
