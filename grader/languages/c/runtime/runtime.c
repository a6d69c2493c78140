/* What is linked into every program, as one unit. `constants.h` is written by formulas.py. */
#define _GNU_SOURCE
#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "constants.h"
#include "gridmark.h"

/* Some of the numbers of the orders. */
typedef struct {
    double *values;
    long length;
} List;

typedef struct {
    List setting; /* a formula, or no values */
    long passes, samples;
    double *sampled;
} Site;

typedef struct {
    int skipped;
    long passes, trips, steps_before;
} Stage;

enum { MOST_ARGUMENTS = 64, MOST_SAMPLES = 64, MOST_RANK = 4 };

static struct {
    int loaded;
    long entry, points, budget, take, take_pass, site_count, stage_count, passes_per_step;
    List shape, arguments[MOST_ARGUMENTS], samples[MOST_SAMPLES];
    int is_array[MOST_ARGUMENTS], argument_count, sample_count;
    Site *sites;
    Stage *stages;
} orders;

/* The passes of all loops so far, and the pass of the stage whose arrays are being reported. */
static long steps, current_pass;

/* The outermost statement that is being run. */
static struct {
    void *start[5];
    int is_open, has_failed;
    long steps_before, cut;
} task;

static void load_orders(void);

#include "report.c"
#include "memory.c"
#include "faults.c"
#include "orders.c"
#include "watching.c"
#include "arrays.c"
#include "surroundings.c"
