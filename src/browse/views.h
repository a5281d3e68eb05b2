// The table of views. A view is a config array merged for some files: which blocks apply, and
// which setting won for each rule.
#pragma once

#include "browse/catalogue.h"

// The rows of the settings that supply a rule's severity and its options, or NO_ROW.
typedef struct {
    long severity, options;
} Winners;

typedef LIST(Winners) WinnersByRule;

enum { RECENT_VIEWS = 8 };

typedef struct {
    Catalogue *catalogue;
    Value *rows;
    WinnersByRule recent[RECENT_VIEWS]; // those of view N are at N modulo the size
} Views;

// Returns the new row's position.
long views_add(Views *views, ArrayRows *array_rows, const FileConfig *config);
