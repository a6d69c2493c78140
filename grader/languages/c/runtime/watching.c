/* What the marks in the student's text call: sites, stages and loops. */

double gridmark_site(int index, double written) {
    load_orders();
    Site *site = orders.sites + index;
    double value = site->setting.length ? site->setting.values[1] : written;
    if (orders.budget && site->passes++ < REPORTED_PASSES)
        record(TAG_READING, 3, (double[]){index, site->passes, value});
    return value;
}

double gridmark_answer(int index) {
    static int answers[MOST_MARKS];
    if (!gridmark_is_set(index) || ++answers[index % MOST_MARKS] > MOST_ANSWERS)
        gridmark_fail("stdin");
    return gridmark_site(index, 0);
}

int gridmark_is_set(int index) {
    load_orders();
    return orders.sites[index].setting.length > 0;
}

double gridmark_set_function(int index, const double *variables) {
    return evaluate(orders.sites[index].setting, variables);
}

/* The next point at which a function is to be sampled, on its first call. `passes` is 1 while
 * it works on one, and 2 when all are done. */
const double *gridmark_sample_point(int index, int arity) {
    Site *site = orders.sites + index;
    if (!orders.sample_count || site->passes) return NULL;
    if (!site->sampled) site->sampled = calloc(MOST_SAMPLES + 1, sizeof(double));
    for (; site->samples < orders.sample_count; site->sampled[++site->samples] = NAN) {
        if (orders.samples[site->samples].length == arity) {
            site->passes = 1;
            return orders.samples[site->samples].values;
        }
    }
    site->passes = 2;
    site->sampled[0] = index;
    record(TAG_SAMPLES, 1 + site->samples, site->sampled);
    return NULL;
}

void gridmark_sampled(int index, double value) {
    Site *site = orders.sites + index;
    site->sampled[++site->samples] = value;
    site->passes = 0;
}

/* Whether the statement is to be run. */
int gridmark_enter(int index) {
    Stage *stage = orders.stages + index;
    if (stage->skipped) return 0;
    stage->steps_before = steps;
    if (++stage->passes <= REPORTED_PASSES && orders.budget)
        record(TAG_ENTER, 2, (double[]){index, stage->passes});
    return 1;
}

/* Whether its arrays are to be reported. */
int gridmark_leave(int index) {
    Stage *stage = orders.stages + index;
    int is_early = orders.budget && stage->passes <= REPORTED_PASSES;
    long cost = steps - stage->steps_before;
    if (stage->skipped) return 0;
    if (is_early) record(TAG_LEAVE, 4, (double[]){index, stage->passes, task.has_failed, cost});
    if (task.has_failed) return task.has_failed = 0;
    current_pass = stage->passes;
    return orders.take < 0 ? is_early : current_pass == orders.take_pass;
}

/* One pass of a loop, which is a stage or else has the index -1. */
int gridmark_pass(int index) {
    if (index >= 0 && orders.stages[index].passes == 1) orders.stages[index].trips++;
    if (++steps - task.steps_before > orders.budget && orders.budget) {
        task.cut++;
        abandon_task();
    }
    return 1;
}

/* A study that refines its grid up to some bound makes one pass, though ours lies beyond that. */
int gridmark_insists(int index) {
    return orders.stages[index].passes == 1 && !orders.stages[index].trips;
}

void **gridmark_begin_task(void) {
    task.is_open = 1;
    task.steps_before = steps;
    return task.start;
}

void gridmark_end_task(void) {
    task.is_open = 0;
    task.steps_before = steps;
}

int gridmark_called(int index) {
    static char seen[MOST_MARKS];
    load_orders();
    if (!seen[index % MOST_MARKS]) record(TAG_CALL, 1, (double[]){index});
    return seen[index % MOST_MARKS] = 1;
}
