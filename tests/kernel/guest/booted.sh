# shellcheck shell=dash source-path=SCRIPTDIR
# Tests the packaged units, after systemd has booted.
# shellcheck source=checks.sh
. /test/checks.sh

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

# The addresses appear in the order of a slow network.
address_is() { exits 0 "@ip=$1 " sh -c 'lcdctl set --list --built-in | xargs'; }
ip link set dummy0 up
ip address add 169.254.3.4/16 dev dummy0
await 169.254.3.4
ip address add 2001:db8::7/64 dev dummy0 preferred_lft 0
address_is 169.254.3.4
ip link add docker0 up type dummy
ip address add 172.17.0.1/16 dev docker0
await 172.17.0.1
ip address add 198.51.100.7/24 dev dummy0
ip address add 192.0.2.7/24 dev dummy0
ip route add default via 192.0.2.1
await 192.0.2.7
shows 'raspberrypi|192.0.2.7'
eventually sh -c '! systemctl is-active lcdctl-address'
ip route replace default via 192.0.2.1 src 198.51.100.7
address_is 198.51.100.7
ip route replace default via 192.0.2.1

systemctl restart lcdctl-boot
await Booting
eventually sh -c '! lcdctl show | grep Booting'
shows '192.0.2.7|'

# The manual's lines must work in a unit that cannot reach the display.
recipe() { sed -n "/^$1/{/\\\\$/N;p}" /usr/share/doc/lcdctl/docs/recipes.md /usr/share/doc/lcdctl/docs/backlight.md; }
printf '%s\n' '[Unit]' "$(recipe OnFailure=)" '[Service]' Type=oneshot User=guest PrivateDevices=yes ProtectSystem=strict \
    'ExecStart=test -e /run/repaired' "$(recipe ExecStartPost=)" >/etc/systemd/system/confined.service
mkdir /etc/systemd/system/lcdctl-shutdown.service.d
sed 's/^#~ backlight =/backlight =/' /etc/lcdctl/config.toml >/tmp/backlight.toml
printf '%s\n' '[Service]' Environment=LCDCTL_CONFIG=/tmp/backlight.toml "$(recipe ExecStopPost=)" \
    >/etc/systemd/system/lcdctl-shutdown.service.d/dark.conf
systemctl daemon-reload
exits 1 failed systemctl start confined
eventually sh -c 'lcdctl alert --list | grep confined'
touch /run/repaired
exits 0 '' systemctl start confined
eventually sh -c '! lcdctl alert --list | grep confined'
systemctl stop lcdctl-shutdown
exits 0 '"backlight":false' lcdctl --config /tmp/backlight.toml show --json
systemctl start lcdctl-shutdown
exits 0 '"backlight":true' lcdctl --config /tmp/backlight.toml show --json
rm -r /etc/systemd/system/lcdctl-shutdown.service.d
systemctl daemon-reload

# The bus appears after the unit has started. No chip answers at this address, so the unit can only
# store its message.
mv /etc/lcdctl/config.toml /tmp/gpio.toml
printf '%s\n' 'display.size = "16x2"' 'i2c.board = "pcf8574"' >/etc/lcdctl/config.toml
systemctl restart lcdctl-boot
exits 1 i2c_arm lcdctl show
insmod /opt/i2c-bcm2835.ko
exits 1 'modprobe i2c-dev' lcdctl show
insmod /opt/i2c-dev.ko
eventually sh -c 'ls /run/lcdctl-i2c/*27-e2.json'
exits 1 'nothing answers at 0x27 on /dev/i2c-' lcdctl print nobody
systemctl stop lcdctl-boot

# The example rule and tmpfiles.d file give the bus and the state to the group i2c.
udevadm settle
exits 0 'root i2c 770' stat -c '%U %G %a' /run/lcdctl-i2c
exits 0 'answers at 0x3F' as pi 'lcdctl setup --config /tmp/i2c.toml --board pcf8574'
exits 0 '' as pi 'lcdctl --config /tmp/i2c.toml print --screen --wrap word Through the real I2C driver'
exits 1 'usermod -aG i2c' as second 'lcdctl --config /tmp/i2c.toml clear'
mv /tmp/gpio.toml /etc/lcdctl/config.toml

