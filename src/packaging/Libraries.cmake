# Defines eslr_libraries: cJSON, libyaml, PCRE2 and xxHash, from the system or from their sources.
set(ESLR_LIBRARY_SOURCES "" CACHE PATH "Compile in the libraries from cjson/, libyaml/, pcre2/ and xxhash/ here")
option(ESLR_STATIC_LIBRARIES "Link the system's static libraries rather than its shared ones" OFF)

# eslr_find(NAME HEADER LIBRARY DEBIAN_PACKAGE) sets NAME_INCLUDE and NAME_LIBRARY.
function(eslr_find name header library package)
  if(ESLR_STATIC_LIBRARIES)
    set(CMAKE_FIND_LIBRARY_SUFFIXES .a)
  endif()
  find_path(${name}_INCLUDE ${header})
  if(library)
    find_library(${name}_LIBRARY ${library})
  endif()
  if(NOT ${name}_INCLUDE OR (library AND NOT ${name}_LIBRARY))
    message(FATAL_ERROR "${header} or its library is missing. On Debian, install ${package}, or run ./dev setup.")
  endif()
endfunction()

if(NOT ESLR_LIBRARY_SOURCES)
  eslr_find(CJSON cjson/cJSON.h cjson libcjson-dev)
  eslr_find(YAML yaml.h yaml libyaml-dev)
  eslr_find(PCRE2 pcre2.h pcre2-8 libpcre2-dev)
  eslr_find(XXHASH xxhash.h "" libxxhash-dev)
  add_library(eslr_libraries INTERFACE)
  target_include_directories(eslr_libraries SYSTEM INTERFACE
    ${CJSON_INCLUDE} ${YAML_INCLUDE} ${PCRE2_INCLUDE} ${XXHASH_INCLUDE})
  target_link_libraries(eslr_libraries INTERFACE ${CJSON_LIBRARY} ${YAML_LIBRARY} ${PCRE2_LIBRARY})
  if(ESLR_STATIC_LIBRARIES)
    target_compile_definitions(eslr_libraries INTERFACE PCRE2_STATIC YAML_DECLARE_STATIC CJSON_HIDE_SYMBOLS)
  endif()
  return()
endif()

# None of them needs its own build system, only the files and settings that it would have made.
set(from ${ESLR_LIBRARY_SOURCES})
set(made ${PROJECT_BINARY_DIR}/libraries)
configure_file(${from}/cjson/cJSON.h ${made}/include/cjson/cJSON.h COPYONLY)
configure_file(${from}/pcre2/src/pcre2.h.generic ${made}/include/pcre2.h COPYONLY)
configure_file(${from}/pcre2/src/config.h.generic ${made}/pcre2/config.h COPYONLY)
configure_file(${from}/pcre2/src/pcre2_chartables.c.dist ${made}/pcre2/pcre2_chartables.c COPYONLY)

file(GLOB yaml_sources ${from}/libyaml/src/*.c)
file(STRINGS ${from}/libyaml/CMakeLists.txt yaml_version REGEX "YAML_VERSION_[A-Z]+ [0-9]+")
list(TRANSFORM yaml_version REPLACE ".*(YAML_VERSION_[A-Z]+) ([0-9]+).*" "\\1=\\2")
set_source_files_properties(${yaml_sources} PROPERTIES
  COMPILE_DEFINITIONS "${yaml_version};YAML_VERSION_STRING=\"\"")

file(GLOB pcre2_sources ${from}/pcre2/src/pcre2_*.c)
list(FILTER pcre2_sources EXCLUDE REGEX
  "_(chartables|dftables|fuzzsupport|jit_match|jit_misc|jit_test|printint|ucptables)\\.c$")
list(APPEND pcre2_sources ${made}/pcre2/pcre2_chartables.c)
set_source_files_properties(${pcre2_sources} PROPERTIES INCLUDE_DIRECTORIES "${made}/pcre2;${from}/pcre2/src"
  COMPILE_DEFINITIONS "HAVE_CONFIG_H;HAVE_MEMMOVE;PCRE2_CODE_UNIT_WIDTH=8;SUPPORT_UNICODE")

# The library is called from programs in any locale.
set_source_files_properties(${from}/cjson/cJSON.c PROPERTIES COMPILE_DEFINITIONS ENABLE_LOCALES)

add_library(eslr_libraries STATIC ${from}/cjson/cJSON.c ${yaml_sources} ${pcre2_sources})
target_compile_options(eslr_libraries PRIVATE -w)
target_compile_definitions(eslr_libraries PUBLIC PCRE2_STATIC YAML_DECLARE_STATIC CJSON_HIDE_SYMBOLS)
target_include_directories(eslr_libraries SYSTEM PUBLIC ${made}/include ${from}/libyaml/include ${from}/xxhash)
