# Every tests/**/test_*.c is a cmocka suite. `make test ONLY=tape` runs those whose path has "tape".

# The slowest starts first, so that it does not run on alone at the end.
SLOWEST_SUITE := tests/vip/tape/test_scan.c
SUITE_SOURCES := $(SLOWEST_SUITE) $(filter-out $(SLOWEST_SUITE),$(sort $(shell find tests -name 'test_*.c')))
SUITES := $(patsubst %.c,$(BUILD)/%,$(if $(ONLY),$(foreach s,$(SUITE_SOURCES),$(if $(findstring $(ONLY),$(s)),$(s))),$(SUITE_SOURCES)))
SUPPORT_OBJECTS := $(call objects_of,$(call sources_in,tests/support))
HAS_X11 = $(shell $(PKG_CONFIG) --exists x11 2>/dev/null && echo x11)
TEST_FLAGS = $(HOST_FLAGS) $(call cflags_of,cmocka $(HAS_X11)) $(if $(HAS_X11),-DHAS_X11)
SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer

.PHONY: test test-sanitized test-valgrind test-builds test-limits coverage suites bench

test:
	@.make/packages.sh install test
	@$(MAKE) $(SUBMAKE_FLAGS) suites

test-sanitized:
	@$(MAKE) --no-print-directory test BUILD=$(BUILD)/sanitized CFLAGS='-O1 -g $(SANITIZERS)'

test-valgrind:
	@.make/packages.sh install valgrind
	@UNDER_VALGRIND=yes $(MAKE) --no-print-directory test

test-limits:
	@.make/packages.sh install test
	@$(MAKE) $(SUBMAKE_FLAGS) all
	@tests/limits.sh $(BUILD)/cosmac '$(ONLY)'

test-builds:
	@.make/packages.sh install run
	@.make/packages.sh install builds
	@$(MAKE) $(SUBMAKE_FLAGS) deb
	@MAKE='$(MAKE) $(SUBMAKE_FLAGS)' tests/builds.sh $(BUILD)

# Fails if either folder has fewer than 95 % of its lines run.
coverage:
	@.make/packages.sh install coverage
	@[ ! -d $(BUILD)/coverage ] || find $(BUILD)/coverage -name '*.gcda' -delete
	@$(MAKE) --no-print-directory test BUILD=$(BUILD)/coverage CFLAGS='-O0 -g --coverage'
	@for folder in cdp1802 vip; do \
	    gcovr --root . --filter $$folder/ --fail-under-line 95 $(BUILD)/coverage/obj || exit; done

suites: all $(SUITES)
	@COSMAC='$(abspath $(BUILD)/cosmac)' PROJECT='$(CURDIR)' DATA='$(abspath $(TESTDATA))' \
	    tests/run.sh $(abspath $(SUITES))

bench:
	@.make/packages.sh install bench
	@$(MAKE) -s $(SUBMAKE_FLAGS) all $(BUILD)/tests/bench/bench
	@for cc in $(if $(filter-out modes,$(ONLY)),,gcc clang); do \
	    $(MAKE) -s $(SUBMAKE_FLAGS) CC=$$cc BUILD=$(BUILD)/$$cc $(BUILD)/$$cc/cosmac || exit; done
	@COSMAC='$(abspath $(BUILD)/cosmac)' BUILDS='$(abspath $(BUILD))' DATA='$(abspath $(TESTDATA))' \
	    $(BUILD)/tests/bench/bench $(ONLY)

$(BUILD)/obj/tests/%.o: PART_FLAGS = $(TEST_FLAGS)
$(BUILD)/obj/tests/%.o: WARNINGS = -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers

# An archive, so that each suite links only what it uses.
$(BUILD)/libtested.a: $(SUPPORT_OBJECTS) $(WINDOW_OBJECTS) $(HOST_OBJECTS) $(CORE_OBJECTS)
	rm -f $@
	$(AR) qcs $@ $^

$(BUILD)/tests/bench/bench: $(call objects_of,$(call sources_in,tests/bench)) $(BUILD)/libtested.a
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(HOST_LIBS) $(call libs_of,cmocka) -o $@

$(BUILD)/tests/%: $(BUILD)/obj/tests/%.o $(BUILD)/libtested.a
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(HOST_LIBS) $(call libs_of,cmocka $(if $(findstring window,$@),$(WINDOW_PACKAGES) $(HAS_X11))) -o $@

# `make fuzz` gives each target ten minutes. LIMIT takes any of libFuzzer's limits, and ONLY one target.
FUZZ_TARGETS := program file tape framing container state machine settings edits assembler octo debugger table figures options
LIMIT ?= -max_total_time=600

.PHONY: fuzz

fuzz:
	@.make/packages.sh install fuzz
	@$(MAKE) $(SUBMAKE_FLAGS) $(BUILD)/fuzz/fuzzer BUILD=$(BUILD)/fuzz CC=clang SDL=no WINDOW_OBJECTS= \
	    UNTRACED='-fno-sanitize-coverage=trace-cmp' \
	    CFLAGS='-O1 -g $(SANITIZERS) -fsanitize=fuzzer-no-link'
	@printf '%s\n' $(or $(ONLY),$(FUZZ_TARGETS)) | xargs -n 1 -P 2 tests/fuzz/run.sh $(BUILD)/fuzz/fuzzer $(LIMIT)

# Tracing each comparison would slow the signal processing tenfold, and guide nothing.
$(call objects_of,$(call sources_in,vip/tape/scan)): PART_FLAGS = $(UNTRACED)

$(BUILD)/fuzzer: $(call objects_of,tests/fuzz/targets.c) $(BUILD)/libtested.a
	$(CC) $(CFLAGS) -fsanitize=fuzzer $^ $(HOST_LIBS) $(call libs_of,cmocka) -o $@
