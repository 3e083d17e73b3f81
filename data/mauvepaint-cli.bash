# Completion for mauvepaint-cli. The commands, options and values are read from its own help.

_mauvepaint_cli() {
    local cur prev words cword split
    _init_completion -s || return

    local command=("${words[1]}") choices names second
    names=$(LC_ALL=C "$1" --help | sed -n 's/^  \([a-z][a-z ]*\) [A-Z].*/\1/p')
    second=$(awk -v first="${words[1]}" '$1 == first && NF == 2 { print $2 }' <<<"$names")
    if ((cword == 1)); then
        choices="$(cut -d' ' -f1 <<<"$names" | uniq) --help --version"
    elif [[ $second ]] && ((cword == 2)); then
        choices=$second
    else
        [[ ! $second ]] || command+=("${words[2]}")
        local help
        help=$(LC_ALL=C "$1" "${command[@]}" --help 2>/dev/null)
        if [[ $prev == --* && $help == *" $prev="* ]]; then
            choices=$(sed -n "s/^  $prev=\([^ ]*|[^ ]*\).*/\1/p" <<<"$help" | tr '|' ' ')
            if [[ $choices == *' FILE' ]]; then
                _filedir
                mapfile -t -O ${#COMPREPLY[@]} COMPREPLY < <(compgen -W "${choices% FILE}" -- "$cur")
                return
            fi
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
