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

complete -c lcdctl -n "__fish_lcdctl_needs_command" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l page -d 'Write to this page, and create it if necessary; this does not show the page [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l expire -d 'Remove the page if it is not written again within this time; `never` cancels that' -r -f
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_needs_command" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -s V -l version -d 'Print version'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "dashboard" -d 'Show the host name, the address, the time and the system\'s load'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "print" -d 'Write text at the cursor, in a row, on the whole screen, or as a log'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "layout" -d 'Describe a screen once; lcdctl redraws it when its values change'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "set" -d 'Set the values that layouts show'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "get" -d 'Print one value'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "alert" -d 'Show a message on top of all pages'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "clear" -d 'Erase the screen or one row'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "backlight" -d 'Switch or dim the backlight, or set its colour'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "show" -d 'Print what is on the display'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "page" -d 'Show, list, order or remove pages'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "animate" -d 'Rotate through the pages, update layouts and scroll long lines'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "scroll" -d 'Scroll a long text through one row'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "watch" -d 'Run a program repeatedly and show its output'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "bar" -d 'Draw a horizontal bar'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "big" -d 'Draw digits that are two or four rows tall'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "cgram-load" -d 'Load custom characters, which `print -e` shows as \\0 to \\7'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "menu" -d 'Let the user choose from a list with the buttons, and print the choice'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "buttons" -d 'Print the name of each key when it is pressed'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "setup" -d 'Find the display, and create the config file'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "doctor" -d 'Check the config file, the wiring and your permissions'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "init" -d 'Reset the display, and remove everything that is stored for it'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "boot-message" -d 'Show a boot message; lcdctl-boot.service and lcdctl-address.service run this'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "boot-progress" -d 'Show the progress of the boot; lcdctl-progress.service runs this'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "unit-failed" -d 'Report a failed systemd unit; lcdctl-failed@.service runs this'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "goto" -d 'Move the cursor to a row and a column'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "home" -d 'Move the cursor to the top left corner, and undo any shift'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "cursor" -d 'Choose how the cursor looks'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "display" -d 'Hide all text without erasing it, or show it again'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "shift" -d 'Shift all text, or the cursor, to the left or the right'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "entry" -d 'Set the direction in which text is written at the cursor'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "raw" -d 'Send raw instruction and data bytes to the controller'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "read" -d 'Read the controller\'s status or memory'
complete -c lcdctl -n "__fish_lcdctl_needs_command" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand dashboard" -l for -d 'Stop after this time [default: run until interrupted]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand dashboard" -l page -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand dashboard" -l expire -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand dashboard" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand dashboard" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand dashboard" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand dashboard" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand dashboard" -l keep-going -d 'Skip a table or a file that has a mistake, and report it on the page `config-error`'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand dashboard" -l print-config -d 'Print the built-in pages as [[page]] tables, which you can add to the config file and edit'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand dashboard" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand dashboard" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand dashboard" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l row -d 'The row to write in, counted from 0' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l col -d 'The first column of the field [default: 0]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l width -d 'The width of the field [default: to the end of the row]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l align -d 'How to align each line; needs --row, --screen or --append [default: left]' -r -f -a "left\t''
center\t''
right\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l wrap -d 'What to do with long lines [default: char at the cursor, word with --append, otherwise none]' -r -f -a "char\t''
word\t''
none\t''
scroll\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l page -d 'Write to this page, and create it if necessary; this does not show the page [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l expire -d 'Remove the page if it is not written again within this time; `never` cancels that' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l screen -d 'Replace everything on the screen'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l append -d 'Write below the last row that has text, and scroll up when the screen is full'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -s f -l follow -d 'Show each line of standard input as it arrives; needs --row, --screen or --append'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -s e -l escapes -d 'Interpret \\n, \\t, \\\\, \\0 to \\7 (custom characters) and \\xNN (a ROM code)'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l strict -d 'Fail, and change nothing, if the text does not fit or a character cannot be shown exactly'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand print" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand layout" -l row -d 'Start at this row, and leave the other rows as they are [default: replace the whole page]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand layout" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand layout" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand layout" -l page -d 'Write to this page, and create it if necessary; this does not show the page [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand layout" -l expire -d 'Remove the page if it is not written again within this time; `never` cancels that' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand layout" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand layout" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand layout" -s e -l escapes -d 'Interpret the same escapes as `print -e`'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand layout" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand layout" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand layout" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l into -d 'Put NAME and a dot before every name. The new values replace all old values that have this prefix. With --follow, only a JSON object or list replaces them. If the input is only a JSON number or string, it sets NAME itself' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l by -d 'With --into, read each JSON object as a record, and name it after its member FIELD. With --follow, a record replaces only the earlier record of that name' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l unset -d 'Remove this value, and all values whose names begin with NAME and a dot; can be repeated. To replace values with those on standard input, use --into instead' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l page -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l expire -d 'Unset these values unless they are set again within this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -s f -l follow -d 'Use each line of standard input as it arrives'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l strict -d 'With --follow, stop at the first invalid line'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l lines -d 'With --into, read each line as an item of a list: a JSON object, or else a text'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l topics -d 'Read each line as an MQTT message from `mosquitto_sub -F %j` or `mosquitto_sub -v`; a JSON payload replaces all values under its topic, and an empty payload unsets them'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l merge -d 'With --into or --topics, keep the values that the input does not mention'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l list -d 'Print your values as NAME=VALUE, and the ten built-in values that have a name without @'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l built-in -d 'With --list, print all built-in values instead'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand set" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand get" -l page -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand get" -l expire -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand get" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand get" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand get" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand get" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand get" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand get" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand get" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -l id -d 'Replace or clear only the alert with this id' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -l for -d 'Wait for this time and then end the alert; a signal ends it at once' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -l backlight -d 'The backlight while the alert is shown; see `lcdctl backlight --help`' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -l align -d 'How to align each line' -r -f -a "left\t''
center\t''
right\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -l page -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -l expire -d 'End the alert after this time, but return at once' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -s e -l escapes -d 'Interpret the same escapes as `print -e`'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -l strict -d 'Fail, and change nothing, if the text does not fit or a character cannot be shown exactly'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -l clear -d 'End the alert with this --id, or all alerts'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -l list -d 'Print the id and the text of each alert, the newest first'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand alert" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l row -d 'Erase only this row, and do not move the cursor' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l page -d 'Write to this page, and create it if necessary; this does not show the page [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l expire -d 'Remove the page if it is not written again within this time; `never` cancels that' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand clear" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l for -d 'Wait for this time and then restore the old setting; a signal restores it at once' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l page -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l expire -d 'Restore the old setting after this time, but return at once' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand backlight" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l png -d 'Write a picture of the display to this file, or to standard output with `-`' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l page -d 'Show this page instead of what is on the display' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l expire -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l json -d 'Print JSON instead of a drawing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand show" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list set remove" -l page -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list set remove" -l expire -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list set remove" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list set remove" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list set remove" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list set remove" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list set remove" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list set remove" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list set remove" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list set remove" -f -a "show" -d 'Show this page'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list set remove" -f -a "next" -d 'Show the next page, or the next screen of a list; blank pages and pages with a false condition are skipped'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list set remove" -f -a "prev" -d 'Show the previous page, or the previous screen of a list; blank pages and pages with a false condition are skipped'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list set remove" -f -a "list" -d 'Print the name of each page on a line of its own'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list set remove" -f -a "set" -d 'Change a page\'s place or time in the rotation, or its condition'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and not __fish_seen_subcommand_from show next prev list set remove" -f -a "remove" -d 'Remove this page; if it is being shown, `main` is shown instead'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from show" -l page -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from show" -l expire -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from show" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from show" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from show" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from show" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from show" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from show" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from show" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from next" -l page -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from next" -l expire -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from next" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from next" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from next" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from next" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from next" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from next" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from next" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from prev" -l page -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from prev" -l expire -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from prev" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from prev" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from prev" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from prev" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from prev" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from prev" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from prev" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from list" -l page -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from list" -l expire -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from list" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from list" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from list" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from list" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from list" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from list" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from list" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from set" -l order -d 'Pages with a lower number come first [default: 0, or the page\'s position in the config file]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from set" -l duration -d 'How long the page is shown; `never` stops the rotation there [default: motion.page in the config file]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from set" -l when -d 'Show the page only while a condition such as \'state = play\' is true; `always` removes it' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from set" -l page -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from set" -l expire -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from set" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from set" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from set" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from set" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from set" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from set" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from set" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from remove" -l page -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from remove" -l expire -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from remove" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from remove" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from remove" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from remove" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from remove" -s f -l force -d 'Do not fail if the page does not exist'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from remove" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from remove" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand page; and __fish_seen_subcommand_from remove" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand animate" -l for -d 'Stop after this time [default: run until interrupted]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand animate" -l page -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand animate" -l expire -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand animate" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand animate" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand animate" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand animate" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand animate" -l keep-going -d 'Skip a table or a file that has a mistake, and report it on the page `config-error`'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand animate" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand animate" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand animate" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l col -d 'The first column of the field [default: 0]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l width -d 'The width of the field [default: to the end of the row]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l interval -d 'The time for each step' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l pause -d 'The extra time for which the beginning of the text is shown' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l for -d 'Stop after this time [default: run until interrupted]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l row -d 'The row to write in, counted from 0' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l page -d 'Write to this page, and create it if necessary; this does not show the page [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l expire -d 'Remove the page if it is not written again within this time; `never` cancels that' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l once -d 'Stop when the end of the text is visible'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -s e -l escapes -d 'Interpret the same escapes as `print -e`'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand scroll" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -l interval -d 'The time from the start of one run to the start of the next' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -l for -d 'Stop after this time [default: run until interrupted]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -l row -d 'The row to write in, counted from 0' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -l col -d 'The first column of the field [default: 0]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -l width -d 'The width of the field [default: to the end of the row]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -l align -d 'How to align each line' -r -f -a "left\t''
center\t''
right\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -l wrap -d 'What to do with long lines' -r -f -a "char\t''
word\t''
none\t''
scroll\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -l page -d 'Write to this page, and create it if necessary; this does not show the page [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -l expire -d 'Remove the page if it is not written again within this time; `never` cancels that' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -s e -l escapes -d 'Interpret the same escapes as `print -e` in the output'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand watch" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l col -d 'The first column of the field [default: 0]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l width -d 'The width of the field [default: to the end of the row]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l min -d 'The value of an empty bar' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l max -d 'The value of a full bar' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l row -d 'The row to write in, counted from 0' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l page -d 'Write to this page, and create it if necessary; this does not show the page [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l expire -d 'Remove the page if it is not written again within this time; `never` cancels that' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -s f -l follow -d 'Draw each value on standard input as it arrives'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l strict -d 'With --follow, stop at the first line that has no number'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand bar" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l row -d 'The top row' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l col -d 'The first column' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l rows -d 'The height of the digits, in rows' -r -f -a "2\t''
4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l align -d 'How to align the digits' -r -f -a "left\t''
center\t''
right\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l page -d 'Write to this page, and create it if necessary; this does not show the page [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l expire -d 'Remove the page if it is not written again within this time; `never` cancels that' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l strict -d 'Fail, and change nothing, if the digits do not fit or there are too few free glyph slots'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand big" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cgram-load" -l file -d 'Read glyphs from this file, or from standard input with `-`; several glyphs fill consecutive slots' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cgram-load" -l name -d 'Load only the table with this name, or on this line; repeat the option to choose several, in order' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cgram-load" -l page -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cgram-load" -l expire -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cgram-load" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cgram-load" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cgram-load" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cgram-load" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cgram-load" -l list -d 'Show the file\'s glyphs with their names and lines, and load nothing'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cgram-load" -l free -d 'Free the slot, so that lcdctl can use it for automatic glyphs'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cgram-load" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cgram-load" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cgram-load" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l title -d 'A heading for the first row; it is left out on a display with one row' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l start -d 'Start on this item; with --index, give its position. An unknown item is ignored' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l idle -d 'Cancel if no key is pressed for this time' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l for -d 'Cancel after this time, even while keys are pressed [default: wait for a choice]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l page -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l expire -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l index -d 'Print the item\'s position, counted from 0, instead of its text'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l one-button -d 'Use only `select`: a short press moves to the next item, and holding it for a second chooses'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand menu" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand buttons" -l long -d 'Print `select-long` and so on if a key is held for this time; a short press is printed on release' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand buttons" -l for -d 'Stop after this time [default: run until interrupted]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand buttons" -l page -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand buttons" -l expire -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand buttons" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand buttons" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand buttons" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand buttons" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand buttons" -l once -d 'Exit after the first key; if the command ends without a key, the exit status is 3'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand buttons" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand buttons" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand buttons" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l wiring -d 'Start from a well-known wiring' -r -f -a "adafruit\t'Adafruit\'s tutorial'
rpi-spy\t'Raspberry Pi Spy\'s tutorial, and LCDproc'
rplcd\t'RPLCD\'s documentation'
overlay\t'The kernel\'s hd44780-lcd overlay'
backpack\t'A PCF8574 behind the kernel\'s pcf857x overlay; --board needs no overlay'"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l chip -d 'The gpiochip: a number, a path or a label [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l board -d 'The I2C board that the module is on' -r -f -a "pcf8574\t'Nearly every backpack: a PCF8574 or PCF8574A'
mjkdz\t'The PCF8574 backpack that is marked mjkdz'
mcp23008\t'Adafruit\'s I2C/SPI backpack'
mcp23017\t'An MCP23017 with RPLCD\'s wiring'
adafruit-plate\t'Adafruit\'s Pi plate, with five buttons'
aip31068\t'A module with I2C built in, whose backlight is always on'
st7032\t'A module with an ST7032, such as the AQM0802 or the AQM1602'
grove-v4\t'Seeed\'s Grove LCD RGB Backlight, up to v4'
grove-v5\t'Seeed\'s Grove LCD RGB Backlight v5'
waveshare\t'Waveshare\'s LCD1602 I2C Module'
waveshare-rgb\t'Waveshare\'s LCD1602 RGB Module, and DFRobot\'s v1.0'"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l address -d 'The board\'s address in hexadecimal, as i2cdetect prints it [default: the one that answers]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l bus -d 'The I2C bus: a number or a path [default: the Pi\'s header]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l supply -d 'The voltage that powers the module; required for the board st7032' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l contrast -d 'The contrast of the board st7032, from 0 to 63 [default: 32]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l split -d 'For a 16x1: true if the controller treats it as two lines of 8 characters, which is usual' -r -f -a "true\t''
false\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l rom -d 'The character ROM [default: A00, or 0D for the board st7032]' -r -f -a "A00\t''
A02\t''
0B\t''
cyrillic\t''
0D\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l rs -d 'Register select' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l rw -d 'Read/write, unless it is connected to ground' -r -f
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
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l up -d 'The button `up`' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l down -d 'The button `down`' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l left -d 'The button `left`' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l right -d 'The button `right`' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l select -d 'The button `select`' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l back -d 'The button `back`' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l encoder -d 'The two pins of a rotary encoder, as in 16,26' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l input -d 'An input device, such as /dev/input/event0; repeat the option for each device' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l pwm -d 'The GPIO that dims the backlight: 12, 13, 18 or 19' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l page -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l expire -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l force -d 'Replace the description of the hardware in an existing config file; your pages, alerts and other tables are kept, and a copy of the old file is saved'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l active-low -d 'A low level on that GPIO turns the light on, as with a PNP transistor'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand setup" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l page -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l expire -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l pattern -d 'Afterwards, show a test screen that reveals a wrong size, a wrong ROM or swapped data wires; the next command that writes brings your screen back'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand doctor" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l page -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l expire -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand init" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand boot-message" -l page -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand boot-message" -l expire -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand boot-message" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand boot-message" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand boot-message" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand boot-message" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand boot-message" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand boot-message" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand boot-message" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand boot-progress" -l page -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand boot-progress" -l expire -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand boot-progress" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand boot-progress" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand boot-progress" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand boot-progress" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand boot-progress" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand boot-progress" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand boot-progress" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand unit-failed" -l page -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand unit-failed" -l expire -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand unit-failed" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand unit-failed" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand unit-failed" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand unit-failed" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand unit-failed" -l clear -d 'End this unit\'s alert instead'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand unit-failed" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand unit-failed" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand unit-failed" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand goto" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand goto" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand goto" -l page -d 'Write to this page, and create it if necessary; this does not show the page [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand goto" -l expire -d 'Remove the page if it is not written again within this time; `never` cancels that' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand goto" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand goto" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand goto" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand goto" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand goto" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l page -d 'Write to this page, and create it if necessary; this does not show the page [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l expire -d 'Remove the page if it is not written again within this time; `never` cancels that' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand home" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l page -d 'Write to this page, and create it if necessary; this does not show the page [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l expire -d 'Remove the page if it is not written again within this time; `never` cancels that' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand cursor" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l page -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l expire -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand display" -s h -l help -d 'Print help'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l page -d 'Write to this page, and create it if necessary; this does not show the page [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l expire -d 'Remove the page if it is not written again within this time; `never` cancels that' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l cursor -d 'Move the cursor instead of the text'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand shift" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l page -d 'Write to this page, and create it if necessary; this does not show the page [default: main]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l expire -d 'Remove the page if it is not written again within this time; `never` cancels that' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l shift -d 'Shift the text after each character, so that the cursor stays in its place'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand entry" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l controller -d 'Send only to this half of a 40x4 [default: both]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l page -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l expire -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l force -d 'Allow a function set for a bus width that is not the one that is wired'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand raw" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l controller -d 'Read only this half of a 40x4 [default: both, the upper half first]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l page -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l expire -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -s c -l config -d 'The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]' -r -F
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l size -d 'Use this display size instead of the one in the config file' -r -f -a "8x2\t''
16x1\t''
16x2\t''
16x4\t''
20x2\t''
20x4\t''
40x2\t''
40x4\t''"
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l timeout -d 'How long to wait for a busy display [default: 10s; long-running commands keep trying]' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l wait-for-device -d 'How long to wait for the gpiochip or the I2C bus to appear, for example during boot' -r -f
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -l sim -d 'Use a simulated display and draw it in the terminal; this needs no hardware or config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -s v -l verbose -d 'List every instruction that is sent to the controller on standard error'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand read" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "dashboard" -d 'Show the host name, the address, the time and the system\'s load'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "print" -d 'Write text at the cursor, in a row, on the whole screen, or as a log'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "layout" -d 'Describe a screen once; lcdctl redraws it when its values change'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "set" -d 'Set the values that layouts show'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "get" -d 'Print one value'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "alert" -d 'Show a message on top of all pages'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "clear" -d 'Erase the screen or one row'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "backlight" -d 'Switch or dim the backlight, or set its colour'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "show" -d 'Print what is on the display'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "page" -d 'Show, list, order or remove pages'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "animate" -d 'Rotate through the pages, update layouts and scroll long lines'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "scroll" -d 'Scroll a long text through one row'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "watch" -d 'Run a program repeatedly and show its output'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "bar" -d 'Draw a horizontal bar'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "big" -d 'Draw digits that are two or four rows tall'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "cgram-load" -d 'Load custom characters, which `print -e` shows as \\0 to \\7'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "menu" -d 'Let the user choose from a list with the buttons, and print the choice'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "buttons" -d 'Print the name of each key when it is pressed'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "setup" -d 'Find the display, and create the config file'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "doctor" -d 'Check the config file, the wiring and your permissions'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "init" -d 'Reset the display, and remove everything that is stored for it'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "boot-message" -d 'Show a boot message; lcdctl-boot.service and lcdctl-address.service run this'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "boot-progress" -d 'Show the progress of the boot; lcdctl-progress.service runs this'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "unit-failed" -d 'Report a failed systemd unit; lcdctl-failed@.service runs this'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "goto" -d 'Move the cursor to a row and a column'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "home" -d 'Move the cursor to the top left corner, and undo any shift'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "cursor" -d 'Choose how the cursor looks'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "display" -d 'Hide all text without erasing it, or show it again'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "shift" -d 'Shift all text, or the cursor, to the left or the right'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "entry" -d 'Set the direction in which text is written at the cursor'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "raw" -d 'Send raw instruction and data bytes to the controller'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "read" -d 'Read the controller\'s status or memory'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and not __fish_seen_subcommand_from dashboard print layout set get alert clear backlight show page animate scroll watch bar big cgram-load menu buttons setup doctor init boot-message boot-progress unit-failed goto home cursor display shift entry raw read help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and __fish_seen_subcommand_from page" -f -a "show" -d 'Show this page'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and __fish_seen_subcommand_from page" -f -a "next" -d 'Show the next page, or the next screen of a list; blank pages and pages with a false condition are skipped'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and __fish_seen_subcommand_from page" -f -a "prev" -d 'Show the previous page, or the previous screen of a list; blank pages and pages with a false condition are skipped'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and __fish_seen_subcommand_from page" -f -a "list" -d 'Print the name of each page on a line of its own'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and __fish_seen_subcommand_from page" -f -a "set" -d 'Change a page\'s place or time in the rotation, or its condition'
complete -c lcdctl -n "__fish_lcdctl_using_subcommand help; and __fish_seen_subcommand_from page" -f -a "remove" -d 'Remove this page; if it is being shown, `main` is shown instead'
