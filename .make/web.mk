# build/cosmac.html: the engine, the screens and the desk as WebAssembly, inside one page.

WEB := $(BUILD)/web
WEB_CC ?= clang --target=wasm32-wasi
WEB_CFLAGS ?= -O2
# frontend/web/standins has what the rest of frontend/host would supply.
WEB_DESK := archive_choice audio/fault desk file_services firmware_store input_file output_file \
            overwrite_guard paths png_file program_input recent_files report settings_file slots \
            tape_edits_file tape_file text_file window_files
WEB_HOST_SOURCES := $(WEB_DESK:%=frontend/host/%.c) $(call sources_in,frontend/web)
WEB_OBJECTS := $(patsubst %.c,$(WEB)/obj/%.o,$(CORE_SOURCES) $(call sources_in,frontend/ui) $(WEB_HOST_SOURCES)) \
               $(IMAGES:%=$(WEB)/obj/images/%.o)
# Each comes after those that it imports, since they are joined into one script.
WEB_SCRIPTS := $(patsubst %,frontend/web/script/%.js,engine util disk system canvas sound microphone \
                 decoding archives arrivals input copy host main)
WEB_COMPILE = $(WEB_CC) $(CORE_FLAGS) $(PART_FLAGS) $(WARNINGS) $(WEB_CFLAGS) \
              -mbulk-memory -ftls-model=local-exec -MMD -MP -c $< -o $@

.PHONY: web test-web bench-web web-checks web-figures

web:
	@.make/packages.sh install web
	@$(MAKE) $(SUBMAKE_FLAGS) $(BUILD)/cosmac.html

$(WEB_HOST_SOURCES:%.c=$(WEB)/obj/%.o): PART_FLAGS = -D_XOPEN_SOURCE=700 -include frontend/web/standins/posix.h
# Only the machine and the tape decoder have to be fast. The rest is better quick to build.
$(filter-out $(addprefix $(WEB)/obj/,cdp1802/cpu.o vip/hardware/% vip/tape/scan/%),$(WEB_OBJECTS)): WEB_CFLAGS += -O1

$(WEB)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(WEB_COMPILE)

$(WEB)/obj/images/%.o: $(BUILD)/images/%.c
	@mkdir -p $(@D)
	$(WEB_COMPILE)

$(WEB)/cosmac.wasm $(WEB)/whole.wasm: $(WEB_OBJECTS)
	grep -o 'browser_[a-z_]*' frontend/web/browser.h >$@.imports
	$(WEB_CC) -mexec-model=reactor -Wl,--export-dynamic,--allow-undefined-file=$@.imports \
	    -Wl,--strip-all,--stack-first,-z,stack-size=8388608 $(WEB_LDFLAGS) $^ -o $@

# With nothing left out of the link, a call that only POSIX or a desktop could answer is an error.
$(WEB)/whole.wasm: WEB_LDFLAGS = -Wl,--no-gc-sections

$(BUILD)/cosmac.html: frontend/web/page.html frontend/web/page.css $(WEB_SCRIPTS) $(WEB)/cosmac.wasm
	base64 <$(WEB)/cosmac.wasm >$(WEB)/cosmac.base64
	awk '/^import / { skips = 1 } !skips; /;$$/ { skips = 0 }' $(WEB_SCRIPTS) >$(WEB)/cosmac.js
	sed -e '/^@STYLE@$$/{r frontend/web/page.css' -e 'd;}' -e '/^@SCRIPT@$$/{r $(WEB)/cosmac.js' -e 'd;}' \
	    -e '/^@ENGINE@$$/{r $(WEB)/cosmac.base64' -e 'd;}' $< >$@

test-web bench-web:
	@.make/packages.sh install build
	@.make/packages.sh install test-web
	@$(MAKE) $(SUBMAKE_FLAGS) $(if $(filter test-web,$@),web-checks,web-figures)

WEB_TOOLS := $(WEB)/node_modules
WEB_NODE = BUILD='$(BUILD)' DATA='$(TESTDATA)' NODE_PATH='$(abspath $(WEB_TOOLS))' node

web-checks web-figures: $(BUILD)/cosmac $(BUILD)/cosmac.html $(WEB)/tools-installed

web-checks: $(WEB)/whole.wasm
	$(WEB_TOOLS)/.bin/tsc -p frontend/web/script
	$(WEB_TOOLS)/.bin/oxlint --deny-warnings -c tests/web/.oxlintrc.json frontend/web/script tests/web
	$(WEB_NODE) --test-reporter=spec tests/web/page.test.js

web-figures:
	$(WEB_NODE) tests/web/measure.js

$(WEB)/tools-installed: tests/web/package.json tests/web/package-lock.json
	@mkdir -p $(@D)
	cp $^ $(@D)
	cd $(@D) && npm ci --ignore-scripts --no-audit --no-fund
	@touch $@

-include $(WEB_OBJECTS:.o=.d)
