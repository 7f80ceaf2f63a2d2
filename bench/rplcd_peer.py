"""Fills a 20x4 through RPLCD. Usage: {RS E D4 D5 D6 D7 | EXPANDER ADDRESS} ROW ROW ROW ROW"""

import sys

wiring, rows = sys.argv[1:-4], sys.argv[-4:]
if wiring[0].isdigit():
    from RPi import GPIO  # type: ignore
    from RPLCD.gpio import CharLCD  # type: ignore

    rs, enable, *data = map(int, wiring)
    lcd = CharLCD(numbering_mode=GPIO.BCM, pin_rs=rs, pin_e=enable, pins_data=data, cols=20, rows=4)
else:
    from RPLCD.i2c import CharLCD  # type: ignore

    lcd = CharLCD(wiring[0].upper(), int(wiring[1], 16), cols=20, rows=4)
lcd.write_string("".join(rows))
lcd.close()
