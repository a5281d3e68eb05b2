# A static binary for any Linux, from Clang and the sysroot that src/packaging/dist unpacks.
# It needs CMAKE_SYSTEM_PROCESSOR (x86_64 or aarch64) and CMAKE_SYSROOT.
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_TRY_COMPILE_PLATFORM_VARIABLES CMAKE_SYSTEM_PROCESSOR CMAKE_SYSROOT)
set(triple ${CMAKE_SYSTEM_PROCESSOR}-linux-musl)
set(CMAKE_C_COMPILER clang)
set(CMAKE_C_COMPILER_TARGET ${triple})
set(CMAKE_C_FLAGS_INIT "-nostdlibinc -iwithsysroot /usr/include/${triple} -fstack-protector-strong")
file(GLOB gcc_runtime ${CMAKE_SYSROOT}/usr/lib/gcc/*/*)
set(runtime ${CMAKE_SYSROOT}/usr/lib/${triple})
set(CMAKE_EXE_LINKER_FLAGS_INIT
  "-static-pie -fuse-ld=lld -Qunused-arguments -Wl,--gc-sections \"-B${runtime}\" \"-L${runtime}\" \"-B${gcc_runtime}\" \"-L${gcc_runtime}\"")
