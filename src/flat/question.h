// Puts a question to the Node process that has loaded a config. Answers are cached.
#pragma once

#include "flat/array.h"

// NULL after a failure, which is reported. src/worker/flat/jobs.js has the questions.
const Value *question_ask(FlatArray *flat, Arena *scratch, Value *question);