lcdctl print --screen 'The main page'
systemctl start lcdctl-animate
lcdctl print --page other --screen 'Another page'
await Another
note 'showed Another page|'
# An upgrade restarts the service that is running, and does not start the other one.
old=$(systemctl show --property MainPID lcdctl-animate)
exits 0 '' dpkg --install /opt/release/*.deb
exits 0 '' test "$(systemctl show --property MainPID lcdctl-animate)" != "$old"
exits 0 active systemctl is-active lcdctl-animate
exits 3 inactive systemctl is-active lcdctl-dashboard
systemctl stop lcdctl-animate

# A source can do what a cron job can, and does not outlive the service.
mkdir -p /etc/lcdctl/config.d
cat >/etc/lcdctl/config.d/sources.toml <<'END'
[[source]]
name = 'device'
run = 'true </dev/console && true >/dev/kmsg && echo written >/etc/from-source && cat /etc/from-source'
format = 'text'

[[source]]
name = 'who'
run = 'true </dev/gpiochip0 && lcdctl set inner=yes && echo "$(id -un) $PWD"'
format = 'text'
user = 'pi'

[[source]]
name = 'stream'
run = 'setsid sleep 4242 & echo 1; sleep 4242'
follow = true

[[page]]
name = 'sources'
when = 'stream = 1'
rows = ['{device} {inner}', '{who}']
END
systemctl start lcdctl-animate
await 'written yes'
await 'pi /tmp'
note 'showed written yes|pi /tmp'
exits 0 '' sh -c 'ps | grep -q "[s]leep 4242"'
systemctl stop lcdctl-animate
eventually sh -c '! ps | grep "[s]leep 4242\|[l]cdctl-supervisor"'
rm -r /etc/lcdctl/config.d
lcdctl page remove --force sources

# The dashboard reads its values and an input device.
mkfifo /tmp/unit-keys
/opt/keys </tmp/unit-keys &
exec 3>/tmp/unit-keys
eventually test -e /dev/input/event0
printf '%s\n' '[buttons]' 'input = "/dev/input/event0"' >>/etc/lcdctl/config.toml
systemctl start lcdctl-dashboard
await 'Disk\|Mem'
exits 0 'ip=192.0.2.7' lcdctl set --list
lcdctl alert 'Press Enter'
printf e >&3
eventually sh -c '! lcdctl alert --list | grep Enter'

# A key can restart the service. Its command continues, and so does a program in the background.
mkdir /etc/lcdctl/config.d
cat >/etc/lcdctl/config.d/keys.toml <<'END'
[[key]]
press = 'up'
run = '(while sleep 1; do echo playing >&2; touch /run/playing; done) & echo $! >/run/player'

[[key]]
press = 'down'
run = 'systemctl restart lcdctl-dashboard && echo restarted >&2 && touch /run/restarted'

[[page]]
name = 'keys'
rows = ['keys']
END
eventually sh -c 'lcdctl page list | grep keys'
old=$(systemctl show --property MainPID lcdctl-dashboard)
printf ud >&3
eventually test -e /run/restarted -a -e /run/playing
exits 0 '' test "$(systemctl show --property MainPID lcdctl-dashboard)" != "$old"
rm /run/playing
eventually test -e /run/playing
exits 1 '' sh -c 'lcdctl alert --list | grep failed'
kill "$(cat /run/player)"
rm -r /etc/lcdctl/config.d
eventually sh -c '! lcdctl page list | grep keys'

# The dashboard also sees disks that are mounted after its start, even under /home.
printf '%s\n' '[[alert]]' 'id = "disks"' 'when = "@disk(/home) is unset or @disk(/home/usb) is unset or @disk(/srv) is unset"' \
    'text = "{@disk.total(/home)|bytes} {@disk.total(/home/usb)|bytes} {@disk.total(/srv)|bytes}"' >>/etc/lcdctl/config.toml
await '│-- -- --'
mkdir -p /home/usb /srv
mount -t tmpfs -o size=2m disk /home/usb
await '│-- 2.0M --'
umount /home/usb
mount -t tmpfs -o size=1m disk /home
mount -t tmpfs -o size=3m disk /srv
await '│1.0M -- 3.0M'
mkdir /home/usb
mount -t tmpfs -o size=2m disk /home/usb
eventually sh -c '! lcdctl alert --list | grep disks'
systemctl stop lcdctl-dashboard
exits 0 'main other' sh -c 'lcdctl page list | xargs'

lcdctl alert 'In the way'
systemctl restart lcdctl-shutdown
shows 'In the way|'
note 'finished units'
sh /test/release.sh
systemctl --no-block start reboot.target
