//! The examples that use programs, sensors and buttons on the same computer.

use std::fs;
use std::net::TcpListener;
use std::process::Stdio;

use super::server::{Response, Server};
use super::{Installation, SIZES, display, stub};
use crate::harness::*;
use crate::keyboard::{DOWN, SELECT, UP};
use crate::sources::lines;

/// This has the form in which findmnt 2.38 prints its list.
const DISKS: &str = r#"{"filesystems": [
    {"target": "/", "used": 7400000000, "avail": 22548578304},
    {"target": "/srv", "used": 2900000000000, "avail": 998579896320}]}"#;

#[test]
#[ignore = "needs jq"]
fn nas() {
    for size in SIZES {
        let lcd = display(size);
        stub(&lcd, "findmnt", "cat disks.json");
        let example = Installation::on(lcd, "nas", size, &[("'1m'", "'200ms'"), ("(/srv)", "(/)")]);
        example.go_to("nas-unknown");
        example.says("Disks|No information");
        example.lcd.write("disks.json", DISKS);
        example.go_to("nas-disks");
        example.shows(
            "/            25%|█▋      21G free",
            "/                25%|██▋         21G free|/srv             75%|███████▋   930G free",
        );
        example.check_picture();
        example.lcd.write("disks.json", DISKS.replace("2900000000000", "8900000000000"));
        example.shows("/srv has only|930G left", "/srv has only 930G|left");
        let missing = Installation::new(
            "nas",
            size,
            &[("/srv", "/no/such/disk"), ("30s", "1ms"), (">= 90", "> 100")],
        );
        missing.shows("The data disk is|not mounted", "The data disk is not|mounted");
    }
}

#[test]
#[ignore = "needs findmnt and jq"]
fn nas_with_the_real_findmnt() {
    // The tests may run in a container, whose root is not one of the usual file systems.
    let changes = [
        ("--types ext4,btrfs,xfs,zfs,f2fs,exfat,ntfs3,fuseblk", "--target /"),
        (">= 90", "> 100"),
        ("(/srv)", "(/)"),
    ];
    let example = Installation::new("nas", "16x2", &changes);
    example.go_to("nas-disks");
    example.lcd.comes_to_match(|rows| {
        rows.starts_with("/  ") && rows.contains("%|") && rows.ends_with(" free")
    });
}

/// Returns a long WAV file of silence, with a title in the way that Icecast sends one.
fn station() -> Response {
    const METADATA_INTERVAL: usize = 8192;
    let mut audio = b"RIFF\x24\0\x40\0WAVEfmt \x10\0\0\0\x01\0\x01\0\x40\x1F\0\0\x80\x3E\0\0\x02\0\x10\0data\0\0\x40\0".to_vec();
    audio.resize(512 * METADATA_INTERVAL, 0);
    // The first byte gives the length of the metadata, in units of 16 bytes.
    let title = b"\x02StreamTitle='\"Heroes\" #2';\0\0\0\0\0\0";
    let body = audio.chunks(METADATA_INTERVAL).flat_map(|chunk| [chunk, title].concat()).collect();
    ("200 OK\r\nContent-Type: audio/x-wav\r\nicy-name: Radio Paradise\r\nicy-metaint: 8192", body)
}

#[test]
#[ignore = "needs mpd and mpc"]
fn radio() {
    for size in SIZES {
        let server = Server::new(|request| {
            if request.line.contains("groovesalad") {
                ("404 Not Found", Vec::new())
            } else {
                station()
            }
        });
        server.set_up(true);
        let local = format!("http://127.0.0.1:{}", server.port);
        let changes = [
            ("https://ice1.somafm.com", &*local),
            ("https://stream.radioparadise.com", &local),
            ("'10s'", "'5s'"),
            ("duration = '2s'", "duration = 'never'"),
        ];
        let mut example = Installation::new("radio", size, &changes);
        example.says("Radio|MPD is offline");
        let socket = example.lcd.path("mpd.socket");
        let output = "audio_output {\ntype \"null\"\nname \"null\"\nmixer_type \"software\"\n}";
        example.lcd.write(
            "mpd.conf",
            format!("bind_to_address {socket:?}\nzeroconf_enabled \"no\"\n{output}\n"),
        );
        let mpd = Running::new(
            example.lcd.program("mpd").args(["--no-daemon", "mpd.conf"]).stderr(Stdio::null()),
        );
        example.says("Radio is off|Press to choose");
        example.keyboard.press(&[SELECT, SELECT].concat());
        example.says("Station failed|Press to choose");
        example.keyboard.press(&[SELECT, DOWN, SELECT].concat());
        example.shows(
            r#"Radio Paradise|"Heroes" #2"#,
            r#"Radio Paradise|"Heroes" #2||Vol ███████████ 100%"#,
        );
        example.keyboard.press(&UP.repeat(11));
        wait_until(|| example.lcd.run("get mpd.volume").0.trim() == "45%");
        example.keyboard.press(DOWN);
        example.shows("Volume       50%|████████", "Volume           50%|██████████");
        example.go_to("radio");
        example.shows(
            r#"Radio Paradise|"Heroes" #2"#,
            r#"Radio Paradise|"Heroes" #2||Vol █████▋       50%"#,
        );
        example.check_picture();
        example.keyboard.press(&[SELECT, DOWN, DOWN, SELECT].concat());
        example.says("Radio is off|Press to choose");
        // While the radio is off, other pages get their turn.
        example.lcd.run("print --page other Other");
        example
            .lcd
            .write("config.toml", format!("[display]\nsize = '{size}'\n[motion]\npage = '1s'"));
        example.says("Other");
        example.lcd.run("page remove --force other");
        drop(mpd);
        example.says("Radio|MPD is offline");
    }
}

