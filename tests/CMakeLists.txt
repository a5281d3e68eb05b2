# A program that links this may bring its own copy of one of the library's files.
add_library(eslr_archive STATIC EXCLUDE_FROM_ALL)
target_link_libraries(eslr_archive PUBLIC eslr_objects)

# Windows's rules for paths, on any system.
add_executable(windows-paths platforms/paths.c ../src/base/path.c)
target_compile_definitions(windows-paths PRIVATE OS_WINDOWS=1)
target_link_libraries(windows-paths PRIVATE eslr_archive)

if(WIN32)
  add_executable(windows-parts platforms/windows.c)
  target_link_libraries(windows-parts PRIVATE eslr_archive)
  return()
endif()

# The fuzz targets are also built without libFuzzer, to replay their seeds and findings as tests.
file(GLOB fuzz_targets CONFIGURE_DEPENDS fuzz/targets/*.c)
foreach(source IN LISTS fuzz_targets)
  get_filename_component(name ${source} NAME_WE)
  add_executable(fuzz-${name} ${source} fuzz/harness.c)
  target_link_libraries(fuzz-${name} PRIVATE eslr_objects)
  target_include_directories(fuzz-${name} PRIVATE fuzz)
  if(ESLR_FUZZ)
    target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
  else()
    target_sources(fuzz-${name} PRIVATE fuzz/replay.c)
    add_test(NAME replay-${name} COMMAND fuzz-${name} ${CMAKE_CURRENT_SOURCE_DIR}/fuzz/inputs/${name})
  endif()
endforeach()

if(NOT ESLR_TESTS)
  return()
endif()

eslr_find(CMOCKA cmocka.h cmocka libcmocka-dev)
file(GLOB unit_tests CONFIGURE_DEPENDS unit/*_test.c)
foreach(source IN LISTS unit_tests)
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE eslr_objects ${CMOCKA_LIBRARY})
  add_test(NAME ${name} COMMAND ${name} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/fixtures/rfc-example)
endforeach()

add_executable(junctions_test platforms/junctions_test.c ../src/base/fs.c ../src/base/path.c)
target_compile_definitions(junctions_test PRIVATE OS_WINDOWS=1)
target_link_libraries(junctions_test PRIVATE eslr_archive ${CMOCKA_LIBRARY})
target_link_options(junctions_test PRIVATE LINKER:--wrap=os_status,--wrap=os_read_link)
add_test(NAME junctions_test COMMAND junctions_test)

# Each lets tests in JavaScript put thousands of questions to one part of the library.
file(GLOB probes CONFIGURE_DEPENDS support/*.c)
foreach(source IN LISTS probes)
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE eslr_objects)
endforeach()

# Runs a question again and again, with one more place failing to allocate each time.
add_executable(starve faults/starve.c)
target_link_libraries(starve PRIVATE eslr_objects)
target_link_options(starve PRIVATE
  LINKER:--wrap=arena_alloc,--wrap=arena_alloc_raw,--wrap=list_reserve,--wrap=arena_defer,--wrap=malloc,--wrap=calloc)

# Asks questions from several threads. `./dev test` builds it with ThreadSanitizer.
add_executable(threads faults/threads.c)
target_link_libraries(threads PRIVATE eslr_objects)
target_link_options(threads PRIVATE LINKER:--wrap=cJSON_ParseWithLength)

# The benchmark builds this itself, with no sanitizer. It is here for the warnings and the linter.
add_executable(lstat-floor bench/floor.c)

add_executable(library-example packaging/example/example.c)
target_link_libraries(library-example PRIVATE eslr_objects)

# Preloaded into the command, it fails one malloc, also those inside cJSON, libyaml and PCRE2.
add_library(failing-malloc MODULE faults/failing_malloc.c)
set_target_properties(failing-malloc PROPERTIES COMPILE_OPTIONS "" LINK_OPTIONS "" C_VISIBILITY_PRESET default)
