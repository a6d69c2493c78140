/* In place of conio.h, windows.h, omp.h and their like: nothing waits, and one thread works. */
#ifndef GRIDMARK_CONSOLE_H
#define GRIDMARK_CONSOLE_H
#include <locale.h>
#include <stdlib.h>
#include <time.h>

static inline int gridmark_nothing(void) { return 0; }
static inline int gridmark_one(void) { return 1; }

#define getch() gridmark_one()
#define _getch() gridmark_one()
#define _getche() gridmark_one()
#define kbhit() gridmark_one()
#define _kbhit() gridmark_one()
#define clrscr() gridmark_nothing()
#define Sleep(...) gridmark_nothing()
#define SetConsoleCP(...) gridmark_one()
#define SetConsoleOutputCP(...) gridmark_one()
#define SetConsoleTextAttribute(...) gridmark_one()
#define GetStdHandle(...) ((HANDLE)0)
#define GetTickCount() gridmark_nothing()
#define _mkdir(...) gridmark_nothing()
#define _popen popen
#define _pclose pclose
#define _TCHAR char
typedef void *HANDLE;
typedef unsigned long DWORD;

#define omp_get_wtime() ((double)clock() / CLOCKS_PER_SEC)
#define omp_get_thread_num() gridmark_nothing()
#define omp_get_num_threads() gridmark_one()
#define omp_get_max_threads() gridmark_one()
#define omp_get_num_procs() gridmark_one()
#define omp_set_num_threads(...) gridmark_nothing()
#define omp_set_dynamic(...) gridmark_nothing()
#endif
