// The question behind the HTML page: all that it shows, as tables that refer to each other by
// position. src/report/html/types.d.ts describes the document.
#pragma once

#include "project/session.h"

void query_browse(Session *session, Value *document);
