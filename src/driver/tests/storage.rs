use std::os::unix::fs::{PermissionsExt, symlink};

use super::actions::{Edit, *};
use super::*;

fn use_locations(fixture: &mut Fixture, locations: Vec<Location>) {
    fixture.display().store = Store::new("lcd", locations, None);
}

#[test]
fn a_name_that_others_could_write_to_is_passed_over() {
    let mut fixture = Fixture::common();
    let root = fixture.world.directory.path().to_owned();
    let [open_to_all, link, elsewhere] =
        ["lcdctl", "lcdctl.1", "elsewhere"].map(|name| root.join(name));
    for directory in [&open_to_all, &elsewhere] {
        fs::create_dir(directory).unwrap();
    }
    fs::set_permissions(&open_to_all, fs::Permissions::from_mode(0o777)).unwrap();
    symlink(&elsewhere, link).unwrap();
    use_locations(&mut fixture, vec![Location::Shared(open_to_all.clone())]);

    fixture.command(Edit::field(0, "one"));
    assert_eq!(fs::read_dir(&elsewhere).unwrap().count(), 0);
    fs::remove_dir(&open_to_all).expect("nothing was written there");
    fixture.command(Edit::field(1, "two"));
    assert_eq!(fixture.visible_rows(), ["one", "two"]);
}

#[test]
fn links_in_the_directory_are_not_followed() {
    let mut fixture = Fixture::common();
    let victim = fixture.world.directory.path().join("victim");
    fs::write(&victim, "precious").unwrap();
    for name in ["lcd.json", "lcd.next"] {
        symlink(&victim, fixture.world.directory.path().join(name)).unwrap();
    }
    fixture.command(Edit::field(0, "safe"));
    assert_eq!(fixture.visible_rows(), ["safe", ""]);
    assert_eq!(fs::read_to_string(victim).unwrap(), "precious");
}

#[test]
fn the_newest_copy_wins_and_the_stale_one_goes() {
    let mut fixture = Fixture::common();
    let directories = ["first", "second"].map(|name| fixture.world.directory.path().join(name));
    use_locations(&mut fixture, vec![Location::Fixed(directories[1].clone())]);
    fixture.command(Edit::field(0, "stale"));
    let stale = fs::read(directories[1].join("lcd.json")).unwrap();
    fixture.command(Edit::field(0, "newest"));
    fs::create_dir(&directories[0]).unwrap();
    fs::set_permissions(&directories[0], fs::Permissions::from_mode(0o700)).unwrap();
    fs::write(directories[0].join("lcd.json"), stale).unwrap();

    use_locations(&mut fixture, directories.clone().map(Location::Fixed).into());
    fixture.command(Edit::field(1, "next"));
    assert_eq!(fixture.visible_rows(), ["newest", "next"]);
    assert!(!directories[0].join("lcd.json").exists());
}

#[test]
fn a_state_that_cannot_be_written_moves_no_pin_and_loses_nothing() {
    let mut fixture = Fixture::common();
    fixture.command(Edit::field(0, "kept"));
    let obstacle = fixture.world.directory.path().join("lcd.next");
    fs::create_dir(&obstacle).unwrap();
    fixture.module().disarm();
    let problem = fixture.act(&Action::Command(Edit::field(0, "lost"))).unwrap_err();
    assert_eq!((crate::error::status(&problem), fixture.module().faults.writes), (1, 0));

    fs::remove_dir(obstacle).unwrap();
    fixture.command(Edit::field(1, "later"));
    assert_eq!(fixture.visible_rows(), ["kept", "later"]);
}

#[test]
fn a_running_command_trusts_whoever_udev_lets_in_later() {
    let mut fixture = Fixture::common();
    let [node, users] =
        ["gpiochip0", "users"].map(|name| fixture.world.directory.path().join(name));
    let set_mode =
        |path, mode| fs::set_permissions(path, fs::Permissions::from_mode(mode)).unwrap();
    fs::write(&node, "").unwrap();
    fixture.display().store = Store::new("lcd", vec![Location::Fixed(users.clone())], Some(&node));
    fixture.command(Edit::field(1, "from a user"));
    set_mode(&users, 0o777);

    set_mode(&node, 0o600);
    assert_eq!(fixture.view().screen.row_text(1).trim(), "");
    set_mode(&node, 0o666);
    fixture.act(&Action::Frame(Edit::field(0, "booting"))).unwrap();
    assert_eq!(fixture.visible_rows(), ["booting", "from a user"]);
}

fn values_files(fixture: &Fixture) -> Vec<PathBuf> {
    let paths =
        ["lcd.values1", "lcd.values2"].map(|name| fixture.world.directory.path().join(name));
    paths.into_iter().filter(|path| path.exists()).collect()
}

#[test]
fn a_frame_that_changes_no_value_neither_writes_nor_reads_the_values() {
    let mut fixture = Fixture::common();
    fixture.set("v=kept", None);
    fixture.command(Edit::Layout(0, "{v}".into()));
    let [file] = &values_files(&fixture)[..] else { panic!("there must be one values file") };
    fs::write(file, "unread").unwrap();
    fixture.act(&Action::Frame(Edit::field(1, "frame"))).unwrap();
    fixture.set("v=kept", None);
    assert_eq!(fixture.visible_rows(), ["kept", "frame"]);
    assert_eq!(
        (values_files(&fixture).len(), fs::read_to_string(file).unwrap()),
        (1, "unread".into())
    );
}

#[test]
fn a_command_that_is_killed_leaves_the_old_values_with_the_old_pages() {
    let mut fixture = Fixture::common();
    fixture.set("v=old", None);
    fixture.command(Edit::Layout(0, "{v}".into()));
    for _ in 0..3 {
        // This writes all of the new files, and stops just before the last step.
        let mut scene = fixture.display().current_scene();
        Edit::Set("new".into()).on_main()(&mut scene, Time::ZERO).unwrap();
        let store = &fixture.display().store;
        drop(store.begin(store.load(), &scene, DeviceState::UNKNOWN).unwrap());
        assert_eq!(values_files(&fixture).len(), 2);

        let directory = Location::UserDefined(fixture.world.directory.path().into());
        use_locations(&mut fixture, vec![directory]);
        fixture.command(Edit::Nothing);
        assert_eq!(
            (fixture.visible_rows().remove(0), values_files(&fixture).len()),
            ("old".into(), 1)
        );
        fixture.set("other=1\nother=", Some(Duration::from_secs(60)));
    }
}

#[test]
fn the_values_follow_the_state_to_another_directory() {
    let mut fixture = Fixture::common();
    let directories = ["first", "second"].map(|name| fixture.world.directory.path().join(name));
    let locations = || directories.clone().map(Location::Fixed).into();
    use_locations(&mut fixture, locations());
    fixture.set("v=kept", None);
    fs::create_dir(directories[0].join("lcd.next")).unwrap();
    fixture.command(Edit::Nothing);
    fs::remove_dir(directories[0].join("lcd.next")).unwrap();
    assert_eq!(fs::read_dir(&directories[0]).unwrap().count(), 0);
    use_locations(&mut fixture, locations());
    fixture.command(Edit::Layout(0, "{v}".into()));
    assert_eq!(fixture.visible_rows(), ["kept", ""]);
}
