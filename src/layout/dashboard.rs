//! The built-in pages of the dashboard, for each display size.

use crate::hd44780::Geometry;

const HOST: &str = "{host|scroll}";
const ADDRESS: &str = "{ip|scroll}";
const CPU: &str = "CPU  {cpu:>3}% {cpu|bar}";
const MEMORY: &str = "Mem  {mem:>3}% {mem|bar}";
const DISK: &str = "Disk {disk:>3}% {disk|bar}";
const CLOCK: &str = "{@time:^*|%H:%M:%S}";
const LONG_DATE: &str = "{@date:^*|%a %d %b %Y}";

/// Returns each page's name and rows. Without a temperature sensor, the load takes its place.
pub fn pages(geometry: Geometry, has_sensor: bool) -> Vec<(String, Vec<String>)> {
    let temperature = if has_sensor { "Temp {temp:>3}°C" } else { "Load {load:>5}" };
    let short_temperature = if has_sensor { "{temp:>*}°C" } else { "Ld {load:>*}" };
    let wide_network = ["{host|scroll} {@time:>10|%H:%M:%S}", "{ip|scroll} {@date}"];
    // Both rows have a fixed part of 10 cells on the left, so that their right halves line up.
    let wide_usage = [
        format!("CPU  {{cpu:>3}}% {{cpu:9|bar}} {MEMORY}"),
        format!("{temperature}{:10}{DISK}", ""),
    ];
    let wide_usage = wide_usage.each_ref().map(String::as_str);
    let one_row_cpu = format!("CPU {{cpu}}% {short_temperature}");
    let pages = match (geometry.columns, geometry.rows) {
        (..16, 1) => vec![
            ("host", vec![HOST]),
            ("address", vec![ADDRESS]),
            ("clock", vec!["{@time:^*}"]),
            ("cpu", vec!["CPU{cpu:>*}%"]),
            ("temperature", vec![short_temperature]),
            ("memory", vec!["Mem{mem:>*}%"]),
            ("disk", vec!["Disk{disk:>*}%"]),
        ],
        (..16, _) => vec![
            ("network", vec![HOST, ADDRESS]),
            ("clock", vec!["{@time:^*}", "{@date:^*|%d %b}"]),
            ("cpu", vec!["CPU{cpu:>*}%", short_temperature]),
            ("storage", vec!["Mem{mem:>*}%", "Disk{disk:>*}%"]),
        ],
        (_, 1) => vec![
            ("host", vec![HOST]),
            ("address", vec![ADDRESS]),
            ("clock", vec!["{@date:*|%a %d %b} {@time}"]),
            ("cpu", vec![one_row_cpu.as_str()]),
            ("memory", vec![MEMORY]),
            ("disk", vec![DISK]),
        ],
        (40.., 2) => vec![("network", wide_network.into()), ("usage", wide_usage.into())],
        (40.., _) => vec![("overview", [wide_network, wide_usage].concat())],
        (_, 2) => vec![
            ("network", vec![HOST, ADDRESS]),
            ("clock", vec![CLOCK, LONG_DATE]),
            ("cpu", vec![CPU, temperature]),
            ("storage", vec![MEMORY, DISK]),
        ],
        _ => vec![
            ("network", vec![HOST, ADDRESS, "Up {uptime}", "{@date:*} {@time}"]),
            ("clock", vec!["{@time:^*|big}", "", "", LONG_DATE]),
            ("usage", vec![CPU, MEMORY, DISK, temperature]),
        ],
    };
    pages
        .into_iter()
        .map(|(name, rows)| {
            (format!("dashboard-{name}"), rows.into_iter().map(String::from).collect())
        })
        .collect()
}
