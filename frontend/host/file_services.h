/* What a session asks of its host, done with the user's files. */
#ifndef FRONTEND_HOST_FILE_SERVICES_H
#define FRONTEND_HOST_FILE_SERVICES_H

#include "vip/session/host.h"

session_host file_services(void);

/* For every host that is made from now on. What they point to has to last. */
void file_services_set_source_wishes(source_wishes source);

#endif
