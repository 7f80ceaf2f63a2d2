//! What is particular to I2C boards.

use super::actions::*;
use super::*;
use crate::backlight::Setting;
use crate::transport::Fault;

#[test]
fn a_transfer_may_fail_at_any_byte_and_the_plug_may_come_loose() {
    for board in ["pcf8574", "mcp23008", "adafruit-plate", "grove-v5"] {
        let mut bench = Bench::new(&board_map(board));
        bench.command(Edit::Switch { display: true, backlight: Setting::Colour([255, 0, 0]) });
        bench.command(Edit::field(0, "kept é"));
        for byte in 1.. {
            bench.module().inflict(Fault::Kill(byte));
            let went_through = bench.act(&Action::Command(Edit::field(1, "interrupted"))).is_ok();
            match byte % 3 {
                0 => bench.module().inflict(Fault::PowerCycle),
                _ => bench.module().disarm(),
            }
            bench.command(Edit::field(1, "after"));
            bench.assert_glass_is_as_remembered();
            assert_eq!(bench.glass(), ["kept é", "after"], "{board}, byte {byte}");
            if went_through {
                assert!(byte > 60, "{board}");
                break;
            }
        }
    }
}

#[test]
fn an_mcp23017_is_left_as_other_programs_expect_it() {
    const IODIR: usize = 0;
    const IOCON: usize = 5;
    const GPPU: usize = 6;
    const OLAT: usize = 10;
    let ports_after = |board, relays: u8| {
        let mut bench = Bench::new(&board_map(board));
        let port_b = &mut bench.module().board.as_mut().unwrap().ports[1];
        (port_b[IODIR], port_b[OLAT]) = (!relays, relays);
        bench.command(Edit::field(0, "text"));
        assert_eq!(bench.glass(), ["text", ""]);
        bench.module().board.as_ref().unwrap().ports
    };
    let [a, _] = ports_after("adafruit-plate", 0);
    assert_eq!([a[IODIR] & 0x1F, a[GPPU] & 0x1F, a[IOCON]], [0x1F, 0x1F, 0]);
    let [_, b] = ports_after("mcp23017", 0x41);
    assert_eq!([b[IODIR], b[OLAT]], [!0x41, 0x41]);
}

#[test]
fn the_plates_buttons_can_be_read_at_any_moment() {
    const IOCON: usize = 5;
    const BANK: u8 = 0x80;
    let mut bench = Bench::new(&board_map("adafruit-plate"));
    for byte in (1..400).step_by(7) {
        bench.module().inflict(Fault::Kill(byte));
        bench.act(&Action::Command(Edit::field(0, "text"))).unwrap_err();
        assert_eq!(bench.module().board.as_ref().unwrap().ports[0][IOCON] & BANK, 0);
    }
}
