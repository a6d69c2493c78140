/* Stand in for what a student's own computer offers: a console, gnuplot, and their folders. */

/* As in system("pause"). No command is run. */
__attribute__((weak)) int system(const char *command) { return 0; }

#ifdef __linux__
#include <dlfcn.h>

__attribute__((weak)) FILE *popen(const char *command, const char *mode) {
    return fopen(NULL_DEVICE, mode);
}

__attribute__((weak)) int pclose(FILE *pipe) { return fclose(pipe); }

/* A file in a folder that is not here is looked for, or written, in the working folder. */
FILE *fopen(const char *path, const char *mode) {
    FILE *(*real)(const char *, const char *) = dlsym(RTLD_NEXT, "fopen64");
    FILE *file = real(path, mode);
    const char *name = path;
    for (const char *letter = path; *letter; letter++)
        if (*letter == '/' || *letter == '\\') name = letter + 1;
    return file ? file : real(name, mode);
}

FILE *fopen64(const char *path, const char *mode) { return fopen(path, mode); }
#endif
