# shellcheck shell=dash source-path=SCRIPTDIR
# The packaged units, in their sandboxes, once systemd has booted.
# shellcheck source=checks.sh
. /test/checks.sh

await() {
    for _ in $(seq 120); do
        lcdctl show 2>&1 | grep -q "$1" && return
        sleep 0.5
    done
}

await '1 FAILED'
note 'showed Booting...'
note 'showed slow.service|'
note 'rose bar'
shows '1 FAILED:|backup.service'
timeout 60 sh -c 'while systemctl -q is-active lcdctl-progress; do sleep 1; done'
exits 3 inactive systemctl is-active lcdctl-progress
lcdctl alert --clear
shows 'backup.service|1 unit failed'
udevadm settle
as pi 'lcdctl print --append from pi'
shows '1 unit failed|from pi'

ip address add 192.0.2.7/24 dev dummy0
ip link set dummy0 up
await 192.0.2.7
shows 'raspberrypi|192.0.2.7'

# A bus that comes after the unit has started, and with it the kernel's name for its nodes. No chip
# answers on it, so the unit gets as far as the mark that it sets before its first byte.
mv /etc/lcdctl/config.toml /tmp/gpio.toml
printf '%s\n' 'display.size = "16x2"' 'i2c.board = "pcf8574"' >/etc/lcdctl/config.toml
systemctl restart lcdctl-boot
exits 1 i2c_arm lcdctl show
insmod /opt/i2c-bcm2835.ko
exits 1 'modprobe i2c-dev' lcdctl show
insmod /opt/i2c-dev.ko
exits 0 27-e2.next timeout 60 sh -c 'until ls /run/lcdctl-i2c | grep next; do sleep 1; done'
exits 1 '0x27 on /dev/i2c-' lcdctl print nobody
mv /tmp/gpio.toml /etc/lcdctl/config.toml

systemctl start lcdctl-animate
lcdctl print --page other --screen 'Another page'
await Another
note 'showed Another page|'
lcdctl alert 'In the way'
note 'finished units'
systemctl --no-block start reboot.target
