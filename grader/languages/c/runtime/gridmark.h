/* Included before each of a student's C and C++ files: what the marked text calls. */
#ifndef GRIDMARK_H
#define GRIDMARK_H

#include <stddef.h>
#include "baked.h"

#ifdef __cplusplus
extern "C" {
#endif

/* orders.c: the call of one function, whose arguments go by position. */
void gridmark_register(int entry, void (*call)(void));
void gridmark_start(void);
int gridmark_has_argument(int position);
double gridmark_number(int position);
double gridmark_apply(int position, const double *variables);
double *gridmark_array(int position);
long gridmark_length(int position);
void *gridmark_buffer(int rank);
void gridmark_filled(void);

/* watching.c: sites, stages and loops. */
double gridmark_site(int site, double written);
double gridmark_answer(int site);
int gridmark_is_set(int site);
double gridmark_set_function(int site, const double *variables);
const double *gridmark_sample_point(int site, int arity);
void gridmark_sampled(int site, double value);
int gridmark_enter(int stage);
int gridmark_leave(int stage);
int gridmark_pass(int stage);
int gridmark_insists(int stage);
void **gridmark_begin_task(void);
void gridmark_end_task(void);
int gridmark_called(int call);
long gridmark_index(int array, int level, long index);

/* report.c: one array is `open`, a `put` for each value, and `close`. A watch of -1 is a result. */
int gridmark_open(int watch, int rank, const long *shape);
void gridmark_put(double value);
void gridmark_close(int watch);
void gridmark_number_result(double value);
void gridmark_fail(const char *kind);

/* arrays.c: an array of C. `levels` holds a length, or -1 for a pointer, and a stride for each. */
void gridmark_see(int watch, int array, const void *start, int rank, const long *levels);

/* memory.c */
void *gridmark_malloc(size_t bytes);
void *gridmark_calloc(size_t count, size_t bytes);
void *gridmark_realloc(void *old, size_t bytes);
void gridmark_free(void *block);

#ifdef __cplusplus
}
#include "containers.hpp"
#endif

/* An outermost statement. A watched run goes on after it if it fails or is cut short. */
#define GRIDMARK_TASK(stage) \
    if (gridmark_enter(stage)) if (!__builtin_setjmp(gridmark_begin_task()))
#define GRIDMARK_TYPED(site, written) ((__typeof__(+(written)))gridmark_site(site, written))

#ifndef _WIN32 /* Visual C++'s own functions, which its users are told to prefer */
#define scanf_s scanf
#define sscanf_s sscanf
#define fscanf_s fscanf
#define printf_s printf
#define fprintf_s fprintf
#define sprintf_s snprintf
#define fopen_s(file, name, mode) ((*(file) = fopen(name, mode)) == 0)
#define __int64 long long
typedef int errno_t;
#endif

#endif
