#include "eslintrc/ignore_site.h"

Site ignore_site(const IgnoreList *list, size_t index) {
    for (size_t i = 0; i < value_count(list->written); i++)
        if (value_text(list->written->items[i].value) && index-- == 0)
            return (Site){.source = list->text,
                          .span = &list->written->items[i].value->span,
                          .otherwise = &list->written->span};
    return (Site){.source = list->text, .span = list->written ? &list->written->span : NULL};
}
