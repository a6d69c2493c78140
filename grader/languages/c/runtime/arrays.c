/* Report an array of C, as far as the program has used it.
 *
 * Students declare `double u[1000]` and use the first N + 1 places, or count from 1. So each index
 * that is applied to an array is noted, and the places that none reaches are left out.
 */

static long extents[MOST_MARKS][MOST_RANK];
static char reaches_zero[MOST_MARKS][MOST_RANK], counts_from_zero[MOST_RANK];

long gridmark_index(int array, int level, long index) {
    array %= MOST_MARKS;
    if (index >= extents[array][level]) extents[array][level] = index + 1;
    if (index == 0) reaches_zero[array][level] = counts_from_zero[level] = 1;
    return index;
}

typedef struct {
    const char *start;
    int rank, is_pointer[MOST_RANK];
    long room[MOST_RANK], stride[MOST_RANK], first[MOST_RANK], end[MOST_RANK];
} View;

/* Visit the places between `first` and `end`. Whether any is other than zero. */
static int visit(const View *view, const char *at, int level, int sends) {
    if (level == view->rank) {
        long bytes = view->stride[level - 1];
        double value = !at                        ? 0
                       : bytes == sizeof(double)  ? *(const double *)at
                       : bytes == sizeof(float)   ? *(const float *)at
                                                  : *(const long double *)at;
        if (sends) gridmark_put(value);
        return value != 0;
    }
    if (at && level && view->is_pointer[level]) {
        at = *(const char *const *)at;
        if (room_at(at) < view->end[level] * view->stride[level]) at = NULL;
    }
    int any = 0;
    for (long i = view->first[level]; i < view->end[level]; i++)
        any |= visit(view, at ? at + i * view->stride[level] : NULL, level + 1, sends);
    return any;
}

static int slice_is_used(View view, int level, long index) {
    view.first[level] = index;
    view.end[level] = index + 1;
    return visit(&view, view.start, 0, 0);
}

/* Find how much room each level has, by its first row. False if a pointer leads nowhere known. */
static int measure(View *view, const long *levels) {
    const char *at = view->start;
    for (int level = 0; level < view->rank; level++) {
        view->room[level] = levels[2 * level];
        view->stride[level] = levels[2 * level + 1];
        view->is_pointer[level] = view->room[level] < 0;
        if (!view->is_pointer[level]) continue;
        long bytes = room_at(at);
        if (level) {
            const char *const *rows = (const char *const *)at;
            int has_second = view->room[level - 1] > 1;
            at = rows[has_second && !rows[0]];
            bytes = room_at(at);
            /* The rows may lie in one block. */
            if (has_second && rows[1] > at && rows[1] - at < bytes) bytes = rows[1] - at;
        }
        if ((view->room[level] = bytes / view->stride[level]) <= 0) return 0;
    }
    return 1;
}

void gridmark_see(int watch, int array, const void *start, int rank, const long *levels) {
    View view = {start, rank};
    long shape[MOST_RANK];
    if ((watch >= 0 && orders.take >= 0 && watch != orders.take) || !measure(&view, levels)) return;
    for (int level = 0; level < rank; level++) {
        long used = array < 0 ? 0 : extents[array % MOST_MARKS][level];
        /* An array that only the inner nodes touch still has both ends. */
        if (used && counts_from_zero[level] && !reaches_zero[array % MOST_MARKS][level]) used++;
        view.end[level] = used && used < view.room[level] ? used : view.room[level];
    }
    for (int level = 0; level < rank; level++) {
        while (view.end[level] < view.room[level] && slice_is_used(view, level, view.end[level]))
            view.end[level]++;
        int is_indexed = array >= 0 && extents[array % MOST_MARKS][level] > 1;
        int counts_from_one = is_indexed && !counts_from_zero[level];
        view.first[level] = counts_from_one && !slice_is_used(view, level, 0);
        shape[level] = view.end[level] - view.first[level];
    }
    if (gridmark_open(watch, rank, shape)) visit(&view, view.start, 0, 1);
    gridmark_close(watch);
}
