/* Preloaded into lcdctl. At exit it prints the nanoseconds from the first pin write to the last,
   and the peak memory in KiB. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <linux/gpio.h>
#include <stdarg.h>
#include <stdio.h>
#include <time.h>

static long long first_write, last_write;

static long long now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1000000000LL + time.tv_nsec;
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
    return result;
}

__attribute__((destructor)) static void report(void) {
    char line[256];
    long peak = 0;
    FILE *status = fopen("/proc/self/status", "r");
    while (status && fgets(line, sizeof line, status)) sscanf(line, "VmHWM: %ld", &peak);
    fprintf(stderr, "%lld %ld\n", last_write - first_write, peak);
}
