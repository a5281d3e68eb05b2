// threads DIRECTORY...: several threads ask every question about each directory at once, and each
// answer must be the one that a lone thread gets afterwards. ThreadSanitizer watches for races.
#include "eslint_resolve.h"

#include <pthread.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#pragma GCC diagnostic ignored "-Wmissing-prototypes"

enum { THREADS = 4, QUESTIONS = 7, MOST_DIRECTORIES = 8 };

typedef struct {
    pthread_t thread;
    int first; // the directory and the question that it starts with
    char *answers[MOST_DIRECTORIES][QUESTIONS];
} Asker;

static char **directories;
static int directory_count;
static eslr_options *shared[MOST_DIRECTORIES]; // questions only read their options

// cJSON writes a global on every call. The system's copy is not instrumented, so this one stands
// in.
static unsigned long parses;
void *__real_cJSON_ParseWithLength(const char *text, size_t length);
void *__wrap_cJSON_ParseWithLength(const char *text, size_t length) {
    parses++;
    return __real_cJSON_ParseWithLength(text, length);
}

static eslr_result *ask(int directory, int question) {
    const eslr_options *options = shared[directory];
    switch (question) {
    case 0: return eslr_resolve(options);
    case 1: return eslr_tree(options);
    case 2: return eslr_why(options, "semi");
    case 3: return eslr_print_config(options, "a.js");
    case 4: return eslr_check(options, NULL, 0);
    case 5: return eslr_diff(options, shared[0]);
    default: return eslr_export(options);
    }
}

static void *ask_everything(void *data) {
    Asker *asker = data;
    for (int turn = 0; turn < directory_count; turn++)
        for (int i = 0; i < QUESTIONS; i++) {
            int directory = (asker->first + turn) % directory_count;
            int question = (asker->first + i) % QUESTIONS;
            eslr_result *result = ask(directory, question);
            asker->answers[directory][question] =
                strdup(eslr_result_render(result, ESLR_FORMAT_JSON, 0, 0));
            eslr_result_free(result);
        }
    return NULL;
}

static bool agrees(const Asker *asker, const Asker *alone) {
    for (int directory = 0; directory < directory_count; directory++)
        for (int question = 0; question < QUESTIONS; question++) {
            const char *got = asker->answers[directory][question];
            const char *wanted = alone->answers[directory][question];
            if (strcmp(got, wanted) != 0) {
                fprintf(stderr, "alone: %s\nwith other threads: %s\n", wanted, got);
                return false;
            }
        }
    return true;
}

// Prints the lone thread's rule maps, as a JSON array.
int main(int argc, char **argv) {
    static Asker askers[THREADS], alone;
    directories = argv + 1;
    directory_count = argc - 1 < MOST_DIRECTORIES ? argc - 1 : MOST_DIRECTORIES;
    for (int i = 0; i < directory_count; i++) {
        shared[i] = eslr_options_new();
        eslr_options_set(shared[i], ESLR_OPTION_CWD, directories[i]);
        eslr_options_set(shared[i], ESLR_OPTION_TIMEOUT, "300");
    }
    for (int i = 0; i < THREADS; i++) {
        askers[i].first = i;
        if (pthread_create(&askers[i].thread, NULL, ask_everything, &askers[i]) != 0)
            return 2;
    }
    for (int i = 0; i < THREADS; i++)
        pthread_join(askers[i].thread, NULL);
    ask_everything(&alone);
    bool all_agree = parses > 0;
    for (int i = 0; i < THREADS; i++)
        all_agree &= agrees(&askers[i], &alone);
    for (int i = 0; i < directory_count; i++)
        printf("%c%s", i ? ',' : '[', alone.answers[i][0]);
    puts("]");
    return !all_agree;
}
