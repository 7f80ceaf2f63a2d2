# shellcheck shell=dash source-path=SCRIPTDIR
# Removes the package, installs and removes the archive, and installs the package again.
# shellcheck source=checks.sh
. /test/checks.sh

# The services must run the installed program, and must be gone after the removal.
start_services() {
    exits 0 '' systemctl enable --now lcdctl-dashboard lcdctl-shutdown
    exits 0 '' lcdctl alert "$2"
    shows "$2|"
    eventually sh -c 'lcdctl page list | grep dashboard'
    exits 0 "$1/bin/lcdctl" readlink "/proc/$(systemctl show --value --property MainPID lcdctl-dashboard)/exe"
}

check_nothing_is_left() {
    shows "$1|"
    exits 1 '' pidof lcdctl
    exits 0 '' test -z "$(find /usr /etc/systemd /var/lib -name '*lcdctl*')"
    exits 0 '' test -z "$(systemctl list-units --state active --no-legend 'lcdctl-*')"
    exits 0 '' test -s /etc/lcdctl/config.toml
}

cd /opt/release || exit
exits 0 'arm64.tar.gz: OK' sha256sum --check --ignore-missing SHA256SUMS
busybox tar -xzf lcdctl-*.tar.gz -C /opt
install=$(echo /opt/lcdctl-*/install)
exits 1 'apt remove lcdctl' "$install"

start_services /usr 'From the package'
# The tutorial reads the log with this command.
exits 0 'Show the LCD dashboard' journalctl -b -u 'lcdctl-*'
exits 0 '' dpkg --purge lcdctl
check_nothing_is_left 'From the package'

exits 1 'with sudo' as pi "$install"
exits 0 'sudo lcdctl setup' "$install"
hash -r
start_services /usr/local 'From the archive'
old=$(systemctl show --property MainPID lcdctl-dashboard)
exits 0 '' "$install"
exits 0 '' test "$(systemctl show --property MainPID lcdctl-dashboard)" != "$old"
exits 0 'Removed' "$install" --remove
check_nothing_is_left 'From the archive'

exits 0 '' dpkg --install ./*.deb
exits 1 disabled systemctl is-enabled lcdctl-dashboard
systemctl start lcdctl-shutdown
note 'finished release'
