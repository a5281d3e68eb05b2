// One function for each kind of loss. Each is in the file that its comment names.
#pragma once

#include "losses/loss.h"

// replaced_keys.c: a later key or spread replaces the rules of a spread preset.
void find_replaced_keys(Losses *losses, const SurveyedArray *surveyed);
// disjoint_extends.c: a block's files and those of a preset that it extends have none in common.
void find_disjoint_extends(Losses *losses, const SurveyedArray *surveyed);
// prettier.c: eslint-config-prettier misses a rule whose plugin has another name.
void find_missed_by_prettier(Losses *losses, const SurveyedArray *surveyed);
// missed_ignores.c: a pattern in `ignores` leaves files linted that it seems to mean.
void find_missed_ignores(Losses *losses, const SurveyedArray *surveyed);
// ignore_files.c: an ignore file is not read, or is read from the wrong directory.
void find_unread_ignore_files(Losses *losses, const SurveyedArray *surveyed);
// misspelt_patterns.c: a pattern matches nothing, and a near spelling would.
void find_misspelt_patterns(Losses *losses);
// dropped_bans.c: a later list of bans replaces an earlier one.
void find_dropped_bans(Losses *losses);
// overridden.c: a setting loses for every file.
void find_overridden_settings(Losses *losses);
// redundant.c: a setting changes nothing.
void find_redundant_settings(Losses *losses);
// unused_plugins.c: a plugin has no rule on.
void find_unused_plugins(Losses *losses);
