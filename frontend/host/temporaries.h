/* Unfinished files, which a signal that kills the program should not leave behind. */
#ifndef FRONTEND_HOST_TEMPORARIES_H
#define FRONTEND_HOST_TEMPORARIES_H

/* The file exists. It is forgotten once it has been renamed or removed. */
void temporaries_note(const char *path);

/* Safe in a signal handler. */
void temporaries_remove(void);

#endif
