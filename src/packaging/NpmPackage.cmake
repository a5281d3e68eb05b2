# Script mode: writes one npm tarball into OUT, from the build directory BUILD. KIND says which:
#   main      the launcher and the JavaScript API, which install anywhere
#   platform  the command for TARGET, such as linux-x64, with the licences in BUILD/licenses
#   whole     the main package with COMMAND inside it, and the shared libraries that it needs
cmake_minimum_required(VERSION 3.21)
include("${BUILD}/PackageSettings.cmake")
set(here "${CMAKE_CURRENT_LIST_DIR}")
set(stage "${BUILD}/npm/${KIND}")
set(package "${stage}/package")

# `npm ci` fails on an optional dependency that the registry lacks, so the package lists only those
# that are published with it: none if it is whole, and TARGET besides the usual ones otherwise.
function(add_main_files)
  file(COPY "${here}/npm/" DESTINATION "${package}" PATTERN "*.in" EXCLUDE)
  file(COPY "${SOURCE}/README.md" "${BUILD}/eslint-resolve.1" DESTINATION "${package}")
  file(READ "${here}/npm/package.json.in" manifest)
  string(CONFIGURE "${manifest}" manifest @ONLY)
  if(KIND STREQUAL "whole")
    string(REGEX REPLACE "\"optionalDependencies\": {[^}]*}" "\"optionalDependencies\": {}" manifest "${manifest}")
  elseif(NOT manifest MATCHES "\"eslint-resolve-${TARGET}\"")
    string(REGEX REPLACE "\"optionalDependencies\": {(\n *)" "\\0\"eslint-resolve-${TARGET}\": \"${VERSION}\",\\1"
      manifest "${manifest}")
  endif()
  file(WRITE "${package}/package.json" "${manifest}")
endfunction()

function(add_platform_files)
  string(REGEX MATCH "^[^-]+" OS "${TARGET}")
  string(REGEX MATCH "[^-]+$" CPU "${TARGET}")
  file(COPY "${BUILD}/eslint-resolve${SUFFIX}" DESTINATION "${package}/bin")
  file(COPY "${BUILD}/licenses" DESTINATION "${package}")
  configure_file("${here}/platform-package.json.in" "${package}/package.json" @ONLY)
endfunction()

# Copies the licence from the first of these system packages that has one.
function(bundle_licence name)
  foreach(system_package IN LISTS ARGN)
    file(GLOB found "/usr/share/doc/${system_package}/copyright" "/usr/share/licenses/${system_package}/*")
    if(found)
      list(GET found 0 licence)
      file(REAL_PATH "${licence}" real)
      file(COPY_FILE "${real}" "${native}/licenses/${name}.txt")
      return()
    endif()
  endforeach()
  message(FATAL_ERROR "The licence of ${name} is not in /usr/share/doc or /usr/share/licenses, "
    "and the package must carry it. Reinstall its system package with its documentation.")
endfunction()

# Debian has no static cJSON, so the libraries are bundled as they are.
function(add_native_files)
  if(NOT SYSTEM STREQUAL "Linux")
    message(FATAL_ERROR "The npm-package target is for Linux. Elsewhere, use ./dev dist or cmake --install.")
  endif()
  string(REGEX REPLACE "^(x86_64|amd64)$" "x64" cpu "${PROCESSOR}")
  string(REGEX REPLACE "^aarch64$" "arm64" cpu "${cpu}")
  set(native "${package}/native/linux-${cpu}")
  file(MAKE_DIRECTORY "${native}/bin" "${native}/lib" "${native}/licenses")
  file(COPY_FILE "${COMMAND}" "${native}/bin/eslint-resolve")
  execute_process(COMMAND "${STRIP}" "${native}/bin/eslint-resolve" COMMAND_ERROR_IS_FATAL ANY)
  file(GET_RUNTIME_DEPENDENCIES EXECUTABLES "${COMMAND}" RESOLVED_DEPENDENCIES_VAR libraries
    PRE_INCLUDE_REGEXES "^lib(cjson|yaml|pcre2)" PRE_EXCLUDE_REGEXES ".")
  foreach(library IN LISTS libraries)
    get_filename_component(name "${library}" NAME)
    file(REAL_PATH "${library}" real)
    file(COPY_FILE "${real}" "${native}/lib/${name}")
  endforeach()
  bundle_licence(cJSON libcjson1 cjson)
  bundle_licence(libyaml libyaml-0-2 libyaml)
  bundle_licence(PCRE2 libpcre2-8-0 pcre2)
  bundle_licence(xxHash libxxhash-dev xxhash xxhash-libs) # compiled in from its header
endfunction()

file(REMOVE_RECURSE "${stage}")
file(COPY "${SOURCE}/LICENSE" DESTINATION "${package}")
if(KIND STREQUAL "platform")
  add_platform_files()
  set(tarball "${OUT}/eslint-resolve-${TARGET}-${VERSION}.tgz")
else()
  add_main_files()
  set(tarball "${OUT}/eslint-resolve-${VERSION}.tgz")
endif()
if(KIND STREQUAL "whole")
  add_native_files()
endif()

file(GLOB_RECURSE files RELATIVE "${stage}" "${package}/*")
execute_process(COMMAND "${CMAKE_COMMAND}" -E tar czf "${tarball}" ${files}
  WORKING_DIRECTORY "${stage}" COMMAND_ERROR_IS_FATAL ANY)
message(STATUS "Wrote ${tarball}")
