// Node runs what is on the disk, so text that is laid over a script does not take effect.
#include "host/host.h"

#include "base/bounds.h"

static bool has_run(Host *host, const char *file) {
    Evaluations evaluations = evaluator_evaluations(host->evaluator);
    for (size_t i = 0; i < evaluations.count; i++) {
        const Evaluation *evaluation = evaluations.items[i];
        if (str_eq(host_real_path(host, evaluation->subject), file) ||
            evaluation_required(evaluation, file))
            return true;
    }
    return false;
}

static bool is_saved(Arena *arena, const Overlay *overlay) {
    Buffer saved = {.arena = arena};
    return fs_read(FS_DISK, overlay->path, LIMIT_FILE_BYTES, &saved) == 0 &&
           saved.length == overlay->length &&
           memcmp(buffer_text(&saved), overlay->text, saved.length) == 0;
}

void host_warn_of_unsaved_scripts(Host *host, Diagnostics *diagnostics) {
    for (size_t i = 0; i < host->fs.overlays.count; i++) {
        const Overlay *overlay = host->fs.overlays.items[i].value;
        if (!has_run(host, overlay->path) || is_saved(host->arena, overlay))
            continue;
        Diagnostic *warning =
            DIAG_WARNING(diagnostics, CODE_LOST_TEXT, site_of_file(host->arena, overlay->path),
                         "the unsaved text of %s was not run", host_show(host, overlay->path));
        diag_note(warning,
                  "Node loads the file from the disk, so the answer is about the saved text.");
        diag_help(warning, "save the file, and ask again");
    }
}
