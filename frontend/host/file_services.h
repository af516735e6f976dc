/* What a session asks of its host, done with the user's files. */
#ifndef FRONTEND_HOST_FILE_SERVICES_H
#define FRONTEND_HOST_FILE_SERVICES_H

#include "vip/session/host.h"

session_host file_services(void);

#endif
