/* Aliases, lasting data, faults, callbacks and threads. Prints only what the library prints. */
#include <assert.h>
#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>

#include "corners.h"

#define FAULTS(call, words) ((void)(call), assert(corners_error() && strstr(corners_error(), words)))

static double x, cells[64];

static void meddle(void *context) {
    assert(context == &x);
    x += 1;
    cells[0] += 10;
    FAULTS(halt(), "`stop`");
    tally();
}

static void give_up(void *context) { corners_fail(context); }

static void look(const algol_real_array *a, const char *name, double number, bool first, void *seen) {
    assert(a->rank == 2 && a->bounds[1].upper == 100 && a->data[100] == 7);
    assert(strcmp(name, first ? "table" : "again") == 0 && number == (first ? 1 : 0.5));
    ++*(int *)seen;
}

static void *work(void *number) {
    double mine[8] = {0};
    algol_real_array a = {mine, 1, {{1, *(int *)number}}};
    char bounds[16];
    snprintf(bounds, sizeof bounds, "[1:%d]", *(int *)number);
    for (int round = 0; round < 2000; round++) {
        FAULTS(spread(9, &a, &a), bounds);
        assert(depth(50) == 50 && !corners_error());
    }
    FAULTS(depth(1000000000), "stack overflow");
    return NULL;
}

int main(void) {
    assert(count() == 1 && count() == 2 && !corners_error());
    assert(remember(100, 2.5) == 0 && remember(100, 0) == 2.5);
    assert(isnan(remember(101, 0)) && corners_error());

    algol_real_array a = {cells, 1, {{1, 64}}}, shifted = {cells + 1, 1, {{1, 8}}}, copy = a;
    assert(watch(meddle, &x, &x, &a) == 72 && !corners_error());
    FAULTS(watch(give_up, "enough", &x, &a), "enough");
    spread(64, &a, &copy);
    assert(cells[63] == 93);
    double others[64] = {0};
    algol_real_array b = {others, 1, {{1, 64}}};
    spread(64, &b, &a);
    assert(others[0] == 0 && others[63] == 93);
    int64_t i = 1;
    both(&i, &i);
    assert(i == 22);

    FAULTS(spread(8, &a, &shifted), "`from` overlaps the parameter `to`");
    FAULTS(watch(meddle, &x, &cells[3], &a), "overlaps");
    FAULTS(spread(8, &a, NULL), "null");
    FAULTS(watch(NULL, NULL, &x, &a), "null");
    FAULTS(both(NULL, &i), "null");
    copy.rank = 9;
    FAULTS(spread(8, &a, &copy), "rank 9");
    algol_real_array vast = {cells, 1, {{INT64_MIN, INT64_MAX}}}, empty = {NULL, 1, {{1, 0}}};
    FAULTS(spread(8, &vast, &empty), "no memory can hold");
    spread(0, &empty, &empty);
    assert(!corners_error());

    int seen = 0;
    show(look, &seen);
    assert(seen == 2);
    /* Neither the arrays of a call that faults nor its use of an own array outlast it. */
    for (int n = 1; n < 4; n++) FAULTS(grow(n, 0), "out of bounds");
    assert(grow(5, 5) == 0 && !corners_error());
    FAULTS(depth(1000000000), "stack overflow");
    assert(corners_gamma(1, 2, &x) == 6 && caught() == 1);

    pthread_t threads[4];
    int numbers[4] = {2, 3, 4, 5};
    for (int k = 0; k < 4; k++) pthread_create(&threads[k], NULL, work, &numbers[k]);
    for (int k = 0; k < 4; k++) pthread_join(threads[k], NULL);

    bool flag = false;
    algol_boolean_array flags = {&flag, 1, {{1, 1}}};
    printf("hello, ");
    assert(!greet("everybody", true, &flags) && flag);
    printf("bye");
}
