"""Fills a 20x4 through RPLCD. Usage: RS E D4 D5 D6 D7 ROW ROW ROW ROW"""

import sys

from RPi import GPIO  # type: ignore
from RPLCD.gpio import CharLCD  # type: ignore

rs, enable, *data = map(int, sys.argv[1:7])
lcd = CharLCD(numbering_mode=GPIO.BCM, pin_rs=rs, pin_e=enable, pins_data=data, cols=20, rows=4)
lcd.write_string("".join(sys.argv[7:]))
lcd.close()
