# The libraries, installation, the source archive and the Debian package.

PREFIX ?= /usr/local
ABI := 1
ROOT = $(DESTDIR)$(PREFIX)
# Only these are promised to other programs; the rest of the core is hidden in both libraries.
EXPORTS := cosmac_* cdp1802_tick cdp1802_reset cdp1802_set_mode firmware_chip8 firmware_monitor
PUBLIC_HEADERS := $(addprefix $(BUILD)/include/cosmac/,cdp1802.h vip.h session.h firmware.h)
DESCRIPTIONS := $(addprefix $(BUILD)/share/,man bash fish)

ifeq ($(shell uname -s),Darwin)
SHARED_LIBRARY := libcosmac.$(ABI).dylib
SHARED_LINK := libcosmac.dylib
MACH_EXPORTS := $(foreach name,$(EXPORTS),'-Wl,-exported_symbol,_$(name)')
SHARED_LDFLAGS = -dynamiclib -install_name $(PREFIX)/lib/$(SHARED_LIBRARY) $(MACH_EXPORTS)
HIDE_INTERNALS = :
else
SHARED_LIBRARY := libcosmac.so.$(ABI)
SHARED_LINK := libcosmac.so
SHARED_LDFLAGS = -shared -Wl,-soname,$(SHARED_LIBRARY)
# Without their groups, helpers such as 32-bit x86's thunks are not dropped for another object's.
HIDE_INTERNALS = $(or $(OBJCOPY),objcopy) -R .group --wildcard $(foreach name,$(EXPORTS),-G '$(name)') $@
endif

.PHONY: libraries installables install uninstall dist deb

libraries: $(BUILD)/libcosmac.a $(BUILD)/$(SHARED_LIBRARY) $(PUBLIC_HEADERS)

# Names can be hidden only in machine code, so link-time optimisation is finished here; gcc has to
# be told. The flags that would bring in a run-time library are left for the final link.
FINISH_LTO = $(shell $(CC) -flinker-output=nolto-rel -E -x c /dev/null >/dev/null 2>&1 && echo -flinker-output=nolto-rel)
PARTIAL_LINK_FLAGS = $(filter-out -fsanitize% -fprofile% --coverage,$(CFLAGS)) $(if $(findstring -flto,$(CC) $(CFLAGS)),$(FINISH_LTO))

$(BUILD)/libcosmac.o: $(CORE_OBJECTS)
	$(CC) $(PARTIAL_LINK_FLAGS) -r -nostdlib $(MACH_EXPORTS) $^ -o $@
	$(HIDE_INTERNALS)

$(BUILD)/libcosmac.a: $(BUILD)/libcosmac.o
	$(AR) rcs $@ $<

$(BUILD)/$(SHARED_LIBRARY): $(BUILD)/libcosmac.o
	$(CC) $(CFLAGS) $(LDFLAGS) $(SHARED_LDFLAGS) $< -lm -o $@

$(BUILD)/include/cosmac/cdp1802.h: cdp1802/cpu.h
$(BUILD)/include/cosmac/vip.h: vip/library/cosmac.h
$(BUILD)/include/cosmac/session.h: vip/library/cosmac_session.h
$(BUILD)/include/cosmac/firmware.h: firmware/firmware.h
$(PUBLIC_HEADERS):
	@mkdir -p $(@D)
	sed 's|"cdp1802/cpu.h"|"cdp1802.h"|' $^ >$@

