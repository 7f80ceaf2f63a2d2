/* The benchmarks preload this library into lcdctl.

   At exit it prints the nanoseconds from the first pin write to the last, and the peak memory in KiB.
   If PROBE_LOG names a file, it instead appends a line for each I2C transfer and each button press:
   the kind of event, its time in nanoseconds, and the number of bytes on the bus. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

static long long first_write, last_write;
/* The descriptors of the display's I2C bus and of the button that was requested last. */
static int bus = -1, button = -1;

static long long now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1000000000LL + time.tv_nsec;
}

static void log_event(const char *kind, long long time, long bytes) {
    static int log = -1;
    if (log < 0 && getenv("PROBE_LOG")) log = open(getenv("PROBE_LOG"), O_WRONLY | O_APPEND | O_CLOEXEC);
    if (log >= 0) dprintf(log, "%s %lld %ld\n", kind, time, bytes);
}

int ioctl(int fd, unsigned long request, ...) {
    static int (*next)(int, unsigned long, ...);
    if (!next) next = dlsym(RTLD_NEXT, "ioctl");
    va_list rest;
    va_start(rest, request);
    void *argument = va_arg(rest, void *);
    va_end(rest);

    int writes = request == GPIOHANDLE_SET_LINE_VALUES_IOCTL || request == GPIO_V2_LINE_SET_VALUES_IOCTL;
    if (writes && !first_write) first_write = now();
    int result = next(fd, request, argument);
    if (writes) last_write = now();
    if (request == I2C_SLAVE && bus < 0) bus = fd;
    if (request == GPIO_V2_GET_LINE_IOCTL) button = ((struct gpio_v2_line_request *)argument)->fd;
    /* lcdctl reads either one byte or one register. Each message also has an address byte. */
    if (request == I2C_SMBUS) log_event("i2c", now(), ((struct i2c_smbus_ioctl_data *)argument)->size == I2C_SMBUS_BYTE ? 2 : 4);
    return result;
}

ssize_t write(int fd, const void *bytes, size_t count) {
    static ssize_t (*next)(int, const void *, size_t);
    if (!next) next = dlsym(RTLD_NEXT, "write");
    ssize_t result = next(fd, bytes, count);
    if (fd == bus) log_event("i2c", now(), 1 + result);
    return result;
}

ssize_t read(int fd, void *bytes, size_t count) {
    static ssize_t (*next)(int, void *, size_t);
    if (!next) next = dlsym(RTLD_NEXT, "read");
    ssize_t result = next(fd, bytes, count);
    const struct gpio_v2_line_event *event = bytes;
    if (fd == button && result == sizeof *event && event->id == GPIO_V2_LINE_EVENT_FALLING_EDGE) {
        log_event("press", event->timestamp_ns, 0);
    }
    return result;
}

__attribute__((destructor)) static void report(void) {
    if (getenv("PROBE_LOG")) return;
    char line[256];
    long peak = 0;
    FILE *status = fopen("/proc/self/status", "r");
    while (status && fgets(line, sizeof line, status)) sscanf(line, "VmHWM: %ld", &peak);
    fprintf(stderr, "%lld %ld\n", last_write - first_write, peak);
}