#[test]
#[ignore = "needs mosquitto and its clients"]
fn sensors() {
    for size in SIZES {
        // The broker starts later. The kernel gives other tests only ports above this range.
        let is_free = |&port: &u16| TcpListener::bind(("127.0.0.1", port)).is_ok();
        let port = (20_000..30_000).find(is_free).unwrap().to_string();
        let changes = [
            ("localhost", "127.0.0.1"),
            ("1883", &port),
            ("sleep 30", "sleep 0.5"),
            ("LOGIN = 'replace-me'", "LOGIN = 'lcd'"),
            ("replace-me", "a $ecret"),
        ];
        let example = Installation::new("sensors", size, &changes);
        let lcd = &example.lcd;
        example.says("Sensors|No MQTT broker");
        succeeded(
            lcd.program("mosquitto_passwd")
                .args(["-c", "-b", "logins", "lcd", "a $ecret"])
                .output()
                .unwrap(),
        );
        // Without `user`, a broker that root has started could not read its file of logins.
        lcd.write(
            "broker.conf",
            format!("listener {port} 127.0.0.1\npassword_file logins\nuser root\n"),
        );
        let broker = Running::new(
            lcd.program("/usr/sbin/mosquitto").args(["-c", "broker.conf"]).stderr(Stdio::null()),
        );
        example.says("Sensors|No temperatures");
        let publish = |topic: &str, payload: &str| {
            let mut command = lcd.program("mosquitto_pub");
            command.args([
                "-h",
                "127.0.0.1",
                "-p",
                &port,
                "-u",
                "lcd",
                "-P",
                "a $ecret",
                "-r",
                "-m",
                payload,
            ]);
            succeeded(command.args(["-t", &format!("zigbee2mqtt/{topic}")]).output().unwrap());
        };
        publish("bridge/state", r#"{"state": "online"}"#);
        publish("Lamp", r#"{"state": "ON"}"#);
        publish("Lamp/availability", "online");
        publish("Door", r#"{"battery": 91, "contact": true}"#);
        lcd.comes_to_match(|rows| {
            lcd.run("set --list").0.contains("Door") && rows.starts_with("Sensors|No temperatures")
        });
        for (room, degrees) in
            [("Attic", 8.0), ("Bedroom", 18.25), ("Garden", -3.5), ("No. 2/WC", 21.46)]
        {
            publish(
                room,
                &format!(r#"{{"battery": 100, "humidity": 48.2, "temperature": {degrees}}}"#),
            );
        }
        example.shows(
            "Attic      8.0°C|Bedroom   18.3°C",
            "Attic          8.0°C|Bedroom       18.3°C|Garden        -3.5°C|No. 2/WC      21.5°C",
        );
        example.check_picture();
        publish("Door", r#"{"battery": 91, "contact": false}"#);
        example.shows("Door        OPEN", "Door            OPEN");
        drop(broker);
        example.says("Sensors|No MQTT broker");
    }
}

#[test]
fn heating() {
    for size in SIZES {
        let changes = [
            ("/sys/bus/w1/devices/28-*/temperature", "sensor"),
            ("after = '30s'", "after = '1s'"),
            // Without an interval, the graph has one sample.
            ("every = '30s'", ""),
        ];
        let lcd = display(size);
        lcd.write("sensor", "85000\n");
        let mut example = Installation::on(lcd, "heating", size, &changes);
        example.shows("The room sensor|does not answer", "The room sensor does|not answer");
        example.lcd.write("sensor", "19437\n");
        let shows = |example: &Installation, target: &str| {
            example.shows(
                &format!("Room      19.4°C|Set to    {target}°C"),
                &format!("Room          19.4°C|Set to        {target}°C||{:>20}", '▄'),
            );
        };
        shows(&example, "20.0");
        example.keyboard.press(&[SELECT, UP, UP, UP, SELECT].concat());
        shows(&example, "21.5");
        example.check_picture();
        wait_until(|| lines(&example.lcd, "heating-target") == ["21.5"]);
        // A reboot empties the state directory.
        drop(example.animate);
        fs::remove_dir_all(example.lcd.path("state")).unwrap();
        shows(&Installation::on(example.lcd, "heating", size, &changes), "21.5");
    }
}

#[test]
fn shutdown() {
    for size in SIZES {
        // The real systemctl must never run here.
        let mut example = Installation::new("shutdown", size, &[("systemctl", "echo >>requests")]);
        example.go_to("address");
        example.keyboard.press(&[SELECT, DOWN].concat());
        example.says(" Restart|>Shut down");
        if size == "16x2" {
            example.check_picture();
        }
        example.keyboard.press(SELECT);
        example.shows("Shut down|>No", "Shut down|>No| Yes");
        if size == "20x4" {
            example.check_picture();
        }
        example.keyboard.press(&[DOWN, SELECT].concat());
        example.says("Shutting down");
        assert_eq!(lines(&example.lcd, "requests"), ["poweroff"]);
    }
}
