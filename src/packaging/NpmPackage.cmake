# Script mode: packs COMMAND, the libraries it needs and their licences as
# BUILD/eslint-resolve-VERSION.tgz. Debian has no static cJSON, so the libraries are bundled as they
# are.
cmake_minimum_required(VERSION 3.21)
if(NOT SYSTEM STREQUAL "Linux")
  message(FATAL_ERROR "The npm package is built on Linux only. Elsewhere, use cmake --install.")
endif()

set(package "${BUILD}/npm/package")
file(REMOVE_RECURSE "${package}")
file(MAKE_DIRECTORY "${package}/bin" "${package}/lib" "${package}/licenses")
file(COPY_FILE "${COMMAND}" "${package}/bin/eslint-resolve")
execute_process(COMMAND "${STRIP}" "${package}/bin/eslint-resolve" COMMAND_ERROR_IS_FATAL ANY)
file(COPY "${SOURCE}/LICENSE" "${SOURCE}/README.md" "${BUILD}/eslint-resolve.1" DESTINATION "${package}")

file(GET_RUNTIME_DEPENDENCIES EXECUTABLES "${COMMAND}" RESOLVED_DEPENDENCIES_VAR libraries
  PRE_INCLUDE_REGEXES "^lib(cjson|yaml|pcre2)" PRE_EXCLUDE_REGEXES ".")
foreach(library IN LISTS libraries)
  get_filename_component(name "${library}" NAME)
  file(REAL_PATH "${library}" real)
  file(COPY_FILE "${real}" "${package}/lib/${name}")
endforeach()

# Copies the licence from the first of these system packages that has one.
function(bundle_licence name)
  foreach(system_package IN LISTS ARGN)
    file(GLOB found "/usr/share/doc/${system_package}/copyright" "/usr/share/licenses/${system_package}/*")
    if(found)
      list(GET found 0 licence)
      file(REAL_PATH "${licence}" real)
      file(COPY_FILE "${real}" "${package}/licenses/${name}.txt")
      return()
    endif()
  endforeach()
  message(FATAL_ERROR "The licence of ${name} is not in /usr/share/doc or /usr/share/licenses, "
    "and the package must carry it. Reinstall its system package with its documentation.")
endfunction()

bundle_licence(cJSON libcjson1 cjson)
bundle_licence(libyaml libyaml-0-2 libyaml)
bundle_licence(PCRE2 libpcre2-8-0 pcre2)
bundle_licence(xxHash libxxhash-dev xxhash xxhash-libs) # compiled in from its header

string(REGEX REPLACE "^(x86_64|amd64)$" "x64" CPU "${PROCESSOR}")
string(REGEX REPLACE "^aarch64$" "arm64" CPU "${CPU}")
configure_file("${CMAKE_CURRENT_LIST_DIR}/npm-package.json.in" "${package}/package.json" @ONLY)

file(GLOB_RECURSE files RELATIVE "${BUILD}/npm" "${package}/*")
execute_process(COMMAND "${CMAKE_COMMAND}" -E tar czf "${BUILD}/eslint-resolve-${VERSION}.tgz" ${files}
  WORKING_DIRECTORY "${BUILD}/npm" COMMAND_ERROR_IS_FATAL ANY)
message(STATUS "Wrote ${BUILD}/eslint-resolve-${VERSION}.tgz")
