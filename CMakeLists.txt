cmake_minimum_required(VERSION 3.21)
project(eslint-resolve VERSION 0.3.0 LANGUAGES C
  DESCRIPTION "Resolves ESLint configs, flat or eslintrc, and says where each setting comes from")

option(ESLR_TESTS "Build the C tests, which need cmocka" OFF)
option(ESLR_WERROR "Treat warnings as errors" OFF)
option(ESLR_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(ESLR_FUZZ "Build the libFuzzer targets, which need clang" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
include(GNUInstallDirs)

# Structs are often initialised in part, and the rest is meant to be zero.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wformat-security -Wvla
  -Wmissing-prototypes -Wno-missing-field-initializers -Wno-overlength-strings
  $<$<BOOL:${ESLR_WERROR}>:-Werror>)
if(ESLR_SANITIZE OR ESLR_FUZZ)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer
    $<$<BOOL:${ESLR_FUZZ}>:-fsanitize=fuzzer-no-link>)
  add_link_options(-fsanitize=address,undefined)
endif()
if(WIN32)
  set(platform src/platform/windows)
  # Windows 10, a printf that knows C99, and as much stack as Linux gives.
  add_compile_definitions(_WIN32_WINNT=0x0A00 __USE_MINGW_ANSI_STDIO=1)
  add_compile_options(-Wno-float-conversion) # MinGW's own isnan sets it off
  add_link_options(LINKER:--stack,8388608)
else()
  set(platform src/platform/posix)
  # POSIX, and the few extensions that Linux and macOS offer.
  add_compile_definitions(_GNU_SOURCE _DARWIN_C_SOURCE _FILE_OFFSET_BITS=64)
  find_package(Threads REQUIRED)
endif()

include(src/packaging/Libraries.cmake)

# eslr_embed(SYMBOL DIRECTORY) adds a C file that holds the directory's scripts, pages and styles.
function(eslr_embed symbol directory)
  list(TRANSFORM embedded_kinds PREPEND ${PROJECT_SOURCE_DIR}/${directory}/ OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS ${patterns})
  set(output ${PROJECT_BINARY_DIR}/${symbol}.c)
  add_custom_command(OUTPUT ${output} DEPENDS ${files} src/packaging/Embed.cmake VERBATIM
    COMMAND ${CMAKE_COMMAND} -DSYMBOL=${symbol} "-DFILES=${files}" -DOUTPUT=${output}
      -DDIRECTORY=${PROJECT_SOURCE_DIR}/${directory} -P ${PROJECT_SOURCE_DIR}/src/packaging/Embed.cmake)
  target_sources(eslr_objects PRIVATE ${output})
endfunction()
set(embedded_kinds *js *.html *.css)

file(GLOB library_sources CONFIGURE_DEPENDS src/*/*.c src/migrate/*/*.c ${platform}/*.c)
file(GLOB command_sources CONFIGURE_DEPENDS src/cli/*.c ${platform}/console.c)
list(REMOVE_ITEM library_sources ${command_sources})

add_library(eslr_objects OBJECT ${library_sources})
eslr_embed(worker_scripts src/worker)
eslr_embed(helper_scripts src/generate/helpers)
eslr_embed(html_assets src/report/html)
target_include_directories(eslr_objects PUBLIC include src)
target_compile_definitions(eslr_objects PRIVATE ESLR_VERSION="${PROJECT_VERSION}" ESLR_BUILDING_LIBRARY)
target_link_libraries(eslr_objects PUBLIC eslr_libraries $<TARGET_NAME_IF_EXISTS:Threads::Threads>)

add_library(eslr_library SHARED)
target_link_libraries(eslr_library PRIVATE eslr_objects)
target_include_directories(eslr_library INTERFACE $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
set_target_properties(eslr_library PROPERTIES OUTPUT_NAME eslint-resolve EXPORT_NAME eslint-resolve
  VERSION ${PROJECT_VERSION} SOVERSION 0)

# The command holds the library's code, so that it runs wherever it is copied.
add_library(eslr_command OBJECT ${command_sources})
target_include_directories(eslr_command PRIVATE include src)
add_executable(eslint-resolve)
target_link_libraries(eslint-resolve PRIVATE eslr_command eslr_objects)

include(src/packaging/Install.cmake)
if(ESLR_TESTS OR ESLR_FUZZ)
  enable_testing()
  add_subdirectory(tests)
endif()
