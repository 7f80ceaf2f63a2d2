//! The examples that ask a web service. Each server answers as the service's documentation says.

use std::sync::{Arc, Mutex};

use jiff::{SignedDuration, Timestamp};
use serde_json::{Value, json};

use super::server::{self, Request, Response, Server};
use super::{Installation, SIZES};

const QUICK: &str = "every = '200ms'\nexpire = '5s'";
const BAD_REQUEST: Response = ("400 Bad Request", Vec::new());

/// Starts an example whose server is down. `interval` is its text for the source's times.
fn start(
    name: &'static str,
    size: &'static str,
    address: &str,
    interval: &str,
    server: &Server,
) -> Installation {
    let local = format!("http://127.0.0.1:{}", server.port);
    Installation::new(name, size, &[(address, &local), (interval, QUICK)])
}

/// Gives only the variables that the request names.
fn open_meteo(request: Request) -> Response {
    let Some(query) = request.line.strip_prefix("GET /v1/forecast?latitude=52.52&longitude=13.41&")
    else {
        return BAD_REQUEST;
    };
    let variables = json!({
        "current": {"temperature_2m": -3.4, "weather_code": 2, "wind_speed_10m": 11.9, "relative_humidity_2m": 81},
        "daily": {
            "weather_code": [2, 71, 61, 0],
            "temperature_2m_min": [-12.3, -4.0, 0.6, -0.2],
            "temperature_2m_max": [-1.2, 0.4, 5.5, 10.1],
        },
    });
    let mut answer = json!({
        "latitude": 52.52, "longitude": 13.419998, "utc_offset_seconds": 3600, "timezone": "Europe/Berlin",
        "current_units": {"time": "iso8601", "temperature_2m": "°C", "wind_speed_10m": "km/h"},
        "current": {"time": "2027-01-04T14:00", "interval": 900},
        "daily": {"time": ["2027-01-04", "2027-01-05", "2027-01-06", "2027-01-07"]},
    });
    for (group, names) in query.split('&').filter_map(|pair| pair.split_once('=')) {
        for name in names.split(',').filter(|_| variables.get(group).is_some()) {
            answer[group][name] = variables[group][name].clone();
        }
    }
    server::json(answer)
}

#[test]
#[ignore = "needs curl"]
fn weather() {
    for size in SIZES {
        let server = Server::new(open_meteo);
        let example =
            start("weather", size, "https://api.open-meteo.com", "every = '15m'", &server);
        example.says("Weather|No connection");
        server.set_up(true);
        example.shows(
            "Outside     -3°C|⛅ Partly cloudy",
            "Outside         -3°C|⛅ Partly cloudy|Wind         12 km/h|Humidity         81%",
        );
        if size == "16x2" {
            example.check_picture();
        }
        example.go_to("weather-forecast");
        example.shows(
            "Mon ⛅  -12°  -1°|Tue ❄   -4°   0°",
            "Mon ⛅      -12°  -1°|Tue ❄       -4°   0°|Wed 🌧        1°   6°|Thu ☀        0°  10°",
        );
        if size == "20x4" {
            example.check_picture();
        }
        server.set_up(false);
        example.says("Weather|No connection");
    }
}

/// A departure without minutes is cancelled.
fn departure(line: &str, direction: &str, minutes: Option<i64>) -> Value {
    let time = |minutes: i64| Timestamp::now() + SignedDuration::from_secs(60 * minutes + 55);
    let when = minutes.map(|minutes| time(minutes).strftime("%FT%T+00:00").to_string());
    json!({
        "tripId": "1|34562|7|86|4012027", "direction": direction, "when": when, "cancelled": when.is_none(),
        "line": {"type": "line", "name": line, "mode": "train"}, "delay": 60, "platform": null,
        "stop": {"type": "stop", "id": "900100003", "name": "S+U Alexanderplatz"},
    })
}

#[test]
#[ignore = "needs curl and jq"]
fn departures() {
    for size in SIZES {
        let trains = Arc::new(Mutex::new(vec![
            ("U8", "U Wittenau", Some(-2)),
            ("RB23", "S Potsdam", Some(7)),
            ("U2", "S+U Pankow", Some(3)),
            ("100", "S+U Zoo", None),
            ("M4", "Falkenberg", Some(12)),
            ("U5", "U Hönow", Some(15)),
        ]));
        let shared = trains.clone();
        let server = Server::new(move |request| {
            let trains = shared.lock().unwrap();
            let list = Vec::from_iter(
                trains.iter().map(|&(line, to, minutes)| departure(line, to, minutes)),
            );
            if !request.line.starts_with("GET /stops/900100003/departures?") {
                return BAD_REQUEST;
            }
            server::json(json!({"departures": list, "realtimeDataUpdatedAt": null}))
        });
        let example =
            start("departures", size, "https://v6.bvg.transport.rest", "every = '1m'", &server);
        example.says("Departures|No connection");
        server.set_up(true);
        example.shows(
            "U2   Pankow   3m|RB23 Potsdam  7m",
            "U2   Pankow       3m|RB23 Potsdam      7m|M4   Falkenberg  12m|U5   Hönow       15m",
        );
        example.check_picture();
        // Only the train that has left remains.
        trains.lock().unwrap().truncate(1);
        example.says("Departures|None for an hour");
        server.set_up(false);
        example.says("Departures|No connection");
        trains.lock().unwrap().clear();
        server.set_up(true);
        example.says("Departures|None for an hour");
    }
}

