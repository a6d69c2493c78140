/* Write the report, whose format external/report.py describes. */

static FILE *report;
/* How many more values of watched arrays there is room for. */
static long room_to_watch = ROOM_TO_WATCH;

void gridmark_put(double value) { fwrite(&value, sizeof value, 1, report); }

static void record(int tag, long length, const double *values) {
    gridmark_put(tag);
    gridmark_put(length);
    if (values) fwrite(values, sizeof *values, length, report);
}

static void end_report(void) {
    for (long i = 0; orders.budget && i < orders.stage_count; i++) {
        Stage *stage = orders.stages + i;
        if (stage->passes) record(TAG_TOTALS, 3, (double[]){i, stage->passes, stage->trips});
    }
    record(TAG_END, 2, (double[]){steps / orders.passes_per_step + 1, task.cut});
    fflush(report);
}

static void finish(void) {
    end_report();
    _exit(0);
}

/* End the outermost statement if the run is watched, and else the run. */
static void abandon_task(void) {
    if (!task.is_open || !orders.budget) finish();
    task.has_failed = 1;
    __builtin_longjmp(task.start, 1);
}

static void note_error(const char *text) {
    record(TAG_ERROR, strlen(text), NULL);
    while (*text) gridmark_put((unsigned char)*text++);
}

/* Whether the array's values are wanted. With `take`, that array is the result. */
int gridmark_open(int watch, int rank, const long *shape) {
    long size = 1;
    for (int level = 0; level < rank; level++) size *= shape[level];
    int is_result = watch < 0 || watch == orders.take;
    if (!is_result && orders.take >= 0) return 0;
    int fits = is_result || (size <= MOST_WATCHED_VALUES && size <= room_to_watch);
    if (is_result) {
        record(TAG_RESULT, 1 + rank + size, NULL);
    } else {
        record(TAG_SIGHTING, 3 + rank + fits * size, NULL);
        gridmark_put(watch);
        gridmark_put(current_pass);
        room_to_watch -= fits * size;
    }
    gridmark_put(rank);
    for (int level = 0; level < rank; level++) gridmark_put(shape[level]);
    return fits;
}

void gridmark_number_result(double value) { record(TAG_RESULT, 2, (double[]){0, value}); }

void gridmark_close(int watch) {
    if (watch >= 0 && watch == orders.take) finish();
}
