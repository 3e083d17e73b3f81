# Completion for mauvepaint-cli. The options and their values are read from its own help.

_mauvepaint_cli() {
    local cur prev words cword split
    _init_completion -s || return

    local command=("${words[1]}") choices
    if ((cword == 1)); then
        choices='info convert disk slideshow sprite palette --help --version'
    elif [[ ${words[1]} == disk ]] && ((cword == 2)); then
        choices='new list get put remove lock unlock rename'
    else
        [[ ${words[1]} != disk ]] || command+=("${words[2]}")
        local help
        help=$(LC_ALL=C "$1" "${command[@]}" --help 2>/dev/null)
        if [[ $prev == --* && $help == *" $prev="* ]]; then
            choices=$(sed -n "s/^  $prev=\([^ ]*|[^ ]*\).*/\1/p" <<<"$help" | tr '|' ' ')
        elif [[ $cur == -* && $split != true ]]; then
            choices=$(grep -o -- ' --[a-z-]*' <<<"$help")
        else
            _filedir
            return
        fi
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$cur")
}

complete -F _mauvepaint_cli mauvepaint-cli
