#compdef eslint-resolve

_eslint_resolve_first() {
    local -a subcommands=(
        'tree:draw the config tree'
        'why:list every setting of one rule'
        'diff:compare two configs'
        'check:check every config and inline comment'
        'doctor:find crashes, and checks that are lost'
        'migrate:move to a short flat config'
        'export:write a config without plugin conflicts'
        'help:show the options and examples of a command'
    )
    _describe command subcommands
    _files
}

_eslint_resolve_rest() {
    if [[ $line[1] == help ]]; then
        compadd map tree why diff check doctor migrate export print-config
    else
        _files
    fi
}

_arguments -S \
    '--file[use the config that this source file gets]:file:_files' \
    '--mode[how plugins are told apart]:mode:(scoped unified strict eslint)' \
    '--format[output format]:format:(text json html dot sarif)' \
    '--enabled[hide the rules that are off]' \
    '--filter[show only the rules that match]:glob:' \
    '--modes[compare one config in two modes]:modes:(eslint,scoped unified,scoped scoped,strict eslint,strict)' \
    '*--ext[the extensions to lint]:extensions:' \
    '--max-warnings[fail if there are more warnings]:count:' \
    '--target[write for this ESLint alone]:version:(8 9 10)' \
    '(-o --output)'{-o,--output}'[write the export or the page to this file]:file:_files' \
    '--force[replace the output file]' \
    '--no-cache[neither read nor write the cache]' \
    '--no-exec[never run JavaScript]' \
    '--timeout[the time for all JavaScript]:seconds:' \
    '--verbose[say what JavaScript was run, and why]' \
    '--color=-[when to use colour]::when:(auto always never)' \
    '--no-color[never use colour]' \
    '--print-config[print the JSON that ESLint would]:file:_files' \
    '*--rule[set a rule]:rule:' \
    '*--env[turn on an environment]:environment:' \
    '*--plugin[declare a plugin]:plugin:' \
    '*--global[define a global]:name:' \
    '--parser[use this parser]:parser:' \
    '*--parser-options[set parser options]:options:' \
    '(-c --config)'{-c,--config}'[use this config, as in ESLint]:file:_files' \
    '--no-eslintrc[look for no eslintrc files]' \
    '--resolve-plugins-relative-to[look for plugins from here]:directory:_files -/' \
    '*--rulesdir[load rules from here]:directory:_files -/' \
    '--unused[list the rules that nothing sets]' \
    '--deprecated[list the deprecated rules in use]' \
    '--all-files[answer for every file of the project]' \
    '--write[write the migrated config]' \
    '--no-lint[lint no sample files]' \
    '--redundant[list the settings that change nothing]' \
    '--eslint[try the ESLint in this directory]:directory:_files -/' \
    '--open[open the page in a browser]' \
    '--no-config-lookup[look for no flat config]' \
    '--no-ignore[use no ignore patterns]' \
    '*--flag[turn on a feature flag of ESLint]:value:' \
    '*--ignore-pattern[ignore these files too]:value:' \
    '(- *)'{-h,--help}'[show usage]' \
    '(- *)'{-v,--version}'[show the version]' \
    '1: :_eslint_resolve_first' \
    '*: :_eslint_resolve_rest'
