/* End a run that went wrong with a report of its kind and of the addresses on the stack. */
#include <unwind.h>

enum { MOST_FRAMES = 60 };

static char fault_text[32 + 20 * MOST_FRAMES];
static int frames;

static _Unwind_Reason_Code note_frame(struct _Unwind_Context *context, void *unused) {
    int exact = 0;
    unsigned long long address = _Unwind_GetIPInfo(context, &exact);
    /* A return address may already belong to the next line. */
    sprintf(fault_text + strlen(fault_text), " %llx", address - !exact);
    return ++frames < MOST_FRAMES ? _URC_NO_REASON : _URC_END_OF_STACK;
}

void gridmark_fail(const char *kind) {
    static int failing;
    load_orders();
    if (!failing++) { /* a spoilt stack may fault again while it is read */
        strcpy(fault_text, kind);
        frames = 0;
        _Unwind_Backtrace(note_frame, NULL);
    }
    if (failing > 2) _exit(1);
    note_error(fault_text);
    if (!strcmp(kind, "stopped") || !strcmp(kind, "memory")) finish();
    failing = 0;
    abandon_task();
}

#ifdef _WIN32
static void on_signal(int number) { gridmark_fail(number == SIGABRT ? "abort" : "crash"); }

static void catch_faults(void) {
    static const int caught[] = {SIGSEGV, SIGILL, SIGFPE, SIGABRT};
    for (size_t i = 0; i < sizeof caught / sizeof *caught; i++) signal(caught[i], on_signal);
}
#else
static void on_signal(int number, siginfo_t *about, void *unused) {
    switch (number) {
    case SIGILL: /* how the compiler's check of an index ends a program */
    case SIGTRAP: gridmark_fail("index");
    case SIGFPE: gridmark_fail("division");
    case SIGABRT: gridmark_fail("abort");
    case SIGXFSZ: gridmark_fail("file_size");
    case SIGUSR1: gridmark_fail("stopped");
    default: gridmark_fail(lies_in_guard(about->si_addr) ? "index" : "crash");
    }
}

static void catch_faults(void) {
    static const int caught[] = {SIGSEGV, SIGBUS,  SIGILL,  SIGTRAP,
                                 SIGFPE,  SIGABRT, SIGXFSZ, SIGUSR1};
    static char spare_stack[1 << 17];
    stack_t stack = {.ss_sp = spare_stack, .ss_size = sizeof spare_stack};
    struct sigaction action = {.sa_sigaction = on_signal,
                               .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER};
    sigaltstack(&stack, NULL);
    for (size_t i = 0; i < sizeof caught / sizeof *caught; i++) sigaction(caught[i], &action, NULL);
}
#endif
