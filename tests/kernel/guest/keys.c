/* Creates an input device through uinput, and sends events for each letter on standard input:
   d, u, e, x and q press Down, Up, Enter, Esc and Exit; h holds Down, and r releases it;
   + and - move a relative axis by two steps; w turns a wheel up; f overflows every reader's buffer.
   With an argument, the device has only an absolute axis, as the overlay rotary-encoder has by default. */
#include <fcntl.h>
#include <linux/uinput.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char LETTERS[] = "duexqa";
static const int KEYS[] = {KEY_DOWN, KEY_UP, KEY_ENTER, KEY_ESC, KEY_EXIT, KEY_A};
static int device;

static void send_event(int type, int code, int value) {
    struct input_event events[] = {{.type = type, .code = code, .value = value}, {.type = EV_SYN}};
    if (write(device, events, sizeof events) != sizeof events) exit(1);
}

static void press(int key) {
    send_event(EV_KEY, key, 1);
    send_event(EV_KEY, key, 0);
}

int main(int count, char **arguments) {
    struct uinput_setup setup = {.id.bustype = BUS_VIRTUAL, .name = "test keypad"};
    device = open("/dev/uinput", O_WRONLY);
    if (count > 1) {
        snprintf(setup.name, sizeof setup.name, "%s", arguments[1]);
        ioctl(device, UI_SET_EVBIT, EV_ABS);
        ioctl(device, UI_ABS_SETUP, &(struct uinput_abs_setup){.code = ABS_X, .absinfo.maximum = 24});
    } else {
        ioctl(device, UI_SET_EVBIT, EV_KEY);
        ioctl(device, UI_SET_EVBIT, EV_REL);
        ioctl(device, UI_SET_RELBIT, REL_X);
        ioctl(device, UI_SET_RELBIT, REL_WHEEL);
        for (size_t key = 0; key < sizeof KEYS / sizeof *KEYS; key++) ioctl(device, UI_SET_KEYBIT, KEYS[key]);
    }
    if (ioctl(device, UI_DEV_SETUP, &setup) || ioctl(device, UI_DEV_CREATE)) {
        perror("uinput");
        return 1;
    }
    for (int letter; (letter = getchar()) != EOF;) {
        const char *found = strchr(LETTERS, letter);
        if (found) press(KEYS[found - LETTERS]);
        if (letter == 'h' || letter == 'r') send_event(EV_KEY, KEY_DOWN, letter == 'h');
        if (letter == '+' || letter == '-') send_event(EV_REL, REL_X, letter == '+' ? 2 : -2);
        if (letter == 'w') send_event(EV_REL, REL_WHEEL, 1);
        for (int times = 0; letter == 'f' && times < 200; times++) press(KEY_A);
    }
    return 0;
}
