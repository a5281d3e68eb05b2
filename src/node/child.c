#include "node/child.h"

#include "base/embedded.h"

#include <assert.h>

enum { HEADER = 4, READ_SIZE = 65536, KEPT_STDERR = 4096 };

static void release(void *child) {
    child_stop(child);
}

Child *child_new(Arena *arena) {
    Child *child = NEW(arena, Child);
    *child = (Child){.arena = arena};
    deferred_hold(arena_defer(arena, release), child);
    return child;
}

OsExit child_stop(Child *child) {
    if (!child->process)
        return (OsExit){0};
    OsExit end = os_process_stop(child->process);
    child->process = NULL;
    return end;
}

static const char *boot_script(void) {
    const EmbeddedScript *script = worker_scripts;
    while (!str_eq(script->name, "boot.js"))
        script++;
    return script->text;
}

int child_start(Child *child, const char *node, const char *cwd, Strings environment, bool lints) {
    Arena *arena = child->arena;
    assert(!child->process);
    *child = (Child){.arena = arena,
                     .outbox = {.arena = arena},
                     .inbox = {.arena = arena},
                     .stderr_text = {.arena = arena}};
    // A batch file of Windows could not pass the script itself on as an argument.
    PUSH(arena, environment, str_concat(arena, "ESLR_BOOT=", boot_script(), ""));
    PUSH(arena, environment, NULL);
    // Most of the code runs once, so it is not worth optimising. Most of what loading allocates
    // stays alive, so the old space starts large and the young space stays small.
    const char *const *to_load =
        WORDS(node, "--expose-internals", "--no-opt", "--min-semi-space-size=4",
              "--max-semi-space-size=4", "--initial-old-space-size=512", "-e",
              "eval(process.env.ESLR_BOOT)");
    const char *const *to_lint =
        WORDS(node, "--expose-internals", "-e", "eval(process.env.ESLR_BOOT)");
    int error =
        os_process_start(lints ? to_lint : to_load, environment.items, cwd, &child->process);
    if (error)
        return error;
    Strings fields = {0};
    for (const EmbeddedScript *script = worker_scripts; script->name; script++) {
        PUSH(child->arena, fields, script->name);
        PUSH(child->arena, fields, script->text);
    }
    child_send(child, fields.items, fields.count);
    return 0;
}

static void flush(Child *child) {
    Buffer *outbox = &child->outbox;
    size_t count = 0;
    bool is_open = true;
    if (child->sent < outbox->length)
        is_open = os_process_send(child->process, outbox->data + child->sent,
                                  outbox->length - child->sent, &count);
    child->sent += count;
    // A closed channel is not reported here, because the next read finds that the child has ended.
    if (!is_open || child->sent == outbox->length) {
        buffer_truncate(outbox, 0);
        child->sent = 0;
    }
}

void child_send(Child *child, const char *const *fields, size_t count) {
    size_t length = 0;
    for (size_t i = 0; i < count; i++)
        length += strlen(fields[i]) + 1;
    for (int i = 0; i < HEADER; i++)
        buffer_char(&child->outbox, (char)(length >> 8 * i));
    for (size_t i = 0; i < count; i++)
        buffer_write(&child->outbox, fields[i], strlen(fields[i]) + 1);
    buffer_truncate(&child->stderr_text, 0);
    flush(child);
}

static size_t reply_size(const Child *child) {
    size_t length = 0;
    for (int i = 0; i < HEADER && child->inbox.length >= HEADER; i++)
        length |= (size_t)(unsigned char)child->inbox.data[i] << 8 * i;
    return HEADER + length;
}

static void receive(Child *child) {
    Buffer *inbox = &child->inbox;
    while (inbox->length < reply_size(child)) {
        size_t wanted = reply_size(child) - inbox->length;
        if (wanted > 256 * (size_t)READ_SIZE) // do not trust a length before its bytes come
            wanted = 256 * (size_t)READ_SIZE;
        size_t count = 0;
        child->ended = !os_process_receive(child->process, OS_CHANNEL,
                                           buffer_reserve(inbox, wanted), wanted, &count);
        if (!count)
            return;
        buffer_truncate(inbox, inbox->length + count);
    }
}

static void receive_errors(Child *child) {
    char bytes[READ_SIZE];
    size_t count = 0, room = KEPT_STDERR - child->stderr_text.length;
    os_process_receive(child->process, OS_STANDARD_ERROR, bytes, sizeof bytes, &count);
    if (count > room)
        count = room;
    buffer_write(&child->stderr_text, bytes, count);
}

void children_exchange(Child *const *children, size_t count, int milliseconds) {
    OsWatch watches[OS_MOST_WATCHED] = {0};
    assert(count <= OS_MOST_WATCHED);
    for (size_t i = 0; i < count; i++)
        watches[i] = (OsWatch){children[i]->process, children[i]->outbox.length > 0};
    os_processes_wait(watches, count, milliseconds);
    for (size_t i = 0; i < count; i++) {
        flush(children[i]);
        receive(children[i]);
        receive_errors(children[i]);
    }
}

bool child_take_reply(Child *child, const char **bytes, size_t *length) {
    if (child->inbox.length < reply_size(child))
        return false;
    *bytes = child->inbox.data + HEADER;
    *length = child->inbox.length - HEADER;
    child->inbox = (Buffer){.arena = child->arena};
    return true;
}
