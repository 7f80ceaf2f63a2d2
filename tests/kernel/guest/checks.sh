# shellcheck shell=dash
# Checks are notes in the kernel's trace, which replay.py meets in order with the line changes.

note() { echo "$*" >/sys/kernel/tracing/trace_marker; }

# Both rows, joined by |. A custom glyph is its eight rows in hexadecimal, in angle brackets.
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
