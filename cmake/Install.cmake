install(TARGETS eslint-resolve)
