#include "vip/program/signatures.h"

#include <string.h>

#include "vip/base/path.h"

/* Any two or three bytes could start a program, so a mark that short needs the name to agree. */
typedef struct {
    const char *name;
    size_t offset;
    const char *mark;
    size_t length;
    const char *extensions; /* NULL for any */
} signature;

static const signature signatures[] = {
    {"a PNG picture", 0, MARK("\x89PNG"), NULL},
    {"a GIF picture", 0, MARK("GIF8?a"), NULL},
    {"a JPEG picture", 0, MARK("\xFF\xD8\xFF"), ".jpg,.jpeg"},
    {"a JPEG picture", 0, MARK("\xFF\xD8\xFF\xE0??JF"), NULL},
    {"a JPEG picture", 0, MARK("\xFF\xD8\xFF\xE1??Ex"), NULL},
    {"a JPEG picture", 0, MARK("\xFF\xD8\xFF\xDB\0"), NULL},
    {"a BMP picture", 0, MARK("BM????\0\0\0\0??\0\0?\0\0\0"), NULL},
    {"a TIFF picture", 0, MARK("II*\0"), NULL},
    {"a TIFF picture", 0, MARK("MM\0*"), NULL},
    {"a WebP picture", 0, MARK("RIFF????WEBP"), NULL},
    {"a HEIF or AVIF picture", 4, MARK("ftyp"), NULL}, /* sound and video are known before this */
    {"a Photoshop picture", 0, MARK("8BPS\0"), NULL},
    {"a GIMP picture", 0, MARK("gimp xcf"), NULL},
    {"a Netpbm picture", 0, MARK("P"), ".pbm,.pgm,.ppm,.pnm"},
    {"a Windows icon", 0, MARK("\0\0\1\0?\0???\0?\0?\0"), NULL},
    {"a Windows icon", 0, MARK("\0\0"), ".ico,.cur"},
    {"a macOS icon", 0, MARK("icns"), NULL},
    {"a font", 0, MARK("\0\1\0\0\0?\0?\0?\0"), NULL},
    {"a font", 0, MARK("OTTO\0"), NULL},
    {"a font", 0, MARK("wOF?\0\1\0\0"), NULL},
    {"a PDF document", 0, MARK("%PDF-"), NULL},
    {"a PostScript document", 0, MARK("%!PS"), NULL},
    {"an RTF document, which has to be saved as plain text", 0, MARK("{\\rtf"), NULL},
    {"a Microsoft Office document or compound file", 0, MARK("\xD0\xCF\x11\xE0\xA1\xB1"), NULL},
    {"an SQLite database", 0, MARK("SQLite format"), NULL},
    {"a MIDI file", 0, MARK("MThd\0"), NULL},
    {"a macOS property list", 0, MARK("bplist0"), NULL},
    {"a macOS folder's settings", 0, MARK("\0\0\0\1Bud1"), NULL},
    {"a macOS resource fork", 0, MARK("\0\5\x16\7\0\2"), NULL},
    {"a macOS alias", 0, MARK("book\0\0\0\0mark"), NULL},
    {"a Windows shortcut", 0, MARK("L\0\0\0\1\x14\2\0"), NULL},
    {"a Git index or pack", 0, MARK("DIRC\0\0\0"), NULL},
    {"a Git index or pack", 0, MARK("PACK\0\0\0"), NULL},

    {"a zip archive; unpack it first", 0, MARK("PK\3\4"), NULL},
    {"a gzip file; unpack it first", 0, MARK("\x1F\x8B\x08\0"), NULL},
    {"a gzip file; unpack it first", 0, MARK("\x1F\x8B\x08\x08"), NULL},
    {"a tar archive; unpack it first", 257, MARK("ustar"), NULL},
    {"a 7-Zip archive; unpack it first", 0, MARK("7z\xBC\xAF\x27\x1C"), NULL},
    {"a RAR archive; unpack it first", 0, MARK("Rar!\x1A\7"), NULL},
    {"an LHA archive; unpack it first", 2, MARK("-lh?-"), NULL},
    {"an xz file; unpack it first", 0, MARK("\3757zXZ\0"), NULL},
    {"an lzip file; unpack it first", 0, MARK("LZIP\1"), NULL},
    {"an LZMA file; unpack it first", 0, MARK("]\0\0"), ".lzma"},
    {"an LZ4 file; unpack it first", 0, MARK("\4\"M\x18"), NULL},
    {"a bzip2 file; unpack it first", 0, MARK("BZh?1AY&SY"), NULL},
    {"a Zstandard file; unpack it first", 0, MARK("\x28\xB5\x2F\xFD"), NULL},
    {"a compressed file; unpack it first", 0, MARK("\x1F\x9D"), ".z"},
    {"a Windows cabinet; unpack it first", 0, MARK("MSCF\0\0\0\0"), NULL},
    {"a library or package in ar format", 0, MARK("!<arch>\n"), NULL},

    {"an ELF program or object file, for a modern computer", 0, MARK("\177ELF"), NULL},
    {"a DOS or Windows program", 0, MARK("MZ"), ".exe,.dll,.com,.sys"},
    {"a DOS or Windows program", 0, MARK("MZ??????\4\0??\xFF\xFF"), NULL},
    {"a Windows object file", 0, MARK("\x4C\1?\0"), ".o,.obj"},
    {"a Windows object file", 0, MARK("\x64\x86?\0"), ".o,.obj"},
    {"a macOS program", 0, MARK("?\xFA\xED\xFE"), NULL},
    {"a Java class or a macOS program", 0, MARK("\xCA\xFE\xBA\xBE\0"), NULL},
    {"a WebAssembly module", 0, MARK("\0asm\1"), NULL},
    {"compiled Python", 2, MARK("\r\n"), ".pyc"},
    {"a NES cartridge", 0, MARK("NES\x1A"), NULL},
    {"an HP 48 object; a CHIP-8 program inside starts after its 13-byte header", 0, MARK("HPHP48-"),
     NULL},

    {"a cartridge for the RCA Studio II", 0, MARK("RCA2"), NULL},
    {"a program for the COMX-35", 1, MARK("COMX"), NULL},
    {"a file of the COMX-35", 0, MARK(""), ".comx"},
    {"a program for the Pecom 64", 1, MARK("P-64"), NULL},
    {"a program for the Telmac TMC-600", 1, MARK("TMC6"), NULL},
    {"a program in the Elf's Super BASIC", 1, MARK("SUPE"), NULL},
    {"a library of Elf/OS files", 0, MARK(""), ".lbr"},
    {"an object file of the assembler asl; its p2bin makes a program of it", 0,
     MARK("\x89\x14\x81"), NULL}};

