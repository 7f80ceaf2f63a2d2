# shellcheck shell=dash source-path=SCRIPTDIR
# Tests buttons and dimming against the kernel's evdev, GPIO and PWM interfaces.
# shellcheck source=checks.sh
. /test/checks.sh

export LCDCTL_CONFIG=/tmp/controls.toml
configure() { { cat /etc/lcdctl/config.toml && printf '%s\n' "$@"; } >$LCDCTL_CONFIG; }
is_reading_keys() { find "/proc/$1/fd" -type l -exec readlink {} \; | grep -q input/event; }

configure '[buttons]' 'input = "/dev/input/event0"'
exits 1 'plugged in' lcdctl buttons --for 20s
mkfifo /tmp/keys
/opt/keys </tmp/keys &
exec 3>/tmp/keys
eventually test -e /dev/input/event0
exits 0 'test keypad' lcdctl doctor
chgrp input /dev/input/event0
chmod 660 /dev/input/event0
exits 1 'usermod -aG input' as pi 'lcdctl buttons --for 20s'

lcdctl buttons >/tmp/pressed 3>&- &
eventually is_reading_keys $!
printf 'du+-ex' >&3
eventually grep -q back /tmp/pressed
kill $!
wait $!
exits 0 'down up down down up up select back' xargs -a /tmp/pressed

lcdctl menu One Two Three >/tmp/chosen 3>&- &
eventually is_reading_keys $!
printf 'dd' >&3
await '>Three'
shows ' Two|>Three'
printf 'e' >&3
wait $!
exits 0 Three cat /tmp/chosen
exec 3>&-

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
exits 0 '' lcdctl backlight 50%
exits 0 'enabled period: 1000000 ns duty: 185833 ns' cat /sys/kernel/debug/pwm
exits 0 '' lcdctl backlight off
exits 0 'enabled period: 1000000 ns duty: 0 ns' cat /sys/kernel/debug/pwm
lcdctl backlight on
note 'finished controls'
