# shellcheck shell=dash source-path=SCRIPTDIR
# The packaged units, in their sandboxes, once systemd has booted.
# shellcheck source=checks.sh
. /test/checks.sh

await() {
    for _ in $(seq 120); do
        lcdctl show | grep -q "$1" && return
        sleep 0.5
    done
}

await Booting
shows 'Booting...|'
udevadm settle
as pi 'lcdctl print --append from pi'
shows 'Booting...|from pi'

ip address add 192.0.2.7/24 dev dummy0
ip link set dummy0 up
await 192.0.2.7
shows 'raspberrypi|192.0.2.7'

systemctl start backup.service
await backup.service
shows 'FAILED:|backup.service'
note 'finished units'
systemctl --no-block start reboot.target
