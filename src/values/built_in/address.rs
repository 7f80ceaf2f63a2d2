//! The address at which other computers can reach this one.

use std::fs;
use std::net::{IpAddr, SocketAddrV4};

use nix::ifaddrs::{InterfaceAddress, getifaddrs};
use nix::net::if_::InterfaceFlags;

use super::{Probe, Value};

pub fn read(probe: &mut Probe) -> Option<Value> {
    find(probe.parameter.as_deref()).map(|(_, address)| Value::Text(address.to_string()))
}

/// Returns the interface whose address `@ip` shows.
pub fn main_interface() -> Option<String> {
    find(None).map(|(interface, _)| interface)
}

fn find(interface: Option<&str>) -> Option<(String, IpAddr)> {
    let read = |path| fs::read_to_string(path).unwrap_or_default();
    let is_wanted = |entry: &InterfaceAddress| match interface {
        Some(interface) => {
            [&entry.interface_name, without_label(&entry.interface_name)].contains(&interface)
        }
        None => !entry.flags.contains(InterfaceFlags::IFF_LOOPBACK),
    };
    let addresses: Vec<_> =
        getifaddrs().ok()?.filter(is_wanted).filter_map(usable_address).collect();
    let routed = default_interfaces(&read("/proc/net/route"), &read("/proc/net/ipv6_route"));
    choose(&addresses, &routed).cloned()
}

/// On a network without a router, any connected interface is used.
fn choose<'a>(
    addresses: &'a [(String, IpAddr)],
    default_interfaces: &[String],
) -> Option<&'a (String, IpAddr)> {
    addresses.iter().min_by_key(|(interface, address)| {
        let position = default_interfaces.iter().position(|name| name == interface);
        (position.unwrap_or(usize::MAX), address.is_ipv6())
    })
}

/// An address may have a label such as `eth0:1`.
fn without_label(name: &str) -> &str {
    name.split(':').next().unwrap_or(name)
}

fn usable_address(entry: InterfaceAddress) -> Option<(String, IpAddr)> {
    let socket = entry.address?;
    let address = match socket.as_sockaddr_in() {
        Some(&v4) => {
            IpAddr::V4(Some(*SocketAddrV4::from(v4).ip()).filter(|ip| !ip.is_link_local())?)
        }
        None => IpAddr::V6(
            Some(socket.as_sockaddr_in6()?.ip()).filter(|ip| !ip.is_unicast_link_local())?,
        ),
    };
    let is_connected = entry.flags.contains(InterfaceFlags::IFF_RUNNING);
    is_connected.then_some((without_label(&entry.interface_name).into(), address))
}

/// Returns the interfaces that have a default route: IPv4 first, and then by the route's metric.
fn default_interfaces(ipv4_routes: &str, ipv6_routes: &str) -> Vec<String> {
    let mut routes = Vec::new();
    for line in ipv4_routes.lines().chain(ipv6_routes.lines()) {
        match line.split_whitespace().collect::<Vec<_>>()[..] {
            [interface, "00000000", _, _, _, _, metric, "00000000", _, _, _] => {
                routes.push((4, metric.parse().unwrap_or(u32::MAX), interface));
            }
            [_, "00", _, _, _, metric, _, _, _, interface] => {
                routes.push((6, u32::from_str_radix(metric, 16).unwrap_or(u32::MAX), interface));
            }
            _ => {}
        }
    }
    routes.sort_unstable();
    routes.into_iter().map(|(_, _, interface)| interface.into()).collect()
}

#[test]
fn the_default_route_decides_and_ipv4_comes_first() {
    let ipv4 = "Iface Destination Gateway Flags RefCnt Use Metric Mask MTU Window IRTT\n\
                docker0 000011AC 00000000 0001 0 0 0 0000FFFF 0 0 0\n\
                wlan0 00000000 010200C0 0003 0 0 600 00000000 0 0 0\n\
                eth0 00000000 010200C0 0003 0 0 100 00000000 0 0 0\n";
    let zero = "0".repeat(32);
    let ipv6 = format!("{zero} 00 {zero} 00 {zero} 00000400 00000001 00000000 00000003 wwan0\n");
    let addresses = [
        ("docker0", "172.17.0.1"),
        ("wwan0", "2001:db8::9"),
        ("wlan0", "192.0.2.8"),
        ("eth0", "2001:db8::7"),
        ("eth0", "192.0.2.7"),
    ]
    .map(|(interface, address)| (interface.to_owned(), address.parse().unwrap()));
    let chosen =
        |ipv4, ipv6| choose(&addresses, &default_interfaces(ipv4, ipv6)).unwrap().1.to_string();
    assert_eq!([chosen(ipv4, &ipv6), chosen("", &ipv6)], ["192.0.2.7", "2001:db8::9"]);
    assert_eq!(choose(&[], &[]), None);
}
