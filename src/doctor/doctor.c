#include "doctor/doctor.h"

#include "query/check.h"

void doctor_examine(Session *session, Strings paths, Value *document) {
    CheckObservers observers = {0};
    query_check(session, paths, observers, document);
}
