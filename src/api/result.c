#include "api/handles.h"

#include "base/path.h"
#include "report/compare.h"
#include "report/html.h"
#include "report/migrate.h"
#include "report/report.h"
#include "syntax/json_write.h"

#include <stdlib.h>

void eslr_result_free(eslr_result *result) {
    if (result)
        arena_free(result->arena);
    free(result);
}

eslr_status eslr_result_status(const eslr_result *result) {
    return result ? result->status : ESLR_STATUS_NO_MEMORY;
}

static void write_json(Buffer *out, const Value *value) {
    json_write(out, value);
    buffer_char(out, '\n');
}

static bool is_comparison(const eslr_result *result) {
    return result->question == ASK_DIFF && value_get(result->document, "groups");
}

// A long result would push the diagnostics off a terminal, so they go between it and its summary.
static void write_before_diagnostics(Printer *printer, const eslr_result *result) {
    if (result->question == ASK_MAP)
        report_map(printer, result->document);
    else if (is_comparison(result))
        report_compare(printer, result->document);
    else if (result->question == ASK_DIFF)
        report_diff(printer, result->document);
    else if (result->question == ASK_MIGRATE)
        report_migrate(printer, result->document);
}

static void write_after_diagnostics(Printer *printer, const eslr_result *result) {
    const Value *document = result->document, *config = value_get(document, "config");
    switch (result->question) {
    case ASK_MAP: report_map_summary(printer, document); break;
    case ASK_TREE: report_tree(printer, document); break;
    case ASK_WHY: report_why(printer, document); break;
    case ASK_WHY_FILE: report_why_file(printer, document); break;
    case ASK_DIFF:
        if (is_comparison(result))
            report_compare_summary(printer, document);
        else
            report_diff_summary(printer, document);
        break;
    case ASK_CHECK: report_check(printer, document); break;
    case ASK_DOCTOR: report_doctor(printer, document); break;
    case ASK_MIGRATE: report_migrate_proof(printer, document); break;
    case ASK_BROWSE: break;
    case ASK_PRINT_CONFIG:
        if (value_is(config, VALUE_OBJECT))
            write_json(&printer->out, config);
        else if (!config) // as ESLint prints for a file that it does not lint
            buffer_add(&printer->out, "undefined\n");
        break;
    case ASK_EXPORT:
        if (value_text(config) && !value_get_text(document, "output"))
            buffer_add(&printer->out, config->text);
        break;
    }
}

static void write_text(Printer *printer, const eslr_result *result, eslr_format format) {
    if (result->status == ESLR_STATUS_FAILED)
        return;
    if (format != ESLR_FORMAT_TEXT_AFTER)
        write_before_diagnostics(printer, result);
    if (format != ESLR_FORMAT_TEXT_BEFORE)
        write_after_diagnostics(printer, result);
}

// NULL when the question has no page.
static const char *page_kind(Question question) {
    switch (question) {
    case ASK_BROWSE: return "browse";
    case ASK_DIFF: return "diff";
    case ASK_MIGRATE: return "migrate";
    default: return NULL;
    }
}

// False when the question has no page.
static bool write_page(Buffer *out, const eslr_result *result) {
    const char *kind = page_kind(result->question);
    if (!kind)
        return false;
    report_html(out, &(HtmlSubject){.kind = kind,
                                    .document = result->document,
                                    .cwd = result->cwd,
                                    .variables = &result->variables});
    return true;
}

static const char *render(const eslr_result *result, eslr_format format, int colour,
                          unsigned width) {
    Printer printer = printer_new(result->arena, colour != 0, width);
    printer.short_paths = value_get(result->document, "shortPaths");
    if (format == ESLR_FORMAT_HTML)
        return write_page(&printer.out, result) ? printer.out.data : NULL;
    if (format == ESLR_FORMAT_TEXT || format == ESLR_FORMAT_TEXT_BEFORE ||
        format == ESLR_FORMAT_TEXT_AFTER)
        write_text(&printer, result, format);
    else if (format == ESLR_FORMAT_JSON)
        write_json(&printer.out, result->document);
    else if (format == ESLR_FORMAT_DIAGNOSTICS)
        report_diagnostics(&printer, value_get(result->document, "diagnostics"));
    else if (format == ESLR_FORMAT_SARIF &&
             (result->question == ASK_CHECK || result->question == ASK_DOCTOR))
        report_sarif(&printer.out, result->document, result->cwd);
    else if (format != ESLR_FORMAT_DOT || result->question != ASK_TREE)
        return NULL;
    else if (result->status != ESLR_STATUS_FAILED)
        report_dot(&printer.out, result->document);
    return buffer_text(&printer.out);
}

const char *eslr_result_render(eslr_result *result, eslr_format format, int colour,
                               unsigned width) {
    if (!result || !result->arena)
        return NULL;
    if (setjmp(result->escape.target))
        return NULL;
    return render(result, format, colour, width);
}

static const char *save_page(const eslr_result *result, const char *path, bool force) {
    Buffer page = {.arena = result->arena};
    if (!write_page(&page, result))
        return "this question has no page";
    return html_save(&page, path_resolve(result->arena, result->cwd, path), force);
}

const char *eslr_result_save_page(eslr_result *result, const char *path, int force) {
    if (!result || !result->arena)
        return "there is no answer";
    if (!path)
        return "it has no name";
    if (setjmp(result->escape.target))
        return "out of memory";
    return save_page(result, path, force != 0);
}
