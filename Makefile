# make          build/cosmac and libcosmac      make test     the test suites
# make run      the demo, or FILE=...           make lint     format, clang-tidy, warnings
# make firmware fetch RCA's ROMs                make bench    speed and tapes, beside MAME
# make web      build/cosmac.html
#
# make install  PREFIX and DESTDIR apply        docs/architecture.md lists the rest
#
# SDL=no builds without the window. `make run` and `make test` install missing packages first.
# Plain `make` never does.

VERSION := 1.1.0
BUILD ?= build
TESTDATA ?= ../shared
CFLAGS ?= -O2 -g
CC_FOR_BUILD ?= $(if $(shell command -v cc),cc,$(CC))
PKG_CONFIG ?= pkg-config

HOST_PACKAGES := sndfile flac libmpg123 ogg vorbis opus libpng minizip zlib libedit
WINDOW_PACKAGES := sdl2 SDL2_ttf fontconfig
SDL ?= $(shell $(PKG_CONFIG) --exists $(WINDOW_PACKAGES) 2>/dev/null && echo yes)

# Other people's headers are system headers, so that our warnings stay ours.
cflags_of = $(patsubst -I%,-isystem %,$(filter -I% -D_REENTRANT -D_THREAD_SAFE,$(shell $(PKG_CONFIG) --cflags $(1) 2>/dev/null)))
# Before 1.3.2, minizip's flags name its own folder, and not the one that holds minizip/.
MINIZIP_FLAGS := $(addprefix -isystem ,$(filter-out /usr/include,$(patsubst %/minizip,%,$(filter %/minizip,$(call cflags_of,minizip)))))
libs_of = $(shell $(PKG_CONFIG) --libs $(1) 2>/dev/null)
sources_in = $(sort $(shell find $(1) -name '*.c'))
objects_of = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))

ifeq ($(shell uname -s),Darwin)
BREW := $(shell brew --prefix 2>/dev/null)
DL_LIBS := $(if $(BREW),-L$(BREW)/lib)
PLATFORM_FLAGS := $(if $(BREW),-isystem $(BREW)/include) -D_DARWIN_C_SOURCE -DWINDOW_MODULE='"@rpath/cosmac-window.so"'
PROGRAM_LDFLAGS := -Wl,-export_dynamic -Wl,-rpath,@loader_path -Wl,-rpath,@loader_path/../lib/cosmac
MODULE_LDFLAGS := -bundle -undefined dynamic_lookup
else
PLATFORM_FLAGS := -DWINDOW_MODULE='"cosmac-window.so"'
PROGRAM_LDFLAGS := -rdynamic -Wl,--disable-new-dtags -Wl,-rpath,'$$ORIGIN:$$ORIGIN/../lib/cosmac'
MODULE_LDFLAGS := -shared
DL_LIBS := -ldl
endif

WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
CORE_FLAGS := -std=c11 -I.
HOST_FLAGS := -D_XOPEN_SOURCE=700 -D_FILE_OFFSET_BITS=64 -DCOSMAC_VERSION='"$(VERSION)"' \
              $(PLATFORM_FLAGS) $(MINIZIP_FLAGS) $(call cflags_of,$(HOST_PACKAGES) $(if $(filter yes,$(SDL)),$(WINDOW_PACKAGES)))
