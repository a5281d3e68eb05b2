#include "platform/clock.h"

#include "platform/windows/win32.h"

double os_seconds(void) {
    LARGE_INTEGER ticks, each_second;
    QueryPerformanceCounter(&ticks);
    QueryPerformanceFrequency(&each_second);
    return (double)ticks.QuadPart / (double)each_second.QuadPart;
}

int64_t os_time_ns(void) {
    FILETIME now;
    GetSystemTimePreciseAsFileTime(&now);
    return win32_nanoseconds((int64_t)((uint64_t)now.dwHighDateTime << 32 | now.dwLowDateTime));
}
