# bash completion for eslint-resolve

_eslint_resolve() {
    local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} choices=
    case $previous in
    --mode) choices="scoped strict eslint" ;;
    --modes) choices="eslint,scoped scoped,strict eslint,strict" ;;
    --format) choices="text json dot sarif" ;;
    --target) choices="8 9 10" ;;
    --file | --print-config | -c | --config | -o | --output | --rulesdir | --resolve-plugins-relative-to) ;;
    *)
        if [[ $word == -* ]]; then
            choices="--file --mode --format --enabled --filter --modes --ext --max-warnings --target
                --output --force --no-cache --no-exec --timeout --verbose --color --no-color --help
                --version --print-config --rule --env --plugin --global --parser --parser-options
                --config --no-eslintrc --resolve-plugins-relative-to --rulesdir"
        elif ((COMP_CWORD == 1)); then
            choices="tree why diff check export"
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
