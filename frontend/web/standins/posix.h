/* What frontend/host takes from POSIX and WASI lacks. Each of its files is compiled with this in
 * front. The page's files have no owners, modes or links. */
#ifndef FRONTEND_WEB_STANDINS_POSIX_H
#define FRONTEND_WEB_STANDINS_POSIX_H

#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

char *standin_realpath(const char *path, char *whole);
int standin_mkstemp(char *pattern);
FILE *standin_tmpfile(void);
mode_t standin_umask(mode_t mask);
struct tm *standin_localtime_r(const time_t *time, struct tm *local);

#ifdef __wasm__
#define realpath standin_realpath
#define mkstemp standin_mkstemp
#define localtime_r standin_localtime_r
#define tmpfile standin_tmpfile
#define umask(mask) standin_umask(mask)
#define fchmod(descriptor, mode) ((void)(mode))
#define fchown(descriptor, user, group) 0
#define dup(descriptor) ((void)(descriptor), -1)
#endif

#endif
