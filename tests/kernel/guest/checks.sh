# shellcheck shell=dash
# Each check is a note in the kernel's trace, so replay.py sees it in order with the GPIO changes.

note() { echo "$*" >/sys/kernel/tracing/trace_marker; }

# The argument is both rows, joined by |. A glyph is written as its rows in hexadecimal, in <>.
shows() { note "shows $1"; }

as() { su "$1" -c "$2"; }

# exits STATUS TEXT COMMAND...: the command must end with that status, and print that text.
exits() {
    local wanted="$1" text="$2" said
    shift 2
    said=$("$@" 2>&1)
    case $?:$said in
    "$wanted":*"$text"*) note "passed $*" ;;
    *) note "failed $*: $(echo "$said" | tr '\n' ' ')" ;;
    esac
}

# Repeats a command until it succeeds, for up to a minute.
eventually() {
    for _ in $(seq 120); do
        "$@" >/dev/null 2>&1 && return
        sleep 0.5
    done
    note "failed never true: $*"
}

is_shown() { lcdctl show | grep -q "$1"; }

await() { eventually is_shown "$1"; }