HOST_LIBS = $(call libs_of,$(HOST_PACKAGES)) $(DL_LIBS) -lgif -lm -pthread
COMPILE = $(CC) $(CORE_FLAGS) $(PART_FLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -fPIC -MMD -MP -c $< -o $@

IMAGES := chip8 monitor rca_monitor bricks ripples selftest bricks_source ripples_source selftest_source
CORE_SOURCES := $(call sources_in,cdp1802 vip firmware)
WINDOW_SOURCES := $(call sources_in,frontend/sdl)
HOST_SOURCES := $(filter-out $(WINDOW_SOURCES) frontend/main.c frontend/tools/% frontend/web/%,$(call sources_in,frontend))
CORE_OBJECTS := $(call objects_of,$(CORE_SOURCES)) $(IMAGES:%=$(BUILD)/images/%.o)
HOST_OBJECTS := $(call objects_of,$(HOST_SOURCES))
UI_OBJECTS := $(filter $(BUILD)/obj/frontend/ui/%,$(HOST_OBJECTS))
WINDOW_OBJECTS := $(call objects_of,$(WINDOW_SOURCES))
WINDOW_MODULE := $(if $(filter yes,$(SDL)),$(BUILD)/cosmac-window.so)

JOBS := $(if $(filter -j%,$(MAKEFLAGS)),,-j$(shell getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2))
SUBMAKE_FLAGS = --no-print-directory $(if $(filter -j%,$(MAKEFLAGS)),,$(JOBS))
WITH_FIRMWARE = COSMAC_FIRMWARE="$${COSMAC_FIRMWARE:+$$COSMAC_FIRMWARE:}$(abspath $(wildcard $(TESTDATA)/firmware))"

.PHONY: all run firmware clean packages
.DELETE_ON_ERROR:
.SECONDARY:

all: $(BUILD)/cosmac $(WINDOW_MODULE) libraries
	@$(if $(WINDOW_MODULE),,echo "Built without a window. 'make run' installs SDL2 and builds one.")

run:
	@.make/packages.sh install run
	@$(MAKE) $(SUBMAKE_FLAGS) all
	$(WITH_FIRMWARE) $(BUILD)/cosmac $(if $(FILE),"$(FILE)")

firmware: $(BUILD)/cosmac
	$(BUILD)/cosmac firmware fetch $(if $(FIRMWARE_SOURCE),--from '$(FIRMWARE_SOURCE)')

clean:
	rm -rf $(BUILD)

packages:
	@.make/packages.sh check build

$(BUILD)/cosmac: $(call objects_of,frontend/main.c) $(HOST_OBJECTS) $(CORE_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) $(PROGRAM_LDFLAGS) $^ $(HOST_LIBS) -o $@

$(BUILD)/cosmac-window.so: $(WINDOW_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) $(MODULE_LDFLAGS) $^ $(call libs_of,$(WINDOW_PACKAGES)) -lm -o $@

$(HOST_OBJECTS) $(WINDOW_OBJECTS) $(call objects_of,frontend/main.c frontend/tools/describe.c): PART_FLAGS = $(HOST_FLAGS)
$(UI_OBJECTS): PART_FLAGS =
$(call objects_of,$(shell grep -rl --include='*.c' COSMAC_VERSION frontend)): Makefile
$(filter-out $(UI_OBJECTS),$(HOST_OBJECTS)) $(WINDOW_OBJECTS): | packages

$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE)

# The firmware sources go through our own assembler, and come out as C arrays. That tool runs on
# this machine, whichever one CC and CFLAGS are for.
EMBED_SOURCES := frontend/tools/embed.c $(filter-out vip/chip8/view.c,$(call sources_in,cdp1802 vip/chip8))
$(BUILD)/embed: $(EMBED_SOURCES:%.c=$(BUILD)/obj/for-build/%.o)
	$(CC_FOR_BUILD) $^ -o $@

$(BUILD)/obj/for-build/%.o: %.c
	@mkdir -p $(@D)
	$(CC_FOR_BUILD) $(CORE_FLAGS) $(WARNINGS) -MMD -MP -c $< -o $@

$(BUILD)/images/%.c: firmware/%.asm $(BUILD)/embed
	@mkdir -p $(@D)
	$(BUILD)/embed $* $< >$@

$(BUILD)/images/%_source.c: firmware/%.asm $(BUILD)/embed
	@mkdir -p $(@D)
	$(BUILD)/embed $*_source --text $< >$@

$(BUILD)/images/chip8.c: firmware/chip8.bin firmware/chip8.sym $(BUILD)/embed
	@mkdir -p $(@D)
	$(BUILD)/embed chip8 firmware/chip8.bin firmware/chip8.sym >$@

$(BUILD)/images/rca_monitor.c: firmware/rca_monitor.sym $(BUILD)/embed
	@mkdir -p $(@D)
	$(BUILD)/embed rca_monitor - $< >$@

$(BUILD)/images/%.o: $(BUILD)/images/%.c
	$(COMPILE)

include .make/install.mk .make/tests.mk .make/lint.mk .make/web.mk
-include $(shell find $(BUILD)/obj -name '*.d' 2>/dev/null)
