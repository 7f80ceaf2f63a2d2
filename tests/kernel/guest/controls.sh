# shellcheck shell=dash source-path=SCRIPTDIR
# Tests buttons and dimming against the kernel's evdev, GPIO and PWM interfaces.
# shellcheck source=checks.sh
. /test/checks.sh

export LCDCTL_CONFIG=/tmp/controls.toml
configure() { { cat /etc/lcdctl/config.toml && printf '%s\n' "$@"; } >$LCDCTL_CONFIG; }
is_reading_keys() { find "/proc/$1/fd" -type l -exec readlink {} \; | grep -q "input/${2-event}"; }
device_named() { echo "/dev/input/$(grep -l "$1" /sys/class/input/event*/device/name | cut -d / -f 5)"; }

configure '[buttons]' 'input = "/dev/input/event0"'
exits 1 'plugged in' lcdctl buttons --for 20s
mkfifo /tmp/keys
/opt/keys </tmp/keys &
exec 3>/tmp/keys
eventually test -e /dev/input/event0
exits 0 '("test keypad") can send up, down, select, back' lcdctl doctor
chgrp input /dev/input/event0
chmod 660 /dev/input/event0
exits 1 'usermod -aG input' as pi 'lcdctl buttons --for 20s'

lcdctl buttons >/tmp/pressed 3>&- &
eventually is_reading_keys $!
printf 'du+-weq' >&3
eventually grep -q back /tmp/pressed
kill $!
wait $!
exits 0 'down up down down up up up select back' xargs -a /tmp/pressed

# The kernel drops the release of a key while the command is stopped.
lcdctl buttons >/tmp/pressed 3>&- &
eventually is_reading_keys $!
printf h >&3
eventually grep -q down /tmp/pressed
kill -STOP $!
printf rfe >&3
sleep 2
kill -CONT $!
eventually grep -q select /tmp/pressed
before=$(wc -l </tmp/pressed)
sleep 2
exits 0 '' test "$(wc -l </tmp/pressed)" = "$before"
kill $!
wait $!

mkfifo /tmp/second-keys
/opt/keys </tmp/second-keys 3>&- &
exec 4>/tmp/second-keys
eventually test -e /dev/input/event1
configure '[buttons]' 'input = ["/dev/input/event0", "/dev/input/event1"]'
lcdctl buttons >/tmp/pressed 3>&- 4>&- &
eventually is_reading_keys $! event1
printf u >&3
eventually grep -q up /tmp/pressed
printf x >&4
eventually grep -q back /tmp/pressed
kill $!
wait $!
exits 0 'up back' xargs -a /tmp/pressed
exec 4>&-
configure '[buttons]' 'input = "/dev/input/event0"'

lcdctl menu One Two Three >/tmp/chosen 3>&- &
eventually is_reading_keys $!
printf 'dd' >&3
await '>Three'
shows ' Two|>Three'
printf 'e' >&3
wait $!
exits 0 Three cat /tmp/chosen
exec 3>&-

/opt/keys rotary </tmp/keys &
exec 3>/tmp/keys
eventually grep -q rotary /proc/bus/input/devices
configure '[buttons]' "input = '$(device_named rotary)'"
exits 1 'relative_axis=1' lcdctl doctor
exec 3>&-
insmod /opt/gpio_keys.ko
configure '[buttons]' "input = '$(device_named button@6)'"
exits 1 'sends none of the keys' lcdctl doctor
configure '[buttons]' "input = '$(device_named button@d)'"
exits 0 'can send up' lcdctl doctor
rmmod gpio_keys

configure '[buttons]' 'select = 30'
exits 2 "not a GPIO on the Pi's header" lcdctl show
printf 'Raspberry Pi Compute Module 3 Rev 1.0\0' >/tmp/model
mount --bind /tmp/model /sys/firmware/devicetree/base/model
exits 3 '' lcdctl buttons --once --for 1s
umount /sys/firmware/devicetree/base/model

# The emulator cannot press a button on a GPIO, but the kernel shows how the lines are requested.
configure '[buttons]' 'select = 5' 'encoder = [20, 21]'
lcdctl animate &
animate=$!
eventually grep -q lcdctl-buttons /sys/kernel/debug/gpio
exits 0 IRQ grep lcdctl-buttons /sys/kernel/debug/gpio
exits 3 '' as pi 'lcdctl menu --for 5s One'
eventually grep -q lcdctl-buttons /sys/kernel/debug/gpio
kill $animate
wait $animate

configure '[backlight]' 'pwm = 12'
exits 1 'dtoverlay=pwm,pin=12' lcdctl backlight 50%
insmod /opt/pwm-bcm2835.ko
exits 1 'connected to GPIO18, and not to GPIO12' lcdctl doctor
configure '[backlight]' 'pwm = 18' 'active_low = true'
exits 0 'GPIO18 dims the backlight' lcdctl doctor
exits 0 '' lcdctl backlight off
exits 0 'enabled period: 1000000 ns duty: 0 ns polarity: inverse' cat /sys/kernel/debug/pwm
configure '[backlight]' 'pwm = 18'
exits 0 '' lcdctl backlight 50%
exits 0 'enabled period: 1000000 ns duty: 185833 ns polarity: normal' cat /sys/kernel/debug/pwm
exits 0 '' lcdctl backlight off
exits 0 'enabled period: 1000000 ns duty: 0 ns' cat /sys/kernel/debug/pwm
lcdctl backlight on
note 'finished controls'
