//! The default routes, and the address from which the kernel would send along one of them.

use std::fs;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, UdpSocket};

use nix::sys::socket::{setsockopt, sockopt};

use super::Address;

/// These addresses are reserved. They are on no local network, so only a default route leads to them.
const FAR_IPV4: Ipv4Addr = Ipv4Addr::new(192, 88, 99, 1);
const FAR_IPV6: Ipv6Addr = Ipv6Addr::new(0x3ffe, 0, 0, 0, 0, 0, 0, 1);
const DISCARD_PORT: u16 = 9;

/// The order of the fields is the order of preference.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct DefaultRoute {
    pub is_ipv6: bool,
    pub metric: u32,
    pub interface: String,
}

/// Returns the default routes, the preferred one first.
pub fn read() -> Vec<DefaultRoute> {
    let tables = ["/proc/net/route", "/proc/net/ipv6_route"].map(fs::read_to_string);
    parse(&tables.map(Result::unwrap_or_default).concat())
}

fn parse(tables: &str) -> Vec<DefaultRoute> {
    let route = |line: &str| {
        let (is_ipv6, metric, interface) = match line.split_whitespace().collect::<Vec<_>>()[..] {
            [name, "00000000", _, _, _, _, metric, "00000000", _, _, _] => {
                (false, metric.parse(), name)
            }
            [_, "00", _, _, _, metric, _, _, _, name] => {
                (true, u32::from_str_radix(metric, 16), name)
            }
            _ => return None,
        };
        Some(DefaultRoute {
            is_ipv6,
            metric: metric.unwrap_or(u32::MAX),
            interface: interface.into(),
        })
    };
    let mut routes: Vec<_> = tables.lines().filter_map(route).collect();
    routes.sort_unstable();
    routes
}

/// Returns the source address of the default route that has the interface and the IP version of
/// `like`. Connecting a UDP socket only chooses a route, and sends nothing.
pub fn source_address(like: &Address) -> Option<IpAddr> {
    let (any, far): (IpAddr, IpAddr) = match like.ip {
        IpAddr::V4(_) => (Ipv4Addr::UNSPECIFIED.into(), FAR_IPV4.into()),
        IpAddr::V6(_) => (Ipv6Addr::UNSPECIFIED.into(), FAR_IPV6.into()),
    };
    let socket = UdpSocket::bind((any, 0)).ok()?;
    // This keeps the route of a VPN from being chosen. Before Linux 5.7, it works only for root.
    let _ = setsockopt(&socket, sockopt::BindToDevice, &like.interface.as_str().into());
    socket.connect((far, DISCARD_PORT)).ok()?;
    Some(socket.local_addr().ok()?.ip())
}

#[test]
fn ipv4_comes_first_and_then_the_lowest_metric() {
    let zero = "0".repeat(32);
    let tables = format!(
        "{zero} 00 {zero} 00 {zero} 00000010 00000001 00000000 00000003 wwan0\n\
         Iface Destination Gateway Flags RefCnt Use Metric Mask MTU Window IRTT\n\
         docker0 000011AC 00000000 0001 0 0 0 0000FFFF 0 0 0\n\
         wlan0 00000000 010200C0 0003 0 0 600 00000000 0 0 0\n\
         eth0 00000000 010200C0 0003 0 0 100 00000000 0 0 0\n"
    );
    let interfaces: Vec<_> = parse(&tables).into_iter().map(|route| route.interface).collect();
    assert_eq!(interfaces, ["eth0", "wlan0", "wwan0"]);
}
