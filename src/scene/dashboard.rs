//! The built-in pages of the dashboard, for each display size.

use std::time::Duration;

use anyhow::Result;

use super::{Motion, PageDefinition, PageSettings};
use crate::hd44780::Geometry;
use crate::layout::Template;
use crate::text::Text;
use crate::values::Condition;

const HOST: &str = "{host|scroll}";
const ADDRESS: &str = "{ip|scroll}";
const DATE: &str = "{@date:^*|%a %d %b}";
// Each label and its number have the same width, so the numbers of neighbouring rows line up.
const CPU: &str = "CPU {cpu:>3}%[{cpu|bar}]";
const MEMORY: &str = "Mem {mem:>3}%[{mem|bar}]";
const DISK: &str = "Disk{disk:>3}%[{disk|bar}]";

/// A page's name without `dashboard-`, and its rows joined by newlines.
type Rows = (&'static str, String);

/// Returns the pages, with the orders 1, 2, 3 and so on. `turn` is the usual time for one page.
/// Without a temperature sensor, the load takes the temperature's place.
pub fn pages(geometry: Geometry, has_sensor: bool, turn: Duration) -> Result<Vec<PageDefinition>> {
    let ordinary = ordinary_pages(geometry, has_sensor);
    // The address is shown for as long as all other pages together.
    let others = ordinary.len() as u32 - 1;
    let address_turn =
        (others > 1 && turn != Motion::NEVER).then(|| (turn * others).min(Motion::LONGEST));
    let mut pages = Vec::new();
    let mut add = |(name, rows): Rows, duration, when| {
        let name = format!("dashboard-{name}").parse().map_err(anyhow::Error::msg)?;
        let settings =
            PageSettings { order: pages.len() as i32 + 1, duration, when, ..Default::default() };
        Template::parse_lines(&Text::new(rows.into()), 0)
            .map(|rows| pages.push(PageDefinition::new(name, rows, settings)))
    };
    for page in ordinary {
        let duration = if page.1.contains(ADDRESS) { address_turn } else { None };
        add(page, duration, None)?;
    }
    for (when, page) in warning_pages(geometry) {
        add(page, None, Some(Condition::parse(when)?))?;
    }
    Ok(pages)
}

fn ordinary_pages(geometry: Geometry, has_sensor: bool) -> Vec<Rows> {
    let page = |name, rows: &[&str]| (name, rows.join("\n"));
    let by_sensor = |temperature, load| if has_sensor { temperature } else { load };
    let temperature = by_sensor("Temp{temp:>3}°C", "Load{load:>5}");
    let narrow_temperature = by_sensor("Temp{temp:>*}°", "Ld {load:>*}");
    let wide_network = [
        "{host|scroll} {@date|%a %d %b} {@time|%H:%M:%S}",
        "{ip|scroll} Up {uptime:7} ↓{@net.down:4|bytes} ↑{@net.up:4|bytes}",
    ];
    let wide_usage: [&str; 2] =
        [&format!("{CPU}  {MEMORY}"), &format!("{temperature}{:12}{DISK}", "")];
    match (geometry.columns, geometry.rows) {
        (..16, 1) => vec![
            page("host", &[HOST]),
            page("address", &[ADDRESS]),
            page("clock", &["{@time:^*}"]),
            page("cpu", &["CPU{cpu:>*}%"]),
            page("temperature", &[narrow_temperature]),
            page("memory", &["Mem{mem:>*}%"]),
            page("disk", &["Disk{disk:>*}%"]),
        ],
        (..16, _) => vec![
            page("network", &[HOST, ADDRESS]),
            page("clock", &["{@time:^*}", "{@date:^*|%d %b}"]),
            page("cpu", &["CPU{cpu:>*}%", narrow_temperature]),
            page("storage", &["Mem{mem:>*}%", "Disk{disk:>*}%"]),
        ],
        (_, 1) => vec![
            page("host", &[HOST]),
            page("address", &[ADDRESS]),
            page("clock", &["{@date:*|%a %d %b} {@time}"]),
            page("cpu", &[by_sensor("CPU {cpu:>3}% {temp:>*}°C", "CPU {cpu:>3}% Ld{load:>*}")]),
            page("memory", &[MEMORY]),
            page("disk", &[DISK]),
        ],
        (40.., 2) => vec![page("network", &wide_network), page("usage", &wide_usage)],
        (40.., _) => vec![page("overview", &[wide_network, wide_usage].concat())],
        (_, 2) => vec![
            page("network", &[HOST, ADDRESS]),
            page("clock", &["{@time:^*|%H:%M:%S}", DATE]),
            page("cpu", &[CPU, &format!("{temperature} Up{{uptime:>*}}")]),
            page("storage", &[MEMORY, DISK]),
        ],
        (columns, _) => {
            let overview = match columns {
                ..20 => [
                    HOST,
                    ADDRESS,
                    by_sensor("CPU{cpu:>3}% Temp{temp:>*}°", "CPU{cpu:>3}% Ld{load:>*}"),
                    "Mem{mem:>3}% Disk{disk:>*}%",
                ],
                _ => [
                    "{host|scroll} {@time}",
                    ADDRESS,
                    by_sensor("CPU {cpu:>3}%  Temp{temp:>4}°C", "CPU {cpu:>3}%  Load{load:>5}"),
                    "Mem {mem:>3}%  Disk{disk:>4}%",
                ],
            };
            vec![
                page("network", &overview),
                page(
                    "clock",
                    &["{@time:^*|big}", "", "Date{@date:>*|%a %d %b}", "Uptime{uptime:>*}"],
                ),
                page("usage", &[CPU, MEMORY, DISK, "Net ↓{@net.down:*|bytes} ↑{@net.up:*|bytes}"]),
            ]
        }
    }
}

/// Returns each page with its condition. The conditions use `@`, so that the value `temp` from a
/// user's sensor cannot cause a warning about the processor.
fn warning_pages(geometry: Geometry) -> [(&'static str, Rows); 3] {
    let [voltage, hot, full] = match (geometry.columns, geometry.rows) {
        (..16, 1) => ["Low volt", "Hot{@temp:>*}°", "Full{@disk:>*}%"],
        (..16, _) => ["Low\nvoltage", "CPU hot\n{@temp}°C", "Disk{@disk:>*}%\nfull"],
        (_, 1) => ["Low voltage", "CPU hot: {@temp}°C", "Disk {@disk}% full"],
        _ => [
            "Low voltage\nCheck the supply",
            "CPU hot: {@temp}°C\nCheck cooling",
            "Disk {@disk}% full\n{@disk.free|bytes} free",
        ],
    };
    [
        ("@undervoltage = true", ("low-voltage", voltage.into())),
        ("@temp >= 80", ("hot", hot.into())),
        ("@disk >= 90", ("disk-full", full.into())),
    ]
}
