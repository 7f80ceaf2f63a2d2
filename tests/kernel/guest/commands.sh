# shellcheck shell=dash source-path=SCRIPTDIR
# Tests lcdctl against the real GPIO character device, as root and as users.
# shellcheck source=checks.sh
. /test/checks.sh

# Root writes first, while only root may open the chip, as happens early in a boot.
lcdctl print root
chgrp gpio /dev/gpiochip*
chmod 660 /dev/gpiochip*
as pi 'lcdctl print " pi"'
lcdctl print ' root'
shows 'root pi root|'

exits 1 'usermod -aG gpio' as guest 'lcdctl print intruder'
exits 0 'state in /run' as pi 'lcdctl doctor'
as pi 'lcdctl cgram-load 0 0 10 31 31 14 4 0 0'
/opt/armhf/usr/bin/lcdctl print -e --row 1 'armhf \0'
shows 'root pi root|armhf <000a1f1f0e040000>'

# The last of these checks looks up a user who is not in /etc/passwd.
zero=/opt/armv6/usr/bin/lcdctl
as second "$zero print --row 0 second"
as pi "$zero print --row 1 'armv6 as pi'"
shows 'second|armv6 as pi'
exits 1 'usermod -aG gpio' as guest "$zero print intruder"
mkdir -m 755 /run/lock/lcdctl.9
chown 4242 /run/lock/lcdctl.9
exits 0 'armv6 as pi' as second "$zero show"

for n in 0 1 2 3 4 5 6 7; do
    as pi "lcdctl --timeout 2m print --row 0 --col $((n * 2)) --width 2 0$n" &
done
wait
seq 1000 | lcdctl print --row 1 --follow
shows '0001020304050607|1000'

lcdctl raw cmd 0x01 cmd 0x18 wait 10m &
until [ -n "$(find /run -name '*.next')" ]; do sleep 0.1; done
sleep 1
kill -STOP $!
exits 1 'is stopped' as pi 'lcdctl --timeout 1s print blocked'
# A container has its own node for the chip, and therefore a different lock.
cp -a /dev/gpiochip0 /dev/own-node
sed 's|^chip = .*|chip = "/dev/own-node"|' /etc/lcdctl/config.toml >/tmp/container.toml
exits 1 'bind-mount' lcdctl --config /tmp/container.toml --timeout 1s print blocked
kill -KILL $!
as pi 'lcdctl print --row 1 repaired'
shows '0001020304050607|repaired'

rs=$(($(cat "$(dirname "$(grep -l pinctrl /sys/class/gpio/gpiochip*/label)")/base") + 25))
echo $rs >/sys/class/gpio/export
exits 1 'GPIO25 (pins.rs) is in use by "sysfs"' lcdctl clear
echo $rs >/sys/class/gpio/unexport

sed 's/^#~ backlight =/backlight =/' /etc/lcdctl/config.toml >/tmp/backlight.toml
lcdctl --config /tmp/backlight.toml backlight on
mount -t debugfs debugfs /sys/kernel/debug
exits 0 '(gpio12) ' grep -h 'function gpio_in' /sys/kernel/debug/pinctrl/*/pins
exits 0 'this kernel stops driving the backlight' lcdctl --config /tmp/backlight.toml doctor
note 'finished commands'
