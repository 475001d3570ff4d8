/* Calls the library in the circumstances that its argument names, and prints what it sees. */
#define _GNU_SOURCE
#include <errno.h>
#include <execinfo.h>
#include <fenv.h>
#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "guest.h"

static void show(double result) {
    const char *error = guest_error();
    if (error) printf("%.*s\n", (int)strcspn(error, "\n"), error);
    else printf("%g\n", result);
}

static void on_thread(void *(*work)(void *), size_t stack) {
    pthread_t thread;
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, stack);
    if (pthread_create(&thread, &attributes, work, NULL) || pthread_join(thread, NULL)) abort();
}

static long megabytes(int field) {
    long pages[2];
    FILE *file = fopen("/proc/self/statm", "r");
    if (fscanf(file, "%ld %ld", &pages[0], &pages[1]) != 2) abort();
    fclose(file);
    return pages[field] / 256;
}

static void once(void) { show(squares(3)); }
static void destructor(void *unused) { once(); }

static void *with_key(void *unused) {
    static pthread_key_t key;
    once();
    pthread_key_create(&key, destructor);
    pthread_setspecific(key, &key);
    return NULL;
}

static void *frames(void *unused) {
    show(roomy(0, 1));
    show(roomy(1000, 1));
    return NULL;
}

static double traps(double x, void *unused) { return fegetexcept() == (FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW); }

static double trace(double x, void *wanted) {
    void *callers[64];
    for (int count = backtrace(callers, 64); count--;)
        if (callers[count] == wanted) return 1;
    return 0;
}

static void __attribute__((noinline)) traced(void) { show(through(trace, __builtin_return_address(0), 0)); }

static void exceptions(void) {
    double a[19] = {0, 1, 0, 2}, b[19] = {0};
    algol_real_array from = {a, 1, {{1, 19}}}, to = {b, 1, {{1, 19}}};
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
    ratios(19, &from, &to);
    show(b[3]);
    show(clipped(1e200));
    show(through(traps, NULL, 1e200));
    show(squares(1L << 60));
    printf("%g %d\n", traps(0, NULL), fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
}

int main(int count, char **words) {
    const char *wish = words[1];
    if (!strcmp(wish, "once")) once();
    if (!strcmp(wish, "exceptions")) exceptions();
    if (!strcmp(wish, "trace")) traced();
    if (!strcmp(wish, "frames")) on_thread(frames, atol(words[2]) << 10);
    if (!strcmp(wish, "late")) {
        atexit(once);
        once();
        long reserved = megabytes(0);
        on_thread(with_key, 1 << 20);
        puts(megabytes(0) - reserved < 500 ? "released" : "kept");
    }
    if (!strcmp(wish, "memory")) {
        long reserved = megabytes(0);
        show(squares(20000000));
        printf("%s %s\n", megabytes(0) - reserved < 50 ? "little" : "much", megabytes(1) < 50 ? "little" : "much");
    }
    if (!strcmp(wish, "errno")) {
        volatile double zero = 0;
        once();
        errno = 0;
        fmod(1, zero);
        printf("%d\n", errno == EDOM);
    }
}