#[test]
#[ignore = "needs curl and jq"]
fn printer() {
    for size in SIZES {
        let states = Arc::new(Mutex::new(("ready", "standby", 0.0)));
        let shared = states.clone();
        let server = Server::new(move |request| {
            let (klipper, job, progress) = *shared.lock().unwrap();
            let file = if job == "standby" { "" } else { "benchy.gcode" };
            let objects = json!({
                "webhooks": {"state": klipper, "state_message": "Printer is ready"},
                "print_stats": {"state": job, "filename": file, "print_duration": 10_000.0 * progress},
                "virtual_sdcard": {"progress": progress, "is_active": job == "printing"},
                "extruder": {"temperature": 214.87, "target": 215.0},
                "heater_bed": {"temperature": 60.02, "target": 60.0},
            });
            let Some(names) = request.line.strip_prefix("GET /printer/objects/query?") else {
                return BAD_REQUEST;
            };
            let status =
                Value::from_iter(names.split('&').map(|name| (name, objects[name].clone())));
            server::json(json!({"result": {"eventtime": 578243.57, "status": status}}))
        });
        let times = "every = '5s'\nexpire = '20s'";
        let example = start("printer", size, "http://localhost:7125", times, &server);
        example.says("Printer|No connection");
        server.set_up(true);
        example.shows(
            "Printer    ready|Nozzle     215°C",
            "Printer        ready|Nozzle         215°C|Bed             60°C",
        );
        *states.lock().unwrap() = ("ready", "printing", 0.5);
        example.shows(
            "50% 1:23:20 left|████████",
            "50%     1:23:20 left|██████████|benchy|Nozzle 215° Bed  60°",
        );
        example.check_picture();
        *states.lock().unwrap() = ("shutdown", "printing", 0.5);
        example.shows("The printer has|an error", "The printer has an|error");
    }
}

#[test]
#[ignore = "needs curl and jq"]
fn pihole() {
    const SESSION: &str = "vFA+EP4MQ5JJvJg+3Q2Jnw=";
    for size in SIZES {
        let settings = Arc::new(Mutex::new(("another password", "enabled")));
        // This server allows one session, so the example works again only if it logs out.
        let (shared, mut has_session) = (settings.clone(), false);
        let server = Server::new(move |request| {
            let (password, blocking) = *shared.lock().unwrap();
            let is_logged_in =
                has_session && request.headers.contains(&format!("X-FTL-SID: {SESSION}"));
            let login = serde_json::from_str::<Value>(&request.body).unwrap_or_default();
            match &*request.line {
                "POST /api/auth" if has_session => ("429 Too Many Requests", Vec::new()),
                "POST /api/auth" if login["password"] == password => {
                    has_session = true;
                    server::json(
                        json!({"session": {"valid": true, "sid": SESSION, "validity": 300}}),
                    )
                }
                "GET /api/padd" if is_logged_in => server::json(json!({
                    "active_clients": 22, "gravity_size": 225382, "blocking": blocking,
                    "queries": {"total": 92258, "blocked": 23064, "percent_blocked": 25.0},
                })),
                "DELETE /api/auth" if is_logged_in => {
                    has_session = false;
                    ("204 No Content", Vec::new())
                }
                _ => ("401 Unauthorized", br#"{"error": {"key": "unauthorized"}}"#.into()),
            }
        });
        let local = format!("http://127.0.0.1:{}", server.port);
        let changes = [
            ("http://localhost", &*local),
            ("every = '1m'", QUICK),
            ("replace-me", r#"a "$b" \c"#),
        ];
        let example = Installation::new("pihole", size, &changes);
        server.set_up(true);
        example.says("Pi-hole|Cannot log in");
        settings.lock().unwrap().0 = r#"a "$b" \c"#;
        example.shows(
            "Queries    92258|Blocked    25.0%",
            "Queries        92258|Blocked        25.0%|█████|Clients           22",
        );
        example.check_picture();
        settings.lock().unwrap().1 = "disabled";
        example.says("Pi-hole|Blocking is off");
        server.set_up(false);
        example.says("Pi-hole|No connection");
    }
}
