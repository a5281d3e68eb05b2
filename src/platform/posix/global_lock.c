// This has a file to itself, so that a test can tell that nothing else in the library is global.
#include "platform/threads.h"

#include <pthread.h>

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;

void os_global_lock(void) {
    pthread_mutex_lock(&mutex);
}

void os_global_unlock(void) {
    pthread_mutex_unlock(&mutex);
}
