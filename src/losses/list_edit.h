// Turns a rule's list, as the user wrote it, into a longer one.
#pragma once

#include "losses/loss.h"

// `key` is the site of the rule's name, and `value` its severity and options. A list that has
// variables or several lines only gets items put in, if that is all the change, so that it keeps
// its names and comments. The edit's text is NULL if the list is not written after that name.
TextEdit list_edit(Losses *losses, Site key, const Value *value, const Value *longer);
