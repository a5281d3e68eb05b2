# fish completion for eslint-resolve

function __eslint_resolve
    complete -c eslint-resolve $argv
end

__eslint_resolve -n __fish_use_subcommand -a tree -d 'Draw the config tree'
__eslint_resolve -n __fish_use_subcommand -a why -d 'List every setting of one rule'
__eslint_resolve -n __fish_use_subcommand -a diff -d 'Compare two configs'
__eslint_resolve -n __fish_use_subcommand -a check -d 'Check every config and inline comment'
__eslint_resolve -n __fish_use_subcommand -a export -d 'Write a flat config'

__eslint_resolve -l file -r -d 'Apply the overrides that match this source file'
__eslint_resolve -l mode -x -a 'scoped strict eslint' -d 'How plugins are told apart'
__eslint_resolve -l format -x -a 'text json dot sarif' -d 'Output format'
__eslint_resolve -l enabled -d 'Hide the rules that are off'
__eslint_resolve -l filter -x -d 'Show only the rules that match'
__eslint_resolve -l modes -x -a 'eslint,scoped scoped,strict eslint,strict' -d 'Compare one config in two modes'
__eslint_resolve -l ext -x -d 'The extensions to lint'
__eslint_resolve -l max-warnings -x -d 'Fail if there are more warnings'
__eslint_resolve -l target -x -a '8 9 10' -d 'Export for this ESLint alone'
__eslint_resolve -l output -s o -r -d 'Write the export to this file'
__eslint_resolve -l force -d 'Replace the output file'
__eslint_resolve -l no-cache -d 'Neither read nor write the cache'
__eslint_resolve -l no-exec -d 'Never run JavaScript'
__eslint_resolve -l timeout -x -d 'The time for all JavaScript, in seconds'
__eslint_resolve -l verbose -d 'Say what JavaScript was run, and why'
__eslint_resolve -l color -f -a 'auto always never' -d 'When to use colour'
__eslint_resolve -l no-color -d 'Never use colour'
__eslint_resolve -l print-config -r -d 'Print the JSON that ESLint would'
__eslint_resolve -l rule -x -d 'Set a rule'
__eslint_resolve -l env -x -d 'Turn on an environment'
__eslint_resolve -l plugin -x -d 'Declare a plugin'
__eslint_resolve -l global -x -d 'Define a global'
__eslint_resolve -l parser -x -d 'Use this parser'
__eslint_resolve -l parser-options -x -d 'Set parser options'
__eslint_resolve -l config -s c -r -d 'Apply this config after the cascade'
__eslint_resolve -l no-eslintrc -d 'Skip the cascade'
__eslint_resolve -l resolve-plugins-relative-to -x -a '(__fish_complete_directories)' -d 'Look for plugins from here'
__eslint_resolve -l rulesdir -x -a '(__fish_complete_directories)' -d 'Load rules from here'
__eslint_resolve -l help -s h -d 'Show usage'
__eslint_resolve -l version -s v -d 'Show the version'

functions -e __eslint_resolve
