# bash completion for eslint-resolve

_eslint_resolve() {
    local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} choices=
    case $previous in
    --mode) choices="scoped unified strict eslint" ;;
    --modes) choices="eslint,scoped unified,scoped scoped,strict eslint,strict" ;;
    --format) choices="text json html dot sarif" ;;
    --target) choices="8 9 10" ;;
    --file | --print-config | -c | --config | -o | --output | --rulesdir | --eslint | --resolve-plugins-relative-to) ;;
    *)
        if [[ $word == -* ]]; then
            choices="--file --mode --format --enabled --filter --modes --ext --max-warnings --target
                --output --force --no-cache --no-exec --timeout --verbose --color --no-color --help
                --version --print-config --rule --env --plugin --global --parser --parser-options
                --config --no-eslintrc --resolve-plugins-relative-to --rulesdir --unused --deprecated
                --all-files --write --no-lint --open --no-config-lookup --no-ignore --flag
                --ignore-pattern --redundant --eslint"
        elif ((COMP_CWORD == 1)); then
            choices="tree why diff check doctor migrate export help"
        elif ((COMP_CWORD == 2)) && [[ $previous == help ]]; then
            choices="map tree why diff check doctor migrate export print-config"
        fi
        ;;
    esac
    # With nothing here, -o default offers file names.
    COMPREPLY=()
    local choice
    for choice in $choices; do
        if [[ $choice == "$word"* ]]; then COMPREPLY+=("$choice"); fi
    done
}

complete -o default -F _eslint_resolve eslint-resolve
