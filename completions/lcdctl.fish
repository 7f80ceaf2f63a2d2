# Print an optspec for argparse to handle cmd's options that are independent of any subcommand.
function __fish_lcdctl_global_optspecs
    string join \n c/config= sim size= page= expire= timeout= wait-for-device= v/verbose h/help V/version
end

function __fish_lcdctl_needs_command
    # Figure out if the current invocation already has a command.
    set -l cmd (commandline -opc)
    set -e cmd[1]
    argparse -s (__fish_lcdctl_global_optspecs) -- $cmd 2>/dev/null
    or return
    if set -q argv[1]
        # Also print the command, so this can be used to figure out what it is.
        echo $argv[1]
        return 1
    end
    return 0
end

function __fish_lcdctl_using_subcommand
    set -l cmd (__fish_lcdctl_needs_command)
    test -z "$cmd"
    and return 1
    contains -- $cmd[1] $argv
end

complete -c lcdctl -n "__fish_lcdctl_needs_command" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -s V -l version -d 'Print version'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "print" -d 'Write text at the cursor, into a field, over the whole screen, or as a log'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "clear" -d 'Blank the screen, home the cursor and undo a shift; or blank one row'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "goto" -d 'Move the cursor'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "show" -d 'Show what is in view, or the page that --page names, from the remembered state; moves no pin'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "bar" -d 'Draw a bar graph, five steps to a cell'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "big" -d 'Draw digits two or four rows tall'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "scroll" -d 'Run a marquee in a field, leaving the rest still'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "watch" -d 'Show a command\'s output again and again, over the whole screen or in a field'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "page" -d 'Bring a page into view, list the pages, or remove one'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "animate" -d 'Turn the pages that have text, move their marquees, and heal the glass'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "alert" -d 'Cover the glass with a message, and give back what was there when it ends'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "cgram-load" -d 'Load your own glyphs into slots, which `print -e` shows as \\0 to \\7'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "init" -d 'Initialise the module: blank screen, cursor home and hidden, no glyphs or pages, backlight on'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "home" -d 'Move the cursor to row 0, column 0, and undo a shift'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "display" -d 'Show or hide the text, which is kept either way'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "backlight" -d 'Switch, dim or colour the backlight'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "cursor" -d 'Choose how the cursor looks'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "shift" -d 'Shift the whole display, or the cursor, as the controller does'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "entry" -d 'Set the controller\'s entry mode, which plain `print` and `raw` write under'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "raw" -d 'Send exactly these bytes, last, with the right waits'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "read" -d 'Read the module itself, without repainting it first'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "setup" -d 'Write a pin map, and print which header pin goes to which pin of the module'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "doctor" -d 'Check the pin map, the chip or I2C board, access, busy lines and the state, and say what to do'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l row -d 'The field\'s row' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l col -d 'The field\'s first column [default: 0]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l width -d 'The field\'s width [default: to the end of the row]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l align -d 'Align each line; needs --row, --screen or --append [default: left]' -r -f -a "left\t''
center\t''
right\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l wrap -d 'What to do with long lines [default: char at the cursor, word with --append, else none]' -r -f -a "char\t''
word\t''
none\t''
scroll\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l screen -d 'Replace everything'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l append -d 'Write under the last row that has text, scrolling up when the screen is full'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -s f -l follow -d 'Show each line of standard input as it arrives; needs --row, --screen or --append'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -s e -l escapes -d 'Read \\n, \\t, \\\\, \\0 to \\7 (glyph slots) and \\xNN (a ROM code)'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l strict -d 'Fail, and change nothing, if text would be cut or a character approximated'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l row -d 'Blank only this row, and leave the cursor alone' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand goto" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand goto" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand goto" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand goto" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand goto" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand goto" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand goto" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand goto" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand goto" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l png -d 'Write a picture of the module instead of a sketch; `-` is standard output' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l json -d 'Print JSON instead of a sketch'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l col -d 'The field\'s first column [default: 0]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l width -d 'The field\'s width [default: to the end of the row]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l max -d 'The value of a full bar' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l row -d 'The field\'s row' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -s f -l follow -d 'Draw each value on standard input as it arrives'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l row -d 'The top row' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l col -d 'The first column' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l rows -d 'The height of the digits' -r -f -a "2\t''
4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l align -d 'Align the digits' -r -f -a "left\t''
center\t''
right\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l strict -d 'Fail, and change nothing, if the digits would be ordinary ones or lack a glyph slot'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l col -d 'The field\'s first column [default: 0]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l width -d 'The field\'s width [default: to the end of the row]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l interval -d 'The time for each step' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l pause -d 'Wait this much longer at the beginning of the text' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l for -d 'Stop after this long [default: run until interrupted]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l row -d 'The field\'s row' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l once -d 'Stop when the end of the text is in view'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -s e -l escapes -d 'Read the escapes that `print -e` reads'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -l interval -d 'The time from the start of one run to the start of the next' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -l for -d 'Stop after this long [default: run until interrupted]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -l row -d 'The field\'s row' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -l col -d 'The field\'s first column [default: 0]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -l width -d 'The field\'s width [default: to the end of the row]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -l align -d 'Align each line' -r -f -a "left\t''
center\t''
right\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -l wrap -d 'What to do with long lines' -r -f -a "char\t''
word\t''
none\t''
scroll\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list remove" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list remove" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list remove" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list remove" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list remove" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list remove" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list remove" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list remove" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list remove" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list remove" -f -a "show" -d 'Bring this page into view'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list remove" -f -a "next" -d 'Turn to the next page that has text'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list remove" -f -a "prev" -d 'Turn to the previous page that has text'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list remove" -f -a "list" -d 'Print the names, one to a line'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list remove" -f -a "remove" -d 'Remove this page; if it is in view, `main` comes back'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from show" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from show" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from show" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from show" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from show" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from show" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from show" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from show" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from show" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from next" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from next" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from next" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from next" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from next" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from next" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from next" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from next" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from next" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from prev" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from prev" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from prev" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from prev" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from prev" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from prev" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from prev" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from prev" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from prev" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from list" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from list" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from list" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from list" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from list" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from list" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from list" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from list" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from list" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from remove" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from remove" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from remove" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from remove" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from remove" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from remove" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from remove" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from remove" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from remove" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand animate" -l for -d 'Stop after this long [default: run until interrupted]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand animate" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand animate" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand animate" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand animate" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand animate" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand animate" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand animate" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand animate" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand animate" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -l for -d 'Wait this long, and then end it; a signal ends it at once' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -l backlight -d 'The light meanwhile, as `lcdctl backlight` takes it' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -l align -d 'Align each line' -r -f -a "left\t''
center\t''
right\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -l strict -d 'Fail, and change nothing, if text would be cut or a character approximated'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -l clear -d 'End the alert, if there is one'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cgram-load" -l file -d 'Read glyphs from a file, or from standard input with `-`; several fill consecutive slots' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cgram-load" -l name -d 'Take the table of this name, or on this line; repeat it to pick and order several' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cgram-load" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cgram-load" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cgram-load" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cgram-load" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cgram-load" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cgram-load" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cgram-load" -l list -d 'Draw the file\'s glyphs, each with its name and line, and load nothing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cgram-load" -l free -d 'Give the slot back, for characters that lcdctl draws by itself'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cgram-load" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cgram-load" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cgram-load" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l for -d 'Wait this long, and then go back to the lasting setting; a signal does so at once' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l cursor -d 'Move the cursor instead of the text'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l shift -d 'Shift the display with each character, so that the cursor seems to stand still'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l controller -d 'Send to one half of a 40x4 [default: both]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l force -d 'Allow a function set that contradicts the width of the bus'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l controller -d 'Read one half of a 40x4 [default: both, the upper first]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l wiring -d 'Start from a well-known wiring' -r -f -a "adafruit\t'Adafruit\'s tutorial'
rpi-spy\t'Raspberry Pi Spy\'s tutorial, and LCDproc'
rplcd\t'RPLCD\'s documentation'
overlay\t'The kernel\'s hd44780-lcd overlay'
backpack\t'A PCF8574 behind the kernel\'s pcf857x overlay; --board needs no overlay'"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l chip -d 'The gpiochip: a number, a path or a label [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l board -d 'The module is on this I2C board' -r -f -a "pcf8574\t'Nearly every backpack: a PCF8574 or PCF8574A'
mjkdz\t'The PCF8574 backpack that is marked mjkdz'
mcp23008\t'Adafruit\'s I2C/SPI backpack'
mcp23017\t'An MCP23017, wired as RPLCD has it'
adafruit-plate\t'Adafruit\'s Pi plate, with five buttons'
aip31068\t'A module with I2C built in, and a light that is always on'
grove-v4\t'Seeed\'s Grove LCD RGB Backlight, up to v4'
grove-v5\t'Seeed\'s Grove LCD RGB Backlight v5'
waveshare\t'Waveshare\'s LCD1602 I2C Module'
waveshare-rgb\t'Waveshare\'s LCD1602 RGB Module, and DFRobot\'s v1.0'"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l address -d 'The board\'s address in hexadecimal, as i2cdetect prints it [default: the one that answers]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l bus -d 'The I2C bus: a number or a path [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l split -d 'For a 16x1: whether it is two lines of 8 inside, as most are' -r -f -a "true\t''
false\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l rom -d 'The character ROM' -r -f -a "A00\t''
A02\t''
0B\t''
cyrillic\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l rs -d 'Register select' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l rw -d 'Read/write, unless it is tied to ground' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l e -d 'Enable' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l e2 -d 'The second enable of a 40x4' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l d0 -d 'DB0, for an 8-bit bus' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l d1 -d 'DB1, for an 8-bit bus' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l d2 -d 'DB2, for an 8-bit bus' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l d3 -d 'DB3, for an 8-bit bus' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l d4 -d 'DB4' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l d5 -d 'DB5' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l d6 -d 'DB6' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l d7 -d 'DB7' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l backlight -d 'The transistor that switches the backlight' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l force -d 'Replace an existing pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -s c -l config -d 'The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l size -d 'Override the pin map\'s size' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l page -d 'Write to this page, making it if need be; the page in view stays [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l expire -d 'Remove that page unless it is written again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l timeout -d 'How long to wait for a display that another command holds' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l wait-for-device -d 'How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l pattern -d 'Then show a screen that reveals a wrong size, a wrong ROM or swapped data wires'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l sim -d 'Drive the built-in simulator and draw its screen; needs no hardware or pin map'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -s v -l verbose -d 'List each instruction sent, decoded, on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print clear goto show bar big scroll watch page animate alert cgram-load init home display backlight cursor shift entry raw read setup doctor help" -f -a "print" -d 'Write text at the cursor, into a field, over the whole screen, or as a log'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print clear goto show bar big scroll watch page animate alert cgram-load init home display backlight cursor shift entry raw read setup doctor help" -f -a "clear" -d 'Blank the screen, home the cursor and undo a shift; or blank one row'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print clear goto show bar big scroll watch page animate alert cgram-load init home display backlight cursor shift entry raw read setup doctor help" -f -a "goto" -d 'Move the cursor'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print clear goto show bar big scroll watch page animate alert cgram-load init home display backlight cursor shift entry raw read setup doctor help" -f -a "show" -d 'Show what is in view, or the page that --page names, from the remembered state; moves no pin'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print clear goto show bar big scroll watch page animate alert cgram-load init home display backlight cursor shift entry raw read setup doctor help" -f -a "bar" -d 'Draw a bar graph, five steps to a cell'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print clear goto show bar big scroll watch page animate alert cgram-load init home display backlight cursor shift entry raw read setup doctor help" -f -a "big" -d 'Draw digits two or four rows tall'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print clear goto show bar big scroll watch page animate alert cgram-load init home display backlight cursor shift entry raw read setup doctor help" -f -a "scroll" -d 'Run a marquee in a field, leaving the rest still'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print clear goto show bar big scroll watch page animate alert cgram-load init home display backlight cursor shift entry raw read setup doctor help" -f -a "watch" -d 'Show a command\'s output again and again, over the whole screen or in a field'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print clear goto show bar big scroll watch page animate alert cgram-load init home display backlight cursor shift entry raw read setup doctor help" -f -a "page" -d 'Bring a page into view, list the pages, or remove one'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print clear goto show bar big scroll watch page animate alert cgram-load init home display backlight cursor shift entry raw read setup doctor help" -f -a "animate" -d 'Turn the pages that have text, move their marquees, and heal the glass'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print clear goto show bar big scroll watch page animate alert cgram-load init home display backlight cursor shift entry raw read setup doctor help" -f -a "alert" -d 'Cover the glass with a message, and give back what was there when it ends'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print clear goto show bar big scroll watch page animate alert cgram-load init home display backlight cursor shift entry raw read setup doctor help" -f -a "cgram-load" -d 'Load your own glyphs into slots, which `print -e` shows as \\0 to \\7'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print clear goto show bar big scroll watch page animate alert cgram-load init home display backlight cursor shift entry raw read setup doctor help" -f -a "init" -d 'Initialise the module: blank screen, cursor home and hidden, no glyphs or pages, backlight on'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print clear goto show bar big scroll watch page animate alert cgram-load init home display backlight cursor shift entry raw read setup doctor help" -f -a "home" -d 'Move the cursor to row 0, column 0, and undo a shift'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print clear goto show bar big scroll watch page animate alert cgram-load init home display backlight cursor shift entry raw read setup doctor help" -f -a "display" -d 'Show or hide the text, which is kept either way'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print clear goto show bar big scroll watch page animate alert cgram-load init home display backlight cursor shift entry raw read setup doctor help" -f -a "backlight" -d 'Switch, dim or colour the backlight'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print clear goto show bar big scroll watch page animate alert cgram-load init home display backlight cursor shift entry raw read setup doctor help" -f -a "cursor" -d 'Choose how the cursor looks'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print clear goto show bar big scroll watch page animate alert cgram-load init home display backlight cursor shift entry raw read setup doctor help" -f -a "shift" -d 'Shift the whole display, or the cursor, as the controller does'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print clear goto show bar big scroll watch page animate alert cgram-load init home display backlight cursor shift entry raw read setup doctor help" -f -a "entry" -d 'Set the controller\'s entry mode, which plain `print` and `raw` write under'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print clear goto show bar big scroll watch page animate alert cgram-load init home display backlight cursor shift entry raw read setup doctor help" -f -a "raw" -d 'Send exactly these bytes, last, with the right waits'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print clear goto show bar big scroll watch page animate alert cgram-load init home display backlight cursor shift entry raw read setup doctor help" -f -a "read" -d 'Read the module itself, without repainting it first'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print clear goto show bar big scroll watch page animate alert cgram-load init home display backlight cursor shift entry raw read setup doctor help" -f -a "setup" -d 'Write a pin map, and print which header pin goes to which pin of the module'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print clear goto show bar big scroll watch page animate alert cgram-load init home display backlight cursor shift entry raw read setup doctor help" -f -a "doctor" -d 'Check the pin map, the chip or I2C board, access, busy lines and the state, and say what to do'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from print clear goto show bar big scroll watch page animate alert cgram-load init home display backlight cursor shift entry raw read setup doctor help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and __fish_seen_subcommand_from page" -f -a "show" -d 'Bring this page into view'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and __fish_seen_subcommand_from page" -f -a "next" -d 'Turn to the next page that has text'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and __fish_seen_subcommand_from page" -f -a "prev" -d 'Turn to the previous page that has text'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and __fish_seen_subcommand_from page" -f -a "list" -d 'Print the names, one to a line'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and __fish_seen_subcommand_from page" -f -a "remove" -d 'Remove this page; if it is in view, `main` comes back'
