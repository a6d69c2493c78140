/* Read the orders, which formulas.py writes, and call the function that they name. */

enum { DEEPEST_FORMULA = 256 };

/* Bessel's J (sign -1) or I (sign 1) by its power series. */
static double bessel(double order, double x, double sign) {
    if (sign < 0 && order == (int)order) return jn(order, x);
    double term = pow(x / 2, order) / tgamma(order + 1), sum = term;
    for (int k = 1; k < 500; k++) sum += term *= sign * x * x / (4 * k * (k + order));
    return sum;
}

/* A formula is pairs of an operation and its operand, in postfix order. */
static double evaluate(List formula, const double *variables) {
    double stack[DEEPEST_FORMULA], *top = stack;
    for (double *step = formula.values; step < formula.values + formula.length; step += 2) {
        switch ((int)step[0]) {
        case PUSH_NUMBER: *top++ = step[1]; break;
        case PUSH_VARIABLE: *top++ = variables[(int)step[1]]; break;
        OPERATIONS
        }
    }
    return stack[0];
}

static void take_order(int kind, List list) {
    double *v = list.values;
    switch (kind) {
    case ORDER_RUN:
        orders.entry = v[0], orders.points = v[1], orders.passes_per_step = v[7];
        orders.budget = v[2] * orders.passes_per_step;
        orders.take = v[3], orders.take_pass = v[4];
        orders.sites = calloc((orders.site_count = v[5]) + 1, sizeof(Site));
        orders.stages = calloc((orders.stage_count = v[6]) + 1, sizeof(Stage));
        break;
    case ORDER_SHAPE: orders.shape = list; break;
    case ORDER_SKIP: orders.stages[(int)v[0]].skipped = 1; break;
    case ORDER_SETTING: orders.sites[(int)v[0]].setting = (List){v + 1, list.length - 1}; break;
    case ORDER_SAMPLE:
        if (orders.sample_count < MOST_SAMPLES) orders.samples[orders.sample_count++] = list;
        break;
    default:
        if (orders.argument_count == MOST_ARGUMENTS) break;
        orders.is_array[orders.argument_count] = kind == ORDER_ARRAY;
        orders.arguments[orders.argument_count++] = list;
    }
}

/* The student's own initialisers may need the orders before main does. */
__attribute__((constructor(101))) static void load_orders(void) {
    if (orders.loaded++) return;
    FILE *file = fopen(ORDERS_FILE, "rb");
    double head[2];
    while (fread(head, sizeof(double), 2, file) == 2) {
        List list = {calloc(head[1] + 1, sizeof(double)), head[1]};
        list.length = fread(list.values, sizeof(double), list.length, file);
        take_order(head[0], list);
    }
    fclose(file);
    report = fopen(REPORT_FILE, "wb");
    freopen(KEYBOARD_FILE, "r", stdin);
    catch_faults();
    atexit(end_report);
}

static void (*chosen_entry)(void);
static long current_point;

void gridmark_register(int entry, void (*call)(void)) {
    load_orders();
    if (entry == orders.entry) chosen_entry = call;
}

/* The first statement of main. */
void gridmark_start(void) {
    if (orders.entry < 0) return;
    if (!chosen_entry) gridmark_fail("no_entry");
    do chosen_entry();
    while (++current_point < orders.points);
    finish();
}

int gridmark_has_argument(int position) { return position < orders.argument_count; }

double gridmark_apply(int position, const double *variables) {
    List argument = orders.arguments[position];
    if (orders.is_array[position]) return argument.values[current_point];
    return evaluate(argument, variables);
}

double gridmark_number(int position) { return gridmark_apply(position, NULL); }

double *gridmark_array(int position) {
    size_t bytes = gridmark_length(position) * sizeof(double);
    static double *copies[MOST_ARGUMENTS];
    if (!copies[position])
        copies[position] = memcpy(gridmark_malloc(bytes), orders.arguments[position].values, bytes);
    return copies[position];
}

long gridmark_length(int position) { return orders.arguments[position].length; }

static double *buffer;
static long buffer_size = 1;

/* Room for the whole grid: flat or, for rank 2, by rows. What is never written stays -0. */
void *gridmark_buffer(int rank) {
    if (!orders.shape.length) gridmark_fail("no_shape");
    for (int level = 0; level < orders.shape.length; level++)
        buffer_size *= orders.shape.values[level];
    buffer = gridmark_malloc(buffer_size * sizeof(double));
    for (long i = 0; i < buffer_size; i++) buffer[i] = -0.0;
    if (rank == 1) return buffer;
    long count = orders.shape.values[0];
    double **rows = gridmark_malloc(count * sizeof(double *));
    for (long i = 0; i < count; i++) rows[i] = buffer + i * (buffer_size / count);
    return rows;
}

/* Report the buffer. If only its first layer was written, that is the last layer in time. */
void gridmark_filled(void) {
    long shape[MOST_RANK], written = buffer_size;
    int rank = orders.shape.length;
    for (int level = 0; level < rank; level++) shape[level] = orders.shape.values[level];
    while (written && buffer[written - 1] == 0 && signbit(buffer[written - 1])) written--;
    if (!written) return;
    int one_layer = rank > 1 && written <= buffer_size / shape[0];
    gridmark_open(-1, rank - one_layer, shape + one_layer);
    long size = one_layer ? buffer_size / shape[0] : buffer_size;
    for (long i = 0; i < size; i++) gridmark_put(buffer[i] + 0.0); /* which makes 0 of -0 */
}