$(BUILD)/describe: $(call objects_of,frontend/tools/describe.c) $(HOST_OBJECTS) $(CORE_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(HOST_LIBS) -o $@

$(DESCRIPTIONS): $(BUILD)/describe
	@mkdir -p $(@D)
	$< $(@F) >$@

$(BUILD)/share/bricks.ch8: firmware/bricks.asm $(BUILD)/cosmac
	@mkdir -p $(@D)
	$(BUILD)/cosmac asm --quiet $< -o $@

installables: all $(DESCRIPTIONS) $(BUILD)/share/bricks.ch8

# source:destination below the prefix
PROGRAMS := $(BUILD)/cosmac:bin/cosmac $(BUILD)/$(SHARED_LIBRARY):lib/$(SHARED_LIBRARY)
MODULE := $(BUILD)/cosmac-window.so:lib/cosmac/cosmac-window.so
in_folder = $(foreach file,$(2),$(file):$(1)/$(notdir $(file)))
FILES := $(BUILD)/libcosmac.a:lib/libcosmac.a $(call in_folder,include/cosmac,$(PUBLIC_HEADERS)) \
         $(BUILD)/share/man:share/man/man1/cosmac.1 \
         $(BUILD)/share/bash:share/bash-completion/completions/cosmac \
         $(BUILD)/share/fish:share/fish/vendor_completions.d/cosmac.fish \
         frontend/desktop/cosmac.desktop:share/applications/cosmac.desktop \
         frontend/desktop/cosmac.xml:share/mime/packages/cosmac.xml \
         frontend/desktop/cosmac.svg:share/icons/hicolor/scalable/apps/cosmac.svg \
         $(call in_folder,share/cosmac/examples,$(BUILD)/share/bricks.ch8 firmware/bricks.asm firmware/ripples.asm firmware/selftest.asm $(wildcard docs/examples/*.c)) \
         $(call in_folder,share/doc/cosmac,README.md LICENSE) \
         $(call in_folder,share/doc/cosmac/docs,$(wildcard docs/*.md)) \
         $(call in_folder,share/doc/cosmac/docs/examples,$(wildcard docs/examples/*)) \
         $(call in_folder,share/doc/cosmac/docs/images,$(wildcard docs/images/*))
OWN_FOLDERS := lib/cosmac include/cosmac share/cosmac/examples share/cosmac \
               share/doc/cosmac/docs/examples share/doc/cosmac/docs/images share/doc/cosmac/docs share/doc/cosmac
install_each = set -e; for pair in $(2); do to="$(ROOT)/$${pair\#*:}"; \
               install -d "$${to%/*}"; install -m $(1) "$${pair%%:*}" "$$to"; done

# Only where a desktop looks for file types. A package manager sees to that itself.
REFRESH_DESKTOP = if [ -n "$(if $(DESTDIR),,$(filter /usr /usr/local $(HOME)/.local,$(PREFIX)))" ]; then \
                  update-mime-database "$(ROOT)/share/mime"; update-desktop-database "$(ROOT)/share/applications"; fi 2>/dev/null || :

install: installables
	@$(call install_each,755,$(PROGRAMS) $(if $(WINDOW_MODULE),$(MODULE)))
	@$(call install_each,644,$(FILES))
	@ln -sf $(SHARED_LIBRARY) "$(ROOT)/lib/$(SHARED_LINK)"
	@install -d "$(ROOT)/lib/pkgconfig"
	@printf '%s\n' 'prefix=$(PREFIX)' 'libdir=$${prefix}/lib' 'includedir=$${prefix}/include' '' 'Name: cosmac' \
	    'Description: A cycle-accurate RCA COSMAC VIP and CDP1802' 'Version: $(VERSION)' \
	    'Cflags: -I$${includedir}' 'Libs: -L$${libdir} -lcosmac' 'Libs.private: -lm' >"$(ROOT)/lib/pkgconfig/cosmac.pc"
	@if [ -z "$(DESTDIR)" ] && [ "$(PREFIX)" = /usr/local ]; then ldconfig 2>/dev/null || :; fi
	@$(REFRESH_DESKTOP)
	@echo "Installed in $(ROOT)"

uninstall:
	@for pair in $(PROGRAMS) $(MODULE) $(FILES) :lib/$(SHARED_LINK) :lib/pkgconfig/cosmac.pc; do rm -f "$(ROOT)/$${pair#*:}"; done
	@for folder in $(OWN_FOLDERS); do rmdir "$(ROOT)/$$folder" 2>/dev/null || :; done
	@$(REFRESH_DESKTOP)

dist:
	rm -rf $(BUILD)/dist
	mkdir -p $(BUILD)/dist/cosmac-$(VERSION)
	cp -R Makefile README.md LICENSE .ci .make .clang-format .clang-tidy .gitignore \
	    cdp1802 vip firmware frontend tests docs $(BUILD)/dist/cosmac-$(VERSION)
	tar -C $(BUILD)/dist -czf $(BUILD)/cosmac-$(VERSION).tar.gz cosmac-$(VERSION)
	@echo "Made $(BUILD)/cosmac-$(VERSION).tar.gz"

deb: installables
	rm -rf $(BUILD)/deb
	@$(MAKE) --no-print-directory install PREFIX=/usr DESTDIR=$(abspath $(BUILD))/deb/debian/cosmac
	@.make/deb.sh $(BUILD) $(VERSION) $(ABI)
