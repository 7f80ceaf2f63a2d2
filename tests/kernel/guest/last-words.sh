# shellcheck shell=dash source-path=SCRIPTDIR
# Runs when every other unit has stopped, and sends the trace out over the serial port.
# shellcheck source=checks.sh
. /test/checks.sh

shows 'Shutting down|'
note 'finished shutdown'
echo 0 >/sys/kernel/tracing/tracing_on
dmesg -n 1
echo 'trace begins'
gzip </sys/kernel/tracing/trace | base64
echo 'trace ends'
# Returns only when the port has sent everything.
stty -echo
