/* Creates an input device through uinput, and sends one event for each letter on standard input:
   d, u, e and x press Down, Up, Enter and Esc; + and - move a relative axis by two steps. */
#include <fcntl.h>
#include <linux/uinput.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static const char LETTERS[] = "duex";
static const int KEYS[] = {KEY_DOWN, KEY_UP, KEY_ENTER, KEY_ESC};

static int send_event(int device, int type, int code, int value) {
    struct input_event events[] = {{.type = type, .code = code, .value = value}, {.type = EV_SYN}};
    return write(device, events, sizeof events) == sizeof events;
}

int main(void) {
    struct uinput_setup setup = {.id.bustype = BUS_VIRTUAL, .name = "test keypad"};
    int device = open("/dev/uinput", O_WRONLY);
    ioctl(device, UI_SET_EVBIT, EV_KEY);
    ioctl(device, UI_SET_EVBIT, EV_REL);
    ioctl(device, UI_SET_RELBIT, REL_X);
    for (size_t key = 0; key < sizeof KEYS / sizeof *KEYS; key++) ioctl(device, UI_SET_KEYBIT, KEYS[key]);
    if (ioctl(device, UI_DEV_SETUP, &setup) || ioctl(device, UI_DEV_CREATE)) {
        perror("uinput");
        return 1;
    }
    for (int letter; (letter = getchar()) != EOF;) {
        const char *found = strchr(LETTERS, letter);
        int is_sent = 1;
        if (found) {
            int key = KEYS[found - LETTERS];
            is_sent = send_event(device, EV_KEY, key, 1) && send_event(device, EV_KEY, key, 0);
        } else if (letter == '+' || letter == '-') {
            is_sent = send_event(device, EV_REL, REL_X, letter == '+' ? 2 : -2);
        }
        if (!is_sent) return 1;
    }
    return 0;
}