bool starts_with_mark(const uint8_t *bytes, size_t size, const char *mark, size_t length) {
    for (size_t i = 0; i < length; i++)
        if (i >= size || (mark[i] != '?' && (uint8_t)mark[i] != bytes[i]))
            return false;
    return true;
}

static bool matches(const signature *s, const uint8_t *bytes, size_t size) {
    return size >= s->offset &&
           starts_with_mark(bytes + s->offset, size - s->offset, s->mark, s->length);
}

/* Its header is three words: where it loads, its length, and where it starts. */
static bool is_for_elf_os(const uint8_t *bytes, size_t size) {
    enum { HEADER = 6, USUAL_ADDRESS = 0x2000 };
    if (size <= HEADER)
        return false;
    const uint32_t load = bytes[0] * 256U + bytes[1];
    const uint32_t length = bytes[2] * 256U + bytes[3];
    const uint32_t entry = bytes[4] * 256U + bytes[5];
    return load == USUAL_ADDRESS &&
           (entry == load || (entry - load < length && length == size - HEADER));
}

const char *foreign_format(const uint8_t *bytes, size_t size, const char *extension) {
    for (const signature *s = signatures; s < signatures + COUNT_OF(signatures); s++)
        if (matches(s, bytes, size) &&
            (!s->extensions || extension_is_among(extension, s->extensions)))
            return s->name;
    return is_for_elf_os(bytes, size) ? "a program for Elf/OS, which loads at 2000" : NULL;
}
