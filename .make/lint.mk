# Formatting and clang-tidy for all C, tests too; -Werror for the product; the layers, and
# that no files call each other in a circle.

ALL_C := $(sort $(shell find cdp1802 vip firmware frontend tests docs -name '*.[ch]'))
TIDIED := $(patsubst %.c,$(BUILD)/lint/%.tidy,$(filter %.c,$(ALL_C)))
TYPED := $(patsubst %.c,$(BUILD)/lint/%.typed,$(filter-out tests/%,$(filter %.c,$(ALL_C))))
HEADERS := $(filter %.h,$(ALL_C)) $(PUBLIC_HEADERS)
flags_for = $(CORE_FLAGS) $(if $(filter tests/%,$(1)),$(TEST_FLAGS),$(if $(filter-out frontend/ui/%,$(filter frontend/%,$(1))),$(HOST_FLAGS),-I$(BUILD)/include))

# How far clang-tidy's analyser follows the paths through a function. Its own 225000 takes six times
# as long, which CI cannot spare.
DEPTH ?= 30000

.PHONY: lint lint-all format

lint:
	@.make/packages.sh install lint
	@$(MAKE) -k $(SUBMAKE_FLAGS) lint-all

lint-all: $(TYPED) $(TIDIED) $(CORE_OBJECTS) $(HOST_OBJECTS) $(WINDOW_OBJECTS)
	@clang-format --dry-run --Werror $(ALL_C)
	@.make/check-includes.sh
	@.make/check-calls.sh $(filter %.o,$^)
	@echo "lint: clean"

format:
	@clang-format -i $(ALL_C)

$(BUILD)/lint/%.typed: %.c $(HEADERS)
	@mkdir -p $(@D)
	@$(CC) $(call flags_for,$<) $(WARNINGS) -Wpedantic -Werror -fsyntax-only $<
	@touch $@

$(BUILD)/lint/%.tidy: %.c $(HEADERS) .clang-tidy
	@mkdir -p $(@D)
	@clang-tidy --quiet $< -- $(call flags_for,$<) -Wunused-function -Xclang -analyzer-config -Xclang max-nodes=$(DEPTH) \
	    >$@ 2>&1 || { cat $@; exit 1; }
