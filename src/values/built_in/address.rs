//! The address at which other computers can reach this one.

use std::fs;
use std::net::{IpAddr, Ipv6Addr, SocketAddrV4};

use nix::ifaddrs::{InterfaceAddress, getifaddrs};
use nix::net::if_::InterfaceFlags;

use super::routes::{self, DefaultRoute};
use super::{Probe, Value};

/// The flags in `/proc/net/if_inet6` of an address that is a duplicate, deprecated or not yet checked.
const UNUSABLE_FLAGS: u32 = 0x08 | 0x20 | 0x40;
/// The interfaces whose names begin like this lead only to containers and virtual machines.
const INTERNAL_PREFIXES: [&str; 7] = ["docker", "br-", "veth", "virbr", "podman", "cni", "lxc"];

#[derive(Clone, Debug, PartialEq)]
pub struct Address {
    pub interface: String,
    pub ip: IpAddr,
}

pub fn read(probe: &mut Probe) -> Option<Value> {
    find(probe.parameter.as_deref()).map(|address| Value::from(address.ip.to_string()))
}

impl Address {
    /// Returns the address that `@ip` shows.
    pub fn main() -> Option<Self> {
        find(None)
    }

    /// Whether this address belongs to an IPv4 default route. Any other address may be replaced as
    /// the network comes up.
    pub fn is_settled(&self) -> bool {
        let is_its_route =
            |route: &DefaultRoute| !route.is_ipv6 && route.interface == self.interface;
        self.ip.is_ipv4() && !self.is_link_local() && routes::read().iter().any(is_its_route)
    }

    fn is_link_local(&self) -> bool {
        matches!(self.ip, IpAddr::V4(ip) if ip.is_link_local())
    }
}

fn find(interface: Option<&str>) -> Option<Address> {
    let is_wanted = |entry: &InterfaceAddress| match interface {
        Some(interface) => {
            [&entry.interface_name, without_label(&entry.interface_name)].contains(&interface)
        }
        None => !entry.flags.contains(InterfaceFlags::IFF_LOOPBACK),
    };
    let mut addresses: Vec<_> =
        getifaddrs().ok()?.filter(is_wanted).filter_map(connected_address).collect();
    if addresses.iter().any(|address| address.ip.is_ipv6()) {
        let unusable = unusable_ipv6(&fs::read_to_string("/proc/net/if_inet6").unwrap_or_default());
        addresses.retain(|address| !unusable.contains(&address.ip));
    }
    choose(&addresses, &routes::read(), routes::source_address)
}

/// On a network without a router, any connected interface is used. `source_of` is asked only if the
/// best interface has several addresses of the same kind.
fn choose(
    addresses: &[Address],
    routes: &[DefaultRoute],
    source_of: impl Fn(&Address) -> Option<IpAddr>,
) -> Option<Address> {
    let rank = |address: &Address| {
        let position = routes.iter().position(|route| route.interface == address.interface);
        let is_internal =
            INTERNAL_PREFIXES.iter().any(|prefix| address.interface.starts_with(prefix));
        (address.is_link_local(), position.unwrap_or(usize::MAX), is_internal, address.ip.is_ipv6())
    };
    let best = addresses.iter().min_by_key(|address| rank(address))?;
    let equals: Vec<_> = addresses
        .iter()
        .filter(|address| address.interface == best.interface && rank(address) == rank(best))
        .collect();
    let source = if equals.len() > 1 { source_of(best) } else { None };
    Some(equals.into_iter().find(|address| Some(address.ip) == source).unwrap_or(best).clone())
}

/// An address may have a label such as `eth0:1`.
fn without_label(name: &str) -> &str {
    name.split(':').next().unwrap_or(name)
}

/// Every interface has a link-local IPv6 address, so such an address says nothing about the network.
fn connected_address(entry: InterfaceAddress) -> Option<Address> {
    let socket = entry.address?;
    let ip = match socket.as_sockaddr_in() {
        Some(&v4) => IpAddr::V4(*SocketAddrV4::from(v4).ip()),
        None => {
            Some(socket.as_sockaddr_in6()?.ip()).filter(|ip| !ip.is_unicast_link_local())?.into()
        }
    };
    let is_connected = entry.flags.contains(InterfaceFlags::IFF_RUNNING);
    is_connected.then(|| Address { interface: without_label(&entry.interface_name).into(), ip })
}

fn unusable_ipv6(table: &str) -> Vec<IpAddr> {
    let unusable = |line: &str| {
        let columns: Vec<_> = line.split_whitespace().collect();
        let flags = u32::from_str_radix(columns.get(4)?, 16).ok()?;
        let ip = Ipv6Addr::from(u128::from_str_radix(columns[0], 16).ok()?);
        (flags & UNUSABLE_FLAGS != 0).then_some(ip.into())
    };
    table.lines().filter_map(unusable).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_default_route_decides_and_a_link_local_address_comes_last() {
        let addresses = [
            ("usb0", "169.254.3.4"),
            ("docker0", "172.17.0.1"),
            ("wwan0", "2001:db8::9"),
            ("eth0", "2001:db8::7"),
            ("eth0", "198.51.100.7"),
            ("eth0", "192.0.2.7"),
        ]
        .map(|(interface, ip)| Address { interface: interface.into(), ip: ip.parse().unwrap() });
        for (count, routed, expected) in [
            (6, &["eth0", "wwan0"][..], "192.0.2.7"),
            (5, &["eth0"], "198.51.100.7"),
            (6, &["wwan0"], "2001:db8::9"),
            (6, &[], "192.0.2.7"),
            (2, &["usb0"], "172.17.0.1"),
            (1, &[], "169.254.3.4"),
        ] {
            let route =
                |name: &&str| DefaultRoute { interface: (*name).into(), is_ipv6: false, metric: 0 };
            let routes: Vec<_> = routed.iter().map(route).collect();
            let chosen = choose(&addresses[..count], &routes, |_| "192.0.2.7".parse().ok());
            assert_eq!(chosen.unwrap().ip.to_string(), expected);
        }
        assert_eq!(choose(&[], &[], |_| None), None);
    }

    #[test]
    fn a_deprecated_address_is_unusable() {
        let table = "20010db8000000000000000000000007 02 40 00 20 eth0\n\
                     20010db8000100000000000000000007 02 40 00 80 eth0\n";
        assert_eq!(unusable_ipv6(table), ["2001:db8::7".parse::<IpAddr>().unwrap()]);
    }
}
