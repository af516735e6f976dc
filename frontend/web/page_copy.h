/* "Save as a page": what a copy of the page has to carry for the program to start in it. */
#ifndef FRONTEND_WEB_PAGE_COPY_H
#define FRONTEND_WEB_PAGE_COPY_H

#include "vip/session/session.h"

/* Hands it to the browser, and tells the user what went in. */
bool page_copy_save(const session *s, vip_error *error);

#endif
