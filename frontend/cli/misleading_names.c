#include "frontend/cli/misleading_names.h"

#include "vip/base/path.h"
#include "vip/base/util.h"

static const misleading_name names[] = {
    {".wav,.flac,.aif,.aiff,.aifc,.au,.ogg,.oga,.opus,.mp3,.m4a,.aac,.wma,.caf,.voc,.w64", "audio",
     "'cosmac tape encode SOURCE -o FILE.wav' makes a tape"},
    {".srec,.s9,.s19,.s28,.s37,.mot", "S-records",
     "write FILE.hex, then run 'objcopy -I ihex -O srec FILE.hex FILE.srec'"},
    {".png,.gif,.jpg,.jpeg,.bmp,.pbm,.svg,.webp", "a picture",
     "'cosmac SOURCE --headless --frames 60 --screenshot FILE.png' takes one"},
    {".zip,.gz,.tgz,.bz2,.xz,.zst,.7z,.tar", "an archive", "write FILE.bin, then pack that"},
    {".lst,.txt", "text", "--listing FILE writes a listing"},
    {".sym", "symbols", "--symbols FILE writes them"},
    {".asm,.a18,.src,.inc,.8o", "source", "'cosmac disasm' turns a binary into that"},
    {".c,.h", "C source", "write FILE.bin, then run 'xxd -i FILE.bin'"},
    {".st2,.c8b", "a format with a header", "write FILE.bin, and add the header to that"},
    {".json,.csv,.html,.pdf", "a document", "--listing FILE writes a listing"},
};

const misleading_name *name_misleads(const char *path) {
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (extension_is_among(path_extension(path), names[i].extensions))
            return &names[i];
    return NULL;
}
