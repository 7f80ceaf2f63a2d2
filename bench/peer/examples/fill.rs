//! Usage: CHIP RS E D4 D5 D6 D7 ROW ROW ROW ROW

use std::error::Error;

use hd44780_driver::HD44780;
use linux_embedded_hal::gpio_cdev::{Chip, LineRequestFlags};
use linux_embedded_hal::{CdevPin, Delay};

const ROW_ADDRESSES: [u8; 4] = [0x00, 0x40, 0x14, 0x54];

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let mut chip = Chip::new(arguments.next().ok_or("the chip is missing")?)?;
    let mut pin = || -> Result<CdevPin, Box<dyn Error>> {
        let line = chip.get_line(arguments.next().ok_or("a pin is missing")?.parse()?)?;
        Ok(CdevPin::new(line.request(LineRequestFlags::OUTPUT, 0, "peer")?)?)
    };
    let failed = |_| "hd44780-driver failed";
    let mut lcd = HD44780::new_4bit(pin()?, pin()?, pin()?, pin()?, pin()?, pin()?, &mut Delay)
        .map_err(failed)?;
    for (address, row) in ROW_ADDRESSES.into_iter().zip(arguments) {
        lcd.set_cursor_pos(address, &mut Delay).map_err(failed)?;
        lcd.write_str(&row, &mut Delay).map_err(failed)?;
    }
    Ok(())
}
